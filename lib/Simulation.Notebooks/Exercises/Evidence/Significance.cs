namespace Simulation.Notebooks.Exercises;

/// <summary>
/// The false-alarm budget. Every test of a check refuses right code with probability at most α = 10⁻⁸; a test that makes m comparisons
/// gives each α/m. By the union bound, whatever the dependence between tests:
/// <code>
/// law of one variable    4 (ShapeTests: band, zones, tails, range) + 2 (SupportTests: extremes) + 3 (RepeatTests) =  9 α
/// Check.Sampler          9 + 3 (IndependenceTests: lags, triples, blocks)                                         = 12 α
/// Check.Sample           12 + 2 × 4 (ShapeTests on the first and the last cell)                                   = 20 α
/// Check.Pair             2 × 12 + 3 (X with Y, and each with the other's next value)                              = 27 α
/// Check.Point            2 (cells by rows and by columns) + 2 × 3 (IndependenceTests)                             =  8 α
/// Check.Estimator        1 (bias) + 1 (variance)                                                                  =  2 α
/// Check.Draws            1 (all its events)                                                                       =  1 α
/// </code>
/// So no check exceeds 2.7 × 10⁻⁷. The bounds hold at every sample size, except those of the block test and the bias test, which rest
/// on the central limit theorem and are set at α/50 or less to make up for it.
/// </summary>
internal static class Significance
{
    public const double Alpha = 1e-8;

    /// <summary>
    /// The half-width of the Dvoretzky-Kiefer-Wolfowitz band: P(sup |Fₙ − F| > ε) ≤ 2 exp(−2nε²), for any law (Massart, 1990).
    /// </summary>
    public static double Band(int n) => Math.Sqrt(Math.Log(2 / Alpha) / (2.0 * n));

    /// <summary>The surprise that one of this many one-sided comparisons must exceed.</summary>
    public static double Threshold(double comparisons) => Math.Log(comparisons / Alpha);

    /// <summary>
    /// n times the Kullback-Leibler divergence of count/n from p. By Chernoff's bound, a sum of n independent variables of [0, 1] with
    /// mean p strays at least that far, on that side, with probability at most exp(−surprise).
    /// </summary>
    public static double Surprise(double count, double n, double p)
    {
        // The floor allows for laws whose CDF is computed numerically.
        p = Math.Clamp(p, 1e-11, 1 - 1e-11);
        return Term(count, n * p) + Term(n - count, n * (1 - p));
    }

    /// <summary>The same, for a count that is only suspect when it is too high.</summary>
    public static double Excess(double count, double n, double p) => count > n * p ? Surprise(count, n, p) : 0;

    public static double Term(double seen, double expected) => seen > 0 ? seen * Math.Log(seen / expected) : 0;
}
