using Plotly.NET;
using Simulation.Notebooks.Charts;
using Simulation.Notebooks.Html;

namespace Simulation.Notebooks.Exercises;

/// <summary>The charts of wrong verdicts. Each is made to show the very fault that was found, however small.</summary>
internal static class ProofCharts
{
    private const int CloudSize = 3000;

    public static GenericChart Histogram(Observed seen, Target target) =>
        Plot.Histogram(seen.Draws, target.Law, title: "Vos tirages et la loi demandée");

    public static GenericChart Gaps(Observed seen, Target target)
    {
        double[] xs = [.. Enumerable.Range(1, 499)
            .SelectMany(i => new[] { target.Law.Quantile(i / 500.0), seen.Quantile(i / 500.0) }).Distinct().Order()];
        double[] gaps = Array.ConvertAll(xs, x => ((double)seen.CountUpTo(x) / seen.Count) - target.Law.Cdf(x));
        double band = Significance.Band(seen.Count);
        return new Figure("Écart entre votre fonction de répartition et celle de la loi", new("x"), new("Fₙ(x) − F(x)"),
        [
            new(Mark.Horizontal, [0], [band], Palette.Green, "limites du hasard") { Dash = "dash" },
            new(Mark.Horizontal, [0], [-band], Palette.Green) { Dash = "dash" },
            new(target.IsDiscrete ? Mark.LineAndPoints : Mark.Line, xs, gaps, Palette.Vermilion, "vos tirages"),
        ]).ToChart();
    }

    /// <summary>The draws around a stray one, in the order they came.</summary>
    public static GenericChart Stray(Observed seen, Target target, double x)
    {
        int at = Array.IndexOf(seen.Draws, x), first = Math.Clamp(at - 250, 0, Math.Max(0, seen.Count - 500));
        ILookup<bool, int> near = Enumerable.Range(first, Math.Min(500, seen.Count)).ToLookup(i => i == at || target.Excludes(seen.Draws[i]));
        Layer Dots(bool stray, string color, string name) =>
            new(Mark.Points, [.. near[stray].Select(i => i + 1.0)], [.. near[stray].Select(i => seen.Draws[i])], color, name);
        return new Figure("Des tirages que la loi ne donne pas", new("numéro du tirage"), new("valeur"),
            [Dots(false, Palette.Blue, "possible") with { Size = 5 }, Dots(true, Palette.Vermilion, "impossible") with { Symbol = "x" }])
                .ToChart();
    }

    public static GenericChart Repeats(Observed seen)
    {
        (double Value, int Times)[] most = [.. seen.Runs(atLeast: 2).OrderByDescending(run => run.Times).Take(300)];
        return new Figure("Les valeurs qui reviennent le plus", new("valeur"), new("nombre d'apparitions") { FromZero = true, Whole = true },
        [
            new(Mark.Horizontal, [0], [1], Palette.Green, "loi à densité : une seule fois") { Dash = "dash" },
            new(Mark.Points, [.. most.Select(run => run.Value)],
                [.. most.Select(run => (double)run.Times)], Palette.Vermilion, "vos tirages"),
        ]).ToChart();
    }

    public static GenericChart Tails(Cut[] cuts, int n) => Ratios(
        "Les queues : tirages au-delà de x, en proportion de l'attendu",
        cuts[1..^1].Select(cut => cut.P < 0.5 ? (cut.X, cut.Count, n * cut.P) : (cut.X, n - cut.Count, n * (1 - cut.P))),
        []);

    public static GenericChart Cells(Cut[] cuts, int n, double from, double to) => Ratios(
        "Tirages par classe, en proportion de l'attendu",
        cuts.Zip(cuts[1..], (low, high) => (X: double.IsFinite(high.X) ? high.X : low.X, high.Count - low.Count, Mean: n * (high.P - low.P)))
            .Where(cell => cell.Mean >= n / 1000.0 || (cell.X >= from && cell.X <= to)),
        new[] { from, to }.Where(double.IsFinite).Select(x => new Layer(Mark.Vertical, [x], [0], Palette.Grey) { Dash = "dot", Width = 2 }));

    public static GenericChart Blocks(double[] counts, double mean, double deviation, string label) =>
        new Figure("Bloc par bloc", new("numéro du bloc"), new(label),
        [
            new(Mark.Horizontal, [0], [mean + (2 * deviation)], Palette.Green, "environ 95 % des blocs, si indépendance") { Dash = "dash" },
            new(Mark.Horizontal, [0], [mean - (2 * deviation)], Palette.Green) { Dash = "dash" },
            new(Mark.Points, [.. counts.Select((_, i) => i + 1.0)], counts, Palette.Vermilion, "vos tirages") { Size = 5 },
        ]).ToChart();

    /// <summary>
    /// A cloud with the faulty rectangle or, when its points would hide each other, the law of y inside and outside the zone of x.
    /// </summary>
    public static GenericChart Link(
        (string Name, double[] Values, Extent Zone) x, (string Name, double[] Values, Extent Zone) y, string? given = null)
    {
        (double[] xs, double[] ys) = ([.. x.Values.Take(CloudSize)], [.. y.Values.Take(CloudSize)]);
        string suffix = given is null ? "" : $", quand {given}";
        if (Math.Min(xs.Distinct().Count(), ys.Distinct().Count()) < 30)
        {
            ILookup<bool, double> split = y.Values.Index()
                .ToLookup(item => x.Values[item.Index] > x.Zone.Low && x.Values[item.Index] <= x.Zone.High, item => item.Item);
            return Plot.Histogram(
                [($"si {Words.Zone(x.Name, x.Zone.Low, x.Zone.High)}", [.. split[true]]), ("sinon", [.. split[false]])],
                title: $"La loi de {y.Name} change avec {x.Name}{suffix}",
                xLabel: y.Name);
        }

        (Extent xFrame, Extent yFrame) = (Bulk(new(xs)), Bulk(new(ys)));
        return new Figure($"{y.Name} en fonction de {x.Name}{suffix}", new(x.Name, xFrame), new(y.Name, yFrame),
            [Cloud(xs, ys), Outline(Within(x.Zone, xFrame), Within(y.Zone, yFrame))]).ToChart();
    }

    public static GenericChart Region(double[] xs, double[] ys, Layer mark) =>
        new Figure("Vos points", new("x"), new("y"), [Cloud([.. xs.Take(CloudSize)], [.. ys.Take(CloudSize)]), mark])
        {
            Square = Extent.Of(xs).Span / Extent.Of(ys).Span is > 0.5 and < 2,
        }.ToChart();

    public static Layer Outline(Extent x, Extent y) =>
        new(Mark.Line, [x.Low, x.High, x.High, x.Low, x.Low], [y.Low, y.Low, y.High, y.High, y.Low], Palette.Vermilion, "zone en cause");

    private static Layer Cloud(double[] xs, double[] ys) => new(Mark.Points, xs, ys, Palette.Blue, "vos tirages") { Size = 4, Opacity = 0.6 };

    private static Extent Bulk(Observed seen) => new Extent(seen.Quantile(0.005), seen.Quantile(0.995)).Padded(0.08);

    private static Extent Within(Extent zone, Extent frame) =>
        new(Math.Clamp(zone.Low, frame.Low, frame.High), Math.Clamp(zone.High, frame.Low, frame.High));

    private static GenericChart Ratios(string title, IEnumerable<(double X, int Count, double Expected)> zones, IEnumerable<Layer> marks)
    {
        (double X, int Count, double Expected)[] shown =
            [.. zones.Where(zone => zone.Expected >= 4 || (zone.Count >= 8 && zone.Expected > 0))];
        double[] xs = Array.ConvertAll(shown, zone => zone.X);
        double[] Edge(int side) => Array.ConvertAll(shown, zone => Math.Max(0, 1 + (side * 3 / Math.Sqrt(zone.Expected))));
        return new Figure(title, new("x"), new("observé / attendu") { FromZero = true },
        [
            .. Layer.Band(Mark.Line, xs, Edge(-1), Edge(1), Palette.Green, "fluctuations ordinaires"),
            new(Mark.Horizontal, [0], [1], Palette.Green) { Dash = "dash", Width = 2 },
            .. marks,
            new(Mark.Points, xs, Array.ConvertAll(shown, zone => zone.Count / zone.Expected), Palette.Vermilion, "vos tirages") { Size = 7 },
        ]).ToChart();
    }
}
