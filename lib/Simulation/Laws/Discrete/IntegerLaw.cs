namespace Simulation;

/// <summary>A law on consecutive integers. Its quantile is a search on its own CDF, so that Quantile(Cdf(k)) is k.</summary>
internal abstract class IntegerLaw : Law
{
    // The last integer that a double tells from the next. The limits on parameters keep every quantile under it.
    private const double LargestInteger = 1L << 53;

    public sealed override LawKind Kind => LawKind.Discrete;

    /// <summary>A bound on the relative rounding error of <see cref="TailsAt"/>: see <see cref="Tails.Reach"/>.</summary>
    private protected virtual double Slack => 1e-15;

    internal sealed override IEnumerable<double> Atoms(double from, double to)
    {
        for (double k = Math.Max(Math.Ceiling(from), Min) + 0.0; k <= Math.Min(Math.Min(to, Max), LargestInteger - 1); k++)
        {
            yield return k;
        }
    }

    /// <summary>For an integer k, with Min ≤ k &lt; Max.</summary>
    private protected abstract Tails TailsAt(double k);

    /// <summary>For an integer k of a support that has at least two.</summary>
    private protected abstract double Mass(double k);

    /// <summary>Where the search for a quantile starts.</summary>
    private protected virtual double Guess(Tails level) => Mean + StdDev * StandardNormal.Quantile(level);

    private protected sealed override double CdfInside(double x) => x > LargestInteger ? 1 : TailsAt(Math.Floor(x)).Lower;

    private protected sealed override double SurvivalInside(double x) => x > LargestInteger ? 0 : TailsAt(Math.Floor(x)).Upper;

    private protected sealed override double PmfInside(double x) => !double.IsInteger(x) || x > LargestInteger ? 0 : Min == Max ? 1 : Mass(x);

    private protected sealed override double QuantileInside(double u) => Search(Tails.FromLower(u), tails => tails.Lower >= u);

    private protected sealed override double UpperQuantileInside(double q) => Search(Tails.FromUpper(q), tails => tails.Upper <= q);

    private double Search(Tails level, Func<Tails, bool> isMet)
    {
        double last = Math.Min(Max, LargestInteger);
        return Min == Max ? Min : Bisection.LeastNear(Reached, (long)Min, (long)last, (long)Math.Clamp(Guess(level), Min, last - 1));

        // Near 1, Cdf(k) may meet the level only by rounding up. That counts where the atom at k stands out from the
        // rounding, as in Quantile(Cdf(k)), and not where the masses are as fine as the doubles themselves.
        bool Reached(long k) => TailsAt(k) is var tails
            && (tails.Reach(level, Slack) || (isMet(tails) && Mass(k) > Math.Min(1e-12, 1e-3 * Math.Min(tails.Lower, tails.Upper))));
    }
}
