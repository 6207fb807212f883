using System.Collections;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;

namespace Simulation.Notebooks.Charts;

/// <summary>Any value as a short French text: a cell of a table, a category, a position of a slider.</summary>
internal static class CellText
{
    private const int MaxItems = 12;

    public static bool IsNumber(object? value) =>
        value is double or float or decimal or int or long or uint or ulong or short or ushort or byte or sbyte or BigInteger;

    public static string Of(object? value, int digits = 6) => Of(value, digits, depth: 0);

    private static string Of(object? value, int digits, int depth) => value switch
    {
        null => "",
        string text => text,
        bool flag => flag ? "oui" : "non",
        double or float or decimal => French.Number(Convert.ToDouble(value, CultureInfo.InvariantCulture), digits),
        int or long or uint or short or ushort or byte or sbyte => French.Count(Convert.ToInt64(value, CultureInfo.InvariantCulture)),
        Complex { Imaginary: 0 } z => French.Number(z.Real, digits),
        Complex z => $"{French.Number(z.Real, digits)} {(z.Imaginary < 0 ? '−' : '+')} "
            + $"{French.Number(Math.Abs(z.Imaginary), digits)} i",
        TimeSpan time => time.TotalSeconds >= 1 ? $"{French.Number(time.TotalSeconds, 3)} s" : $"{French.Number(time.TotalMilliseconds, 3)} ms",
        ITuple or IEnumerable when depth >= 2 => "…",
        ITuple tuple => $"({List(Enumerable.Range(0, tuple.Length).Select(i => tuple[i]), digits, depth)})",
        Matrix<double> matrix => Of(matrix.EnumerateRows(), digits, depth),
        Array { Rank: 2 } array => Of(Grids.Rows(array), digits, depth),
        IEnumerable items => $"[{List(items.Cast<object?>(), digits, depth)}]",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    private static string List(IEnumerable<object?> items, int digits, int depth) =>
        string.Join(" ; ", items.Take(MaxItems + 1).Select((item, i) => i < MaxItems ? Of(item, digits, depth + 1) : "…"));
}
