using System.Collections;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;
using Simulation.Notebooks.Charts;

namespace Simulation.Notebooks.Hosting;

/// <summary>Numbers, tuples and sequences in French, where the decimal comma calls for semicolons between values.</summary>
internal static class PlainText
{
    private const int ShownValues = 20;
    private const int DigitsInSequences = 6;

    /// <summary>A lone number keeps every digit: the course shows that ten times 0.1 is not 1.</summary>
    public static string Of(object? value) => value switch
    {
        double x => French.Number(x, ShortestDigits(x)),
        float or decimal => string.Create(CultureInfo.InvariantCulture, $"{value}").Replace('.', ','),
        _ => Brief(value, depth: 0),
    };

    private static int ShortestDigits(double x) =>
        Enumerable.Range(15, 2).FirstOrDefault(
            digits => double.Parse(x.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture).Equals(x), 17);

    private static string Brief(object? value, int depth) => value switch
    {
        null => "null",
        _ when depth > 3 => "…",
        string text => text,
        double or float or decimal => French.Number(Convert.ToDouble(value, CultureInfo.InvariantCulture), DigitsInSequences),
        int or long => string.Create(CultureInfo.InvariantCulture, $"{value}").Replace('-', '−'),
        Complex => CellText.Of(value),
        Matrix<double> matrix => Sequence(matrix.EnumerateRows(), depth),
        Array { Rank: 2 } array => Sequence(Grids.Rows(array), depth),
        IDictionary pairs => Sequence(pairs.Keys.Cast<object>().Select(key => (key, pairs[key])), depth),
        ITuple tuple => $"({string.Join(" ; ", Enumerable.Range(0, tuple.Length).Select(i => Brief(tuple[i], depth + 1)))})",
        IEnumerable items when value.GetType().Assembly != typeof(Law).Assembly => Sequence(items, depth),
        _ => value.ToString() ?? "",
    };

    private static string Sequence(IEnumerable items, int depth)
    {
        // A query may be endless, or draw numbers as it goes: read no more of it than is shown.
        string[] first = [.. items.Cast<object?>().Take(ShownValues + 1).Select(item => Brief(item, depth + 1))];
        string shown = string.Join(" ; ", first.Take(ShownValues));
        return first.Length <= ShownValues ? $"[{shown}]"
            : items is ICollection all ? $"[{shown} ; …] ({French.Count(all.Count)} valeurs)"
            : $"[{shown} ; …]";
    }
}
