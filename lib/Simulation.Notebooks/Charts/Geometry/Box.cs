using Simulation.Notebooks.Html;

namespace Simulation.Notebooks.Charts;

/// <summary>Tukey's summary of a sample, with the quartiles and the median of <see cref="Empirical"/>.</summary>
internal sealed record Box(Extent Quartiles, double Median, Extent Whiskers, double[] Beyond)
{
    private const double HalfWidth = 0.25;

    public static Box Of(double[] sample)
    {
        double[] sorted = Array.FindAll(sample, value => !double.IsNaN(value));
        Array.Sort(sorted);
        Extent quartiles = new(Empirical.Quantile(sorted, 0.25), Empirical.Quantile(sorted, 0.75));
        Extent fences = quartiles.Padded(1.5);
        bool IsNear(double value) => fences.Contains(value) && Math.Abs(value) <= Extent.Limit;
        Extent whiskers = Extent.Of(Array.FindAll(sorted, IsNear));
        return new(quartiles, Empirical.Median(sorted), whiskers, Array.FindAll(sorted, value => !IsNear(value)));
    }

    /// <summary>The drawing of the k-th box, at abscissa k, with at most this many dots.</summary>
    public Layer[] Layers(int k, int dots)
    {
        string color = Palette.Color(k);
        (double left, double right) = (k - HalfWidth, k + HalfWidth);
        (double low, double high) = Quartiles;
        (double, double, double, double) Cap(double y) => (k - HalfWidth / 2, y, k + HalfWidth / 2, y);
        (double, double, double, double)[] whiskers =
            [(k, low, k, Whiskers.Low), (k, high, k, Whiskers.High), Cap(Whiskers.Low), Cap(Whiskers.High)];
        double[] shown = Thinning.Evenly(Beyond, dots);
        return
        [
            new(Mark.Line, [left, right, right, left, left], [low, low, high, high, low], color)
                { Width = 2, Fill = "toself" },
            Layer.Segments(whiskers, color) with { Width = 2 },
            new(Mark.Line, [left, k, right], [Median, Median, Median], color) { Width = 4 },
            new(Mark.Points, Array.ConvertAll(shown, _ => (double)k), shown, color) { Size = 6, Opacity = 0.6 },
        ];
    }
}
