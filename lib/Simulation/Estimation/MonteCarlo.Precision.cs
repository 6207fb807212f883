namespace Simulation;

// Running until the confidence interval is narrow enough.
public static partial class MonteCarlo
{
    private const long DefaultMaxN = 1_000_000_000;
    private const int PilotSize = 10_000;

    /// <summary>A variance read from fewer terms that matter, such as the first few hits of a rare event, is too rough to stop on.</summary>
    private const int FewestWeightyTerms = 30;

    /// <summary>
    /// Estime E g(X) en ajoutant des termes jusqu'à ce que la demi-largeur de l'intervalle à 95 % soit au plus precision.
    /// Le calcul s'arrête de toute façon à maxN termes ; Warning dit alors que la précision n'est pas atteinte.
    /// </summary>
    public static Estimate UntilPrecision(Law law, Func<double, double> g, double precision, Rng rng, long maxN = DefaultMaxN, bool parallel = false) =>
        Until(new Streams(Terms(law, g), maxN, Streams.BlockSize, parallel), precision, rng, maxN);

    /// <summary>
    /// Répète une expérience jusqu'à ce que la demi-largeur de l'intervalle à 95 % soit au plus precision, et au plus maxN fois.
    /// </summary>
    public static Estimate UntilPrecision(Func<Rng, double> experiment, double precision, Rng rng, long maxN = DefaultMaxN, bool parallel = false) =>
        Until(new Streams(Terms(experiment), maxN, ShortestExperimentStream, parallel), precision, rng, maxN);

    /// <summary>Le plus petit n tel que 1,96·σ/√n ≤ precision, pour des termes de variance σ².</summary>
    public static long SampleSize(double variance, double precision)
    {
        Guard.Between(variance, 0, double.MaxValue);
        double n = TermsFor(Math.Sqrt(variance), Guard.Positive(precision, double.Epsilon, double.MaxValue));
        return n < 1e18 ? Math.Max((long)n, 1) : throw Guard.Refuse(nameof(precision), precision, "plus grand, car il faudrait plus de 10¹⁸ tirages");
    }

    private static double TermsFor(double stdDev, double precision) => Math.Ceiling(Math.Pow(Estimate.Z95 * stdDev / precision, 2));

    private static Estimate Until(Streams streams, double precision, Rng rng, long maxN)
    {
        Guard.Positive(precision, double.Epsilon, double.MaxValue);
        Guard.Between(maxN, 2, Streams.MaxTerms);
        Guard.NotNull(rng);

        // Each round adds at least 1% and so brings maxN nearer.
        for (long goal = Math.Min(PilotSize, maxN); ;)
        {
            Estimate estimate = streams.Run(goal - streams.Moments.Count, rng).Estimate;
            double stdDev = streams.Moments.StdDev, needed = TermsFor(stdDev, precision);
            bool varianceIsKnown = stdDev > 0 && goal * Math.Pow(stdDev / streams.LargestDistance, 2) >= FewestWeightyTerms;

            // Where the variance looks infinite or a term is not a number, more terms would not make the interval true.
            if (estimate.Warning is not null && (goal >= 10 * PilotSize || !double.IsFinite(stdDev)) && streams.IsHopeless)
            {
                return estimate;
            }

            bool reached = stdDev > 0 && estimate.HalfWidth <= precision;
            if (reached && estimate.Warning is null && (varianceIsKnown || estimate.HalfWidth <= precision / 10))
            {
                return estimate;
            }

            if (goal == maxN)
            {
                return reached || estimate.Warning is not null ? estimate : new Estimate(estimate.Value, estimate.StandardError, goal,
                    $"La précision {French.Number(precision)} n'est pas atteinte avec maxN = {French.Count(maxN)} termes : il en faudrait environ {French.Number(needed, 2)}.");
            }

            goal = (long)Math.Min(reached || stdDev == 0 ? 2.0 * goal : Math.Clamp(needed, 1.01 * goal, 10.0 * goal), maxN);
        }
    }
}
