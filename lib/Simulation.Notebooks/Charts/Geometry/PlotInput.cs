using System.Numerics;
using System.Runtime.CompilerServices;

namespace Simulation.Notebooks.Charts;

/// <summary>Reads what a cell hands to <see cref="Plot"/>, and refuses what cannot be drawn.</summary>
internal static class PlotInput
{
    public const int MaxSeries = 100;

    /// <summary>The items, of which there must be at least one and at most <paramref name="limit"/>. An array is not copied.</summary>
    public static T[] Items<T>(IEnumerable<T> items, int limit, [CallerArgumentExpression(nameof(items))] string name = "")
    {
        T[] array = Guard.NotNull(items, name) as T[] ?? [.. items.Take(limit + 1)];
        return array.Length == 0 ? throw new ParameterException(name, $"Le paramètre « {name} » est vide : il n'y a rien à dessiner.")
            : array.Length > limit ? throw new ParameterException(
                name, $"Le paramètre « {name} » a trop d'éléments pour ce graphique : il en faut au plus {French.Count(limit)}.")
            : array;
    }

    public static double[] Numbers<T>(IEnumerable<T> values, [CallerArgumentExpression(nameof(values))] string name = "")
        where T : INumber<T>
    {
        T[] items = Items(values, Guard.MaxSampleSize, name);
        double[] numbers = items as double[] ?? Array.ConvertAll(items, double.CreateSaturating);
        return Array.Exists(numbers, x => Math.Abs(x) <= Extent.Limit)
            ? numbers
            : throw new ParameterException(name,
                $"Le paramètre « {name} » ne contient que des NaN, des infinis ou des nombres au-delà de 10³⁰⁰ : il n'y a rien à dessiner.");
    }

    public static (double[] X, double[] Y) Coordinates<TX, TY>(IEnumerable<TX> xs, IEnumerable<TY> ys)
        where TX : INumber<TX>
        where TY : INumber<TY>
    {
        double[] x = Numbers(xs), y = Numbers(ys);
        SameLength(x.Length, nameof(xs), y.Length, nameof(ys));
        return (x, y);
    }

    public static (string Name, double[] Values)[] Series(
        IEnumerable<(string Name, double[] Values)> series, [CallerArgumentExpression(nameof(series))] string name = "") =>
        [.. Items(series, MaxSeries, name).Select((one, i) => (one.Name ?? "", Numbers(one.Values, $"{name}[{i}]")))];

    public static void SameLength(int expected, string expectedName, int actual, string name)
    {
        if (actual != expected)
        {
            throw new ParameterException(name, $"« {name} » a {ChartText.Counted(actual, "valeur")} et « {expectedName} » en a "
                + $"{French.Count(expected)} : il en faut autant.");
        }
    }

    public static double Finite(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Guard.Between(value, -Extent.Limit, Extent.Limit, name);

    /// <summary>The frame with the ends that the user gave. If a lone end lies beyond the frame, the frame moves there.</summary>
    public static Extent Frame(Extent automatic, double? from, double? to)
    {
        double low = from is { } a ? Finite(a, nameof(from)) : automatic.Low;
        double high = to is { } b ? Finite(b, nameof(to)) : automatic.High;
        if (from is not null && to is not null)
        {
            Guard.Interval(low, high, nameof(from), nameof(to));
        }

        return (low < high ? new Extent(low, high) : to is null ? new(low, low + automatic.Span) : new(high - automatic.Span, high)).Drawable();
    }
}
