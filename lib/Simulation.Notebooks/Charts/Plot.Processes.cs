using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using Plotly.NET;
using Simulation.Notebooks.Charts;
using Simulation.Notebooks.Html;

namespace Simulation.Notebooks;

public static partial class Plot
{
    /// <summary>
    /// La trajectoire X₀, X₁, X₂… en fonction du temps. step est la durée d'un pas ; logY donne une échelle
    /// logarithmique.
    /// </summary>
    public static GenericChart Path<T>(
        IEnumerable<T> values, double step = 1, string? title = null, string? xLabel = null, string? yLabel = null,
        bool logY = false)
        where T : INumber<T> =>
        PathsOf([PlotInput.Numbers(values)], step, logY).ToChart(title ?? "Trajectoire", xLabel, yLabel);

    /// <summary>Plusieurs trajectoires (100 au plus), de longueurs quelconques : <c>Plot.Paths([xs, ys])</c>.</summary>
    public static GenericChart Paths<T>(
        IEnumerable<IEnumerable<T>> paths, double step = 1, string? title = null, string? xLabel = null,
        string? yLabel = null, bool logY = false)
        where T : INumber<T>
    {
        double[][] all = [.. PlotInput.Items(paths, PlotInput.MaxSeries)
            .Select((path, k) => PlotInput.Numbers(path, $"{nameof(paths)}[{k}]"))];
        return PathsOf(all, step, logY).ToChart(title, xLabel, yLabel);
    }

    /// <summary>La trajectoire, sur une échelle linéaire.</summary>
    [OverloadResolutionPriority(-1), EditorBrowsable(EditorBrowsableState.Never)] // For programs already compiled.
    public static GenericChart Path<T>(
        IEnumerable<T> values, double step = 1, string? title = null, string? xLabel = null, string? yLabel = null)
        where T : INumber<T> => Path(values, step, title, xLabel, yLabel, logY: false);

    /// <summary>Plusieurs trajectoires, sur une échelle linéaire.</summary>
    [OverloadResolutionPriority(-1), EditorBrowsable(EditorBrowsableState.Never)]
    public static GenericChart Paths<T>(
        IEnumerable<IEnumerable<T>> paths, double step = 1, string? title = null, string? xLabel = null,
        string? yLabel = null)
        where T : INumber<T> => Paths(paths, step, title, xLabel, yLabel, logY: false);

    /// <summary>
    /// La fonction en escalier qui vaut values[i] de la date times[i] à la suivante. Le dernier palier va jusqu'à la date to.
    /// </summary>
    public static GenericChart Steps<T>(
        IEnumerable<double> times, IEnumerable<T> values, double? to = null, string? name = null,
        string? title = null, string? xLabel = null, string? yLabel = null)
        where T : INumber<T>
    {
        double[] dates = Dates(PlotInput.Numbers(times), nameof(times)), levels = PlotInput.Numbers(values);
        PlotInput.SameLength(dates.Length, nameof(times), levels.Length, nameof(values));
        return Staircase("Fonction en escalier", "Valeur", dates, levels, to, name).ToChart(title, xLabel, yLabel);
    }

    /// <summary>Le nombre N(t) de dates qui ne dépassent pas t, pour t de 0 à to. Les dates sont positives et croissantes.</summary>
    public static GenericChart Arrivals(
        IEnumerable<double> times, double to, string? title = null, string? xLabel = null, string? yLabel = null)
    {
        // No arrival at all is a fair outcome of a simulation.
        double[] dates = Dates(Empirical.Values(times), nameof(times));
        Guard.Between(dates.FirstOrDefault(), 0, Extent.Limit, $"{nameof(times)}[0]");
        double[] counts = [.. Enumerable.Range(0, dates.Length + 1).Select(count => (double)count)];
        return Staircase("Processus de comptage", "Nombre d'arrivées", [0, .. dates], counts, to, "N(t)").ToChart(title, xLabel, yLabel);
    }

    /// <summary>
    /// Les autocorrélations d'une suite, jusqu'au décalage maxLag. Celles de tirages indépendants restent, 19 fois sur 20, dans la bande grise.
    /// </summary>
    public static GenericChart Autocorrelation<T>(
        IEnumerable<T> sample, int? maxLag = null, string? title = null, string? xLabel = null, string? yLabel = null)
        where T : INumber<T>
    {
        const int UsualLag = 40, LongestLag = 1000;
        double[] values = AtLeast(2, PlotInput.Numbers(sample), nameof(sample));
        int last = maxLag ?? Math.Min(UsualLag, values.Length - 1);
        Guard.Between(last, 1, Math.Min(LongestLag, values.Length - 1), nameof(maxLag));
        double[] heights = Empirical.Autocorrelations(values, last, nameof(sample));
        double noise = Estimate.Z95 / Math.Sqrt(values.Length);
        Extent lags = new(-0.5, last + 0.5);
        Layer[] layers =
        [
            .. Layer.Band(Mark.Line, Nodes.Range(lags), [-noise, -noise], [noise, noise], Palette.Grey, "Sans dépendance : ± 1,96/√n"),
            new(Mark.Bars, [.. heights.Select((_, lag) => (double)lag)], heights, Palette.Blue, "Autocorrélation observée") { Width = 0.7 },
        ];
        ChartAxis y = new("Autocorrélation", new Extent(Math.Min(heights.Min(), Math.Max(-1, -noise)), 1));
        return new Figure("Autocorrélations", new("Décalage k", lags) { Whole = true }, y, layers).ToChart(title, xLabel, yLabel);
    }

    private static Figure PathsOf(double[][] paths, double step, bool logY)
    {
        Guard.Scale(step);
        ChartAxis x = new(step == 1 ? "Temps n" : "Temps t") { Whole = double.IsInteger(step) };
        ChartAxis y = new("État", Log: logY) { Whole = paths.All(path => path.All(double.IsInteger)) };
        List<Layer> layers = [];
        long lost = 0;
        foreach (double[] path in paths)
        {
            double[] times = [.. path.Select((_, i) => i * step)];
            lost += Undrawable(times, path, x, y);
            (double[] keptX, double[] keptY) = Thinning.Line(times, path, 3000);
            bool dotted = path.Length == 1 || (paths.Length == 1 && path.Length <= 100);
            layers.Add(new(dotted ? Mark.LineAndPoints : Mark.Line, keptX, keptY, Palette.Color(layers.Count))
            {
                Size = 7,
                Width = paths.Length > 7 || path.Length > 300 ? 1.3 : 2,
            });
        }

        return new("Trajectoires", x, y, layers) { Notes = [UndrawableNote(lost, logY)] };
    }

    private static Figure Staircase(string title, string yLabel, double[] dates, double[] levels, double? to, string? name)
    {
        double end = to is { } given ? PlotInput.Finite(given, nameof(to)) : dates[^1];
        if (to <= dates[0])
        {
            throw Guard.Refuse(nameof(to), end, $"strictement supérieur à la date de départ, {French.Number(dates[0])}");
        }

        int shown = dates.Count(date => date <= end);
        (double[] times, double[] heights) = ([.. dates[..shown], end], [.. levels[..shown], levels[shown - 1]]);
        ChartAxis x = new("Temps t"), y = new(yLabel) { Whole = Array.TrueForAll(heights, double.IsInteger) };
        (double[] keptX, double[] keptY) = Thinning.Line(times, heights, 3000);
        return new(title, x, y, [new(Mark.Steps, keptX, keptY, Palette.Blue, name) { Width = shown > 300 ? 1.5 : 2.5 }])
        {
            Notes =
            [
                UndrawableNote(Undrawable(dates[..shown], levels, x, y), log: false),
                shown == dates.Length ? null : $"{ChartText.Counted(dates.Length - shown, "date")} au-delà du cadre.",
            ],
        };
    }

    private static double[] Dates(double[] times, string name)
    {
        if (Array.FindIndex(times, time => !(Math.Abs(time) <= Extent.Limit)) is >= 0 and var bad)
        {
            throw Guard.Refuse($"{name}[{bad}]", times[bad], "un nombre fini");
        }

        for (int i = 1; i < times.Length; i++)
        {
            if (times[i] < times[i - 1])
            {
                throw new ParameterException(name, $"Les dates doivent croître, or « {name}[{i}] » vaut {French.Number(times[i])} et la "
                    + $"précédente {French.Number(times[i - 1])}. Triez-les ou, si ce sont des durées, cumulez-les.");
            }
        }

        return times;
    }
}
