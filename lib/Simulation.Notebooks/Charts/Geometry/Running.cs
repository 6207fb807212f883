using Simulation.Notebooks.Html;

namespace Simulation.Notebooks.Charts;

/// <summary>Means of the first n terms, against n, in constant memory.</summary>
internal static class Running
{
    private const int Columns = 700;

    public static ChartAxis Axis(Draws[] samples, bool log) =>
        new("Nombre de tirages n", new Extent(1, Math.Max(2, samples.Max(sample => sample.Count))), log) { Whole = true };

    /// <summary>The curve of shown(mean of term(x)). Each column of the picture keeps its lowest and its highest point.</summary>
    public static Layer Line(Draws sample, ChartAxis x, Func<double, double> term, Func<double, double> shown)
    {
        Extent view = x.Map(x.Frame!.Value);
        List<(double N, double Y)> points = [];
        double[] values = sample.Values;
        double sum = 0;
        for (int column = 0, next = 0, n = 0; column <= Columns && n < sample.Count; column++)
        {
            Work.ThrowIfStopped();
            int end = (int)Math.Min(sample.Count, Math.Round(x.Unmap(view.At((double)column / Columns))));
            (double N, double Y) lowest = (0, double.PositiveInfinity), highest = (0, double.NegativeInfinity), last = default;
            while (n < end)
            {
                double value = values[next++];
                if (!double.IsNaN(value))
                {
                    sum += term(value);
                    last = (++n, shown(sum / n));
                    lowest = last.Y < lowest.Y ? last : lowest;
                    highest = last.Y > highest.Y ? last : highest;
                }
            }

            points.AddRange(new[] { lowest, highest, n == sample.Count ? last : default }.Where(point => point.N > 0).Distinct().Order());
        }

        double settled = Math.Min(Settled(x), sample.Count);
        Mark mark = points.Count == 1 ? Mark.Points : Mark.Line;
        return new(mark, [.. points.Select(point => point.N)], [.. points.Select(point => point.Y)], Palette.Blue, sample.Name)
        {
            Heights = Extent.Of([.. points.Where(point => point.N >= settled).Select(point => point.Y)]) is { IsEmpty: false } heights
                ? heights
                : null,
        };
    }

    /// <summary>Where the central limit theorem puts the mean 95 times in 100.</summary>
    public static Layer[] Band(ChartAxis x, double limit, double stdDev, string color, string? name)
    {
        double last = x.Frame!.Value.High;
        double[] sizes = [.. Enumerable.Range(0, 121).Select(i => Math.Pow(last, i / 120.0))];
        double Edge(double n, int side) => limit + (side * Estimate.Z95 * stdDev / Math.Sqrt(n));
        Layer[] band = Layer.Band(
            Mark.Line, sizes, Array.ConvertAll(sizes, n => Edge(n, -1)), Array.ConvertAll(sizes, n => Edge(n, 1)), color, name);
        double framed = Math.Max(4, Settled(x));
        return [band[0] with { Heights = Extent.Of(Edge(framed, -1), Edge(framed, 1)) }, band[1]];
    }

    public static string?[] Notes(Draws[] samples) =>
    [
        Draws.Note(samples, 0),
        samples.Any(sample => sample.Values.AsSpan().ContainsAny(double.PositiveInfinity, double.NegativeInfinity))
            ? "Un tirage est infini : la courbe s'arrête là." : null,
    ];

    /// <summary>On a long linear axis the first swings fill a few pixels, and framing them would flatten all the rest.</summary>
    private static double Settled(ChartAxis x) => x.Log || x.Frame!.Value.High <= 200 ? 1 : x.Frame.Value.High / 100;
}
