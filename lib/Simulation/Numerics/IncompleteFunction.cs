namespace Simulation;

/// <summary>
/// What the incomplete gamma and beta functions share. Each describes a variable T (the logarithm of a gamma variable,
/// the logit of a beta variable) whose density is log-concave. On that scale nothing overflows, and Newton's method
/// on the logarithm of a tail converges from any start.
/// </summary>
internal abstract class IncompleteFunction
{
    /// <summary>Under this argument the functions are pure powers, to the last digit.</summary>
    protected const double Tiny = 1e-270;

    /// <summary>A little above ln(Tiny).</summary>
    protected const double LogTiny = -620;

    protected abstract double Mode { get; }

    protected abstract double Spread { get; }

    /// <summary>P(T ≤ t) and P(T > t).</summary>
    public abstract Tails AtLog(double t);

    /// <summary>The logarithm of the density of T.</summary>
    public abstract double LogDensityAtLog(double t);

    /// <summary>The t at which the tails are those given.</summary>
    public double Solve(Tails level)
    {
        bool lower = level.Lower <= 0.5;
        double sign = lower ? 1 : -1, target = lower ? level.Lower : level.Upper;

        // The least double is e⁻⁷⁴⁵ and the least shape about 1e-4.
        double low = -2e7, high = 2e7;
        double t = Mode + Spread * StandardNormal.Quantile(level);
        for (int i = 0; i < 200; i++)
        {
            Tails tails = AtLog(t);
            double logTail = Math.Log(lower ? tails.Lower : tails.Upper), excess = logTail - Math.Log(target);
            double next = t - sign * excess * Math.Exp(logTail - LogDensityAtLog(t));
            if (Math.Abs(excess) < 1e-9 || next == t)
            {
                return next;
            }

            (low, high) = sign * excess < 0 ? (t, high) : (low, t);
            t = next > low && next < high ? next : (low + high) / 2;
        }

        return t;
    }
}
