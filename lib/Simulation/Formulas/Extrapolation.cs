namespace Simulation;

/// <summary>
/// What stands in for a formula between its last sound values and the point where it cancels. Its logarithm is carried on
/// as a straight line plus a geometric sequence (Aitken), which follows a limit, a power and an exponential tail alike.
/// </summary>
internal sealed class Extrapolation
{
    /// <summary>A difference of fewer noises than this means nothing.</summary>
    private const double Margin = 24;

    /// <summary>Rungs from one term of the sequence to the next.</summary>
    private const int Stride = 2;

    private readonly Approach approach;
    private readonly int loud, edge;
    private readonly double low, high, baseline, loudNoise, growth;
    private readonly Trend trend;

    /// <summary>Starts from the loud rung, and backs away from the noise for as long as the trend predicts the formula.</summary>
    public Extrapolation(Approach approach, int loud)
    {
        (this.approach, this.loud, baseline, loudNoise) = (approach, loud, approach.Baseline(loud), approach.AbsoluteNoise(loud));
        for (edge = loud; edge > 4 * Stride && NoiseAt(edge) > 1e-13 && Misfit(edge) <= Margin * NoiseAt(edge);)
        {
            edge--;
        }

        trend = TrendAt(edge);
        (low, high) = (Math.Min(approach.Point(edge), approach.End), Math.Max(approach.Point(edge), approach.End));
        Error = 32 * Margin * NoiseAt(edge) * Math.Abs(trend.Start);

        // The noise grows as a power of the distance, taken one higher than over the last three octaves, or else beyond any power.
        double power = Math.Log2(loudNoise / approach.AbsoluteNoise(Math.Max(0, loud - 12))) / 3;
        growth = power < 6 ? Math.Max(power, 0) + 1 : double.PositiveInfinity;
    }

    /// <summary>The order of the absolute error next to the sound values.</summary>
    public double Error { get; }

    /// <summary>False if the values before the noise follow no trend: they are then junk themselves, met from the wrong side.</summary>
    public bool IsSound => Misfit(edge) < 0.1;

    public bool Covers(double x) => x >= low && x <= high;

    /// <summary>The trend, but no farther from the typed value than noise can explain: a second mode out there is kept.</summary>
    public double At(double x, double typed)
    {
        double rung = approach.Rung(x), value = baseline + trend.After((rung - edge) / Stride);
        double doubt = 2 * Margin * loudNoise * (rung > loud ? double.Exp2(growth * (rung - loud) / 4) : 1);
        return double.IsFinite(typed) && double.IsFinite(doubt) ? Math.Clamp(value, typed - doubt, typed + doubt) : value;
    }

    private double Size(int rung) => approach.Value(rung) - baseline;

    private double NoiseAt(int rung) => Math.Max(approach.RelativeNoise(rung), approach.RelativeNoise(rung - 1));

    private double Misfit(int rung) => Math.Abs(TrendAt(rung - Stride).After(1) / Size(rung) - 1);

    private Trend TrendAt(int rung)
    {
        double last = Math.Log(Size(rung) / Size(rung - Stride)), earlier = Math.Log(Size(rung - Stride) / Size(rung - 2 * Stride));
        double noise = Margin * NoiseAt(rung), halfPower = Math.Log(2) * Stride / 8, slope = Math.Round(last / halfPower) * halfPower;

        // A whole or half power is taken exactly if the steps tend to it: 1/x must not pass for integrable.
        slope = Math.Abs(last - slope) <= Math.Min(10 * Math.Abs(last - earlier), 0.003) + noise ? slope : 0;
        double step = last - slope, ratio = step / (earlier - slope);
        return Math.Abs(step) <= noise || ratio <= 0 ? new Trend(Size(rung), slope, 0, 0)
            : ratio < 0.95 || (ratio > 1.05 && Math.Abs(step) > 0.01) ? new Trend(Size(rung), slope, step, ratio)
            : new Trend(Size(rung), last, 0, 0);
    }

    /// <summary>From Start, the k-th stride adds Slope + Step × Ratioᵏ to the logarithm.</summary>
    private readonly record struct Trend(double Start, double Slope, double Step, double Ratio)
    {
        public double After(double strides) =>
            Start * Math.Exp((Slope == 0 ? 0 : Slope * strides) + (Step == 0 ? 0 : Step * Ratio * (Math.Pow(Ratio, strides) - 1) / (Ratio - 1)));
    }
}
