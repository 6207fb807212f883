using System.Numerics;
using Plotly.NET;
using Simulation.Notebooks.Charts;
using Simulation.Notebooks.Html;

namespace Simulation.Notebooks;

/// <summary>
/// Les graphiques du cours. Écrivez l'appel en dernière ligne d'une cellule, sans point-virgule, pour l'afficher.
/// Tous acceptent un titre (title) et des noms d'axes (xLabel, yLabel).
/// </summary>
public static partial class Plot
{
    /// <summary>
    /// L'histogramme d'un échantillon, sous la densité de la loi ; pour une loi discrète, les fréquences face aux probabilités.
    /// bins fixe le nombre de classes ; from et to, le cadre. Les valeurs hors du cadre sont comptées sous le graphique.
    /// </summary>
    public static GenericChart Histogram<T>(
        IEnumerable<T> sample, Law? law = null, int? bins = null, double? from = null, double? to = null,
        string? title = null, string? xLabel = null, string? yLabel = null)
        where T : INumber<T> =>
        Histograms.Of([One(PlotInput.Numbers(sample))], law, bins, from, to).ToChart(title, xLabel, yLabel);

    /// <summary>
    /// Les histogrammes de plusieurs échantillons, sur les mêmes classes : <c>Plot.Histogram([("A", xs), ("B", ys)], loi)</c>.
    /// </summary>
    public static GenericChart Histogram(
        IEnumerable<(string Name, double[] Values)> samples, Law? law = null, int? bins = null, double? from = null, double? to = null,
        string? title = null, string? xLabel = null, string? yLabel = null) =>
        Histograms.Of(Several(samples), law, bins, from, to).ToChart(title, xLabel, yLabel);

    /// <summary>
    /// La fonction de répartition empirique d'un échantillon, sur celle de la loi, entre from et to.
    /// band: true l'entoure de la bande DKW, qui contient toute la vraie F avec une probabilité d'au moins 95 %.
    /// </summary>
    public static GenericChart Cdf<T>(
        IEnumerable<T> sample, Law? law = null, double? from = null, double? to = null, bool band = false,
        string? title = null, string? xLabel = null, string? yLabel = null)
        where T : INumber<T> =>
        EmpiricalCdf.Of([One(PlotInput.Numbers(sample))], law, from, to, band).ToChart(title, xLabel, yLabel);

    /// <summary>
    /// Les fonctions de répartition empiriques de plusieurs échantillons : <c>Plot.Cdf([("N = 10", xs), ("N = 100", ys)], loi)</c>.
    /// </summary>
    public static GenericChart Cdf(
        IEnumerable<(string Name, double[] Values)> samples, Law? law = null, double? from = null, double? to = null, bool band = false,
        string? title = null, string? xLabel = null, string? yLabel = null) =>
        EmpiricalCdf.Of(Several(samples), law, from, to, band).ToChart(title, xLabel, yLabel);

    /// <summary>Le diagramme quantile-quantile : si l'échantillon suit la loi, les points longent la diagonale.</summary>
    public static GenericChart Quantiles<T>(IEnumerable<T> sample, Law law, string? title = null, string? xLabel = null, string? yLabel = null)
        where T : INumber<T>
    {
        const int Shown = 400;
        Guard.NotNull(law);
        Draws draws = One(PlotInput.Numbers(sample));
        double[] sorted = Array.FindAll(draws.Values, value => !double.IsNaN(value));
        Array.Sort(sorted);

        // Ranks crowd towards both ends, where a wrong tail shows.
        int n = sorted.Length;
        int[] ranks = n <= Shown
            ? [.. Enumerable.Range(0, n)]
            : [.. Enumerable.Range(0, Shown).Select(i => (int)Math.Round((n - 1) * (1 - Math.Cos(Math.PI * i / (Shown - 1))) / 2)).Distinct()];
        double[] x = Array.ConvertAll(ranks, i => law.Quantile((i + 0.5) / n)), y = Array.ConvertAll(ranks, i => sorted[i]);
        Extent xFrame = Clouds.Frame(x, Framing.Of(law)), yFrame = Clouds.Frame(y, Framing.Of([draws], law));
        Extent diagonal = xFrame.Union(yFrame).Padded(1);
        Layer[] layers =
        [
            new(Mark.Points, x, y, Palette.Blue, draws.Name) { Size = 8, Opacity = 0.8 },
            new(Mark.Line, Nodes.Range(diagonal), Nodes.Range(diagonal), Palette.Vermilion, "Diagonale y = x") { Width = 2 },
        ];
        int outside = Enumerable.Range(0, x.Length).Count(i => !xFrame.Contains(x[i]) || !yFrame.Contains(y[i]));
        Figure figure = new($"Quantiles observés et loi {law.Name}", new("Quantile de la loi", xFrame), new("Quantile observé", yFrame), layers);
        return (figure with { Notes = [Clouds.OutsideNote(outside, x.Length), Draws.Note([draws], 0)] }).ToChart(title, xLabel, yLabel);
    }

    private static Draws One(double[] values) => new($"Échantillon (n = {French.Count(values.Length)})", values);

    private static Draws[] Several(IEnumerable<(string Name, double[] Values)> samples) =>
        [.. PlotInput.Series(samples).Select(sample => new Draws(sample.Name, sample.Values))];
}
