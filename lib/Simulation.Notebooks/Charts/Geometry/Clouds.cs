using Simulation.Notebooks.Html;

namespace Simulation.Notebooks.Charts;

/// <summary>Clouds of points in the plane.</summary>
internal static class Clouds
{
    /// <summary>A browser draws this many SVG markers without a pause.</summary>
    public const int MaxPoints = 5000;

    /// <summary>All the values, unless a heavy tail would crush the rest into a corner: then a little more than the usual frame.</summary>
    public static Extent Frame(double[] values, Extent usual)
    {
        Extent all = Extent.Of(values);
        Extent near = usual.Padded(1), cut = usual.Padded(0.4);
        return (usual.Span > 0 && all.Span > 3 * usual.Span
            ? new(all.Low < near.Low ? cut.Low : all.Low, all.High > near.High ? cut.High : all.High)
            : all).Drawable();
    }

    public static Extent Frame(double[] values) => Extent.Of(values).IsEmpty ? new(0, 1) : Frame(values, new Draws("", values).Frame);

    public static double PointSize(int count) => count <= 300 ? 9 : count <= 1200 ? 6.5 : 4;

    public static string? OutsideNote(int outside, int total) =>
        outside == 0 ? null : $"{ChartText.Counted(outside, "point")} sur {French.Count(total)} hors du cadre.";

    public static string? ThinnedNote(int shown, long total) =>
        shown == total ? null : $"Seuls {French.Count(shown)} des {French.Count(total)} points sont dessinés.";

    public static Figure Of((string Name, double[] X, double[] Y)[] groups, string title, string xLabel, string yLabel)
    {
        // The same share of each group, so that their densities can still be compared.
        long total = groups.Sum(group => (long)group.X.Length);
        Layer[] layers = [.. groups.Select((group, k) =>
        {
            int count = (int)Math.Ceiling(group.X.Length * Math.Min(1, (double)MaxPoints / total));
            return new Layer(Mark.Points, Thinning.Evenly(group.X, count), Thinning.Evenly(group.Y, count), Palette.Color(k), group.Name)
            {
                Size = PointSize((int)Math.Min(total, MaxPoints)),
                Symbol = Palette.Symbol(k),
                Opacity = 0.75,
            };
        })];
        Extent x = layers.Where(layer => layer.X.Length > 0).Aggregate(Extent.Empty, (frame, layer) => frame.Union(Frame(layer.X)));
        Extent y = layers.Where(layer => layer.X.Length > 0).Aggregate(Extent.Empty, (frame, layer) => frame.Union(Frame(layer.Y)));
        int shown = layers.Sum(layer => layer.X.Length);
        int outside = layers.Sum(layer => layer.X.Zip(layer.Y).Count(point => !x.Contains(point.First) || !y.Contains(point.Second)));
        return new(title, new(xLabel, x), new(yLabel, y), layers)
        {
            Square = x.Span / y.Span is > 0.6 and < 1.7,
            Notes = [ThinnedNote(shown, total), OutsideNote(outside, shown)],
        };
    }
}
