namespace Simulation;

/// <summary>
/// A formula on its way to a point or to infinity, read on rungs whose distance changes twofold every four. Where terms
/// cancel, as in eˣ − 1 near 0, its noise grows from rung to rung. That is the only sign: farther in it may look smooth
/// again, and be quite wrong. A real pole or jump has no such noise before it.
/// </summary>
internal sealed class Approach
{
    /// <summary>The relative noise from which a formula is no longer believed.</summary>
    private const double Loud = 1e-8;

    private const double Quiet = 1e-11;
    private const double Farthest = 1e45;

    private readonly Func<double, double> f;
    private readonly double origin, offset, rate;
    private readonly bool isCdf;

    public Approach(Func<double, double> f, double from, double end, bool isCdf)
    {
        // The odd factors keep the rungs off the round numbers where people put their jumps.
        (this.f, this.isCdf, End) = (f, isCdf, end);
        (origin, offset, rate) = double.IsFinite(end)
            ? (end, 0.437 * Math.Clamp(from - end, -Farthest, Farthest), -0.25)
            : (from, 1.093 * Math.CopySign(Math.Max(1 / Farthest, 1e-6 * Math.Abs(from)), end), 0.25);
    }

    public double End { get; }

    public double Point(double rung) => origin + Offset(rung);

    public double Rung(double x) => Math.Log2(Math.Abs((x - origin) / offset)) / rate;

    public double Value(int rung) => f(Point(rung));

    /// <summary>What the digits of a value are counted from: near 1, those of a CDF are in 1 − F.</summary>
    public double Baseline(int rung) => isCdf && Value(rung) > 0.5 ? 1 : 0;

    public double AbsoluteNoise(int rung, double windows = 1) => Noise.Of(f, Point(rung), windows * Noise.Window * Offset(rung));

    public double RelativeNoise(int rung) => AbsoluteNoise(rung) / Math.Abs(Value(rung) - Baseline(rung));

    /// <summary>The rung at which a growing noise gets loud, or null if the formula keeps its digits all the way.</summary>
    public int? FirstLoudRung()
    {
        (double before, bool wasQuiet) = (0, false);
        for (int rung = 0; CanRead(rung); rung += before > 1e-13 ? 1 : 4)
        {
            Work.ThrowIfStopped();
            double noise = RelativeNoise(rung);

            // A fast wave is rough too, but far more so over a wider window. The last digit of a CDF does no harm.
            if (wasQuiet && before > 1e-12 && noise is > Loud and < 1e-4
                && AbsoluteNoise(rung, windows: 8) < 64 * AbsoluteNoise(rung) && AbsoluteNoise(rung) > (isCdf ? 2e-15 : 1e-318))
            {
                return rung;
            }

            (before, wasQuiet) = (noise, noise < Quiet || (wasQuiet && noise <= Loud));
        }

        return null;
    }

    private double Offset(double rung) => offset * double.Exp2(rate * rung);

    // A CDF that has reached its limit is left alone: it may be a loop up to x.
    private bool CanRead(int rung) => rate < 0
        ? Math.Abs(Offset(rung)) > Math.Max(1 / Farthest, 1024 * Noise.LeastWidth(origin))
        : Math.Abs(Offset(rung)) < Farthest && !(isCdf && Math.Abs(Offset(rung)) > 1 && Math.Abs(Value(rung) - (End > 0 ? 1 : 0)) < 1e-12);
}
