namespace Simulation.Notebooks.Exercises;

/// <summary>The point where an empirical CDF is farthest from a law's: at X, or just before it if Strict.</summary>
internal readonly record struct Gap(double Size, double X, bool Strict = false);

/// <summary>A law, seen with the precision that right code can have.</summary>
internal sealed class Target(Law law)
{
    private const int GapPoints = 2000;

    private readonly double spread = law.Quantile(0.75) - law.Quantile(0.25) is var range && double.IsFinite(range) ? range : 1;

    public Law Law => law;

    public bool IsDiscrete => law.Kind == LawKind.Discrete;

    /// <summary>How far right code may land from the exact value: by rounding, by underflow, or by the tolerance of a root search.</summary>
    public double Blur(double x) => Math.Max(Math.Max(4e-15 * Math.Abs(x), 1e-300), IsDiscrete ? 0 : 1e-8 * spread);

    /// <summary>The probability of the values that cannot be told from x.</summary>
    public double MassNear(double x) => IsDiscrete ? law.Pmf(x) : law.Cdf(x + Blur(x)) - law.Cdf(x - Blur(x));

    /// <summary>Kolmogorov's distance, from evenly spaced ranks: never above the true one, and within 1/2000 of it.</summary>
    public Gap Distance(double[] sorted)
    {
        Gap worst = new(0, sorted[0]);
        double n = sorted.Length, previous = double.NaN, below = 0, above = 0;
        for (int i = 0; i < sorted.Length; i += Math.Max(1, sorted.Length / GapPoints))
        {
            double x = sorted[i];
            if (x != previous)
            {
                (previous, below, above) = (x, law.Cdf(x - Blur(x)), law.Cdf(x + Blur(x)));
            }

            (double over, double under) = (((i + 1) / n) - above, below - (i / n));
            if (Math.Max(over, under) > worst.Size)
            {
                worst = new(Math.Max(over, under), x, Strict: under > over);
            }
        }

        return worst;
    }

    /// <summary>
    /// Undoes what floating point does to right code: 3 × 0.1 becomes the atom 0.3, and ±∞ becomes the last double if the law
    /// really goes beyond it.
    /// </summary>
    public double Settle(double x)
    {
        if (!double.IsFinite(x))
        {
            return double.IsPositiveInfinity(x) && law.Survival(1e300) > 1e-16 ? double.MaxValue
                : double.IsNegativeInfinity(x) && law.Cdf(-1e300) > 1e-16 ? double.MinValue
                : x;
        }

        double reach = 1e-12 * Math.Max(Math.Abs(x), spread);
        return !IsDiscrete || law.Pmf(x) > 0 ? x : law.Atoms(x - reach, x + reach).FirstOrDefault(x);
    }

    /// <summary>Whether a settled, finite value is one that the law cannot take, beyond its ends or in a hole of its support.</summary>
    public bool Excludes(double x)
    {
        if (IsDiscrete)
        {
            return law.Pmf(x) == 0;
        }

        (double low, double high) = (x - (10 * Blur(x)), x + (10 * Blur(x)));
        return high < law.Min || low > law.Max
            || (law.Cdf(low) is > 1e-9 and < 1 - 1e-9 && law.Cdf(low) == law.Cdf(high) && law.Pdf(low) == 0 && law.Pdf(high) == 0);
    }
}
