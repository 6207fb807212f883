namespace Simulation;

/// <summary>
/// Tells from the largest terms whether their tail looks like x^(−α) with α ≤ 2. An index alone cannot: over its top thousandth,
/// the fourth power of an exponential variable has the same as Pareto(2). What differs is that its index keeps growing.
/// docs/methods.md gives the rule and its measured rates.
/// </summary>
internal static class HeavyTail
{
    private const int MostTerms = 4096;
    private const int TopTerms = 128;
    private const int FewestTerms = 16;
    private const int FewestLevels = 9;

    public static int TermsNeeded(long n) => (int)Math.Min(n / 5, MostTerms) + 1;

    /// <summary>
    /// The estimate of α if the tail looks that heavy, otherwise null. The distances to the centre come in decreasing order.
    /// </summary>
    public static double? Index(ReadOnlySpan<double> distances, long n)
    {
        int depth = TermsNeeded(n) - 1;
        double[] spacings = Spacings(distances[..Math.Min(distances.Length, depth + 1)]);

        // From the very top downwards, four times more terms at each step.
        (double Shape, double Error) above = (0, double.PositiveInfinity);
        int[] sizes = [.. new[] { depth / 64, depth / 16, depth / 4, depth }.Select(k => Math.Min(k, spacings.Length)).Distinct()];
        foreach (int k in sizes.Where(k => k >= FewestTerms))
        {
            double[] top = Capped(spacings[..k]);
            double error = 1 / Math.Sqrt(k);

            // Terms that bunch up mean that the tail, if there is one, ended higher up.
            if (top.Average() < 0.5 - 1.75 * error)
            {
                return IfHeavy(above);
            }

            // A tail that is clearly light up here is light, whatever lies under it.
            double shape = ParetoShape(top);
            (double evidence, double expected) = PowerAgainst(top, rank => Math.Log(n / (rank - 0.5)));
            if (shape < 0.5 - 5 * error || evidence < -7 || LevelsOff(top[..Math.Min(k, TopTerms)], odds: 4.5))
            {
                return null;
            }

            // A jump in the shape is where two laws meet, and again the tail is what lies higher up.
            if (shape > above.Shape + 4 * (1 + (shape + above.Shape) / 2) * above.Error)
            {
                return IfHeavy(above);
            }

            // A log-normal tail lies halfway between the two models, where the evidence is near 0: it must not pass either.
            if (IfHeavy((shape, error)) is double index && evidence > 0.3 * expected + (k == sizes[^1] ? 3.5 : 10))
            {
                return index;
            }

            above = (shape, error);
        }

        // A power times a logarithm, like z² times an importance weight, fits neither model: its steepness alone must tell.
        return above.Shape > 0.65 + 4 * above.Error ? 1 / above.Shape : null;
    }

    /// <summary>
    /// Whether the terms just beyond those seen would still weigh on the mean, as under e^(5Z): the variance is finite, but at this
    /// n the tail is as steep as a power of index 1.7. That is asked only if few terms carry the sum.
    /// </summary>
    public static bool IsUnexplored(ReadOnlySpan<double> distances, long n, double carriers)
    {
        double[] spacings = carriers < 500 ? Spacings(distances[..Math.Min(distances.Length, TermsNeeded(n))]) : [];
        if (spacings.Length < TopTerms)
        {
            return false;
        }

        // The spacings are carried to the level 1/n. They shrink like 1/ln(n/i) under exp(−xᵝ), and more slowly under a log-normal law.
        (double evidence, double expected) = PowerAgainst(Capped(spacings), rank => Math.Log(n / (rank - 0.5)));
        (double exponent, double fewCarriers) = evidence > -0.6 * expected ? (0.6, 500) : (1, 150);
        double Shape(double[] some) => some.Select((z, i) => z * Math.Pow(Math.Log(n / (i + 0.5), n), exponent)).Average();

        double[] top = Capped(spacings[..TopTerms]);
        return carriers < fewCarriers && Math.Min(Shape(top), Shape(Capped(spacings))) > 0.58 && !LevelsOff(top, odds: 6);
    }

    /// <summary>Whether the very largest terms bunch up, as at the top of a bounded peak: 1/(U + 8/n) is the model.</summary>
    private static bool LevelsOff(double[] spacings, double odds) => PowerAgainst(spacings, rank => 1 + 8.0 / rank).Evidence < -odds;

    /// <summary>α, if it is near 2 or under and three standard errors away from 3.</summary>
    private static double? IfHeavy((double Shape, double Error) fit) =>
        fit.Shape > Math.Max(0.45, 1.0 / 3 + 4 * fit.Error) ? 1 / fit.Shape : null;

    /// <summary>
    /// Zᵢ = i·ln(dᵢ/dᵢ₊₁). Under a tail x^(−α) they are independent exponential variables of mean 1/α (Rényi).
    /// Tied terms share the gap under them, so that a discrete tail reads like a continuous one.
    /// </summary>
    private static double[] Spacings(ReadOnlySpan<double> distances)
    {
        List<double> spacings = [];
        double harmonic = 0;
        int levels = 0;
        for (int i = 1; i < distances.Length; i++)
        {
            harmonic += 1.0 / i;
            if (distances[i] < distances[i - 1])
            {
                spacings.AddRange(Enumerable.Repeat((Math.Log(distances[i - 1]) - Math.Log(distances[i])) / harmonic, i - spacings.Count));
                (harmonic, levels) = (0, levels + 1);
            }
        }

        return levels < FewestLevels ? [] : [.. spacings];
    }

    /// <summary>One wide gap, as under a rare bounded jump, is not a tail. The cap touches an exponential variable once in 4000.</summary>
    private static double[] Capped(double[] spacings)
    {
        double[] sorted = [.. spacings];
        Array.Sort(sorted);
        double cap = 12 * sorted[sorted.Length / 2];
        return Array.ConvertAll(spacings, z => Math.Min(z, cap));
    }

    /// <summary>
    /// The log-likelihood ratio of "E Zᵢ is constant" to "E Zᵢ is inverse to a weight", and the value it takes when the spacings
    /// are all equal. The weight ln(n/i) stands for any tail exp(−xᵝ).
    /// </summary>
    private static (double Evidence, double Expected) PowerAgainst(double[] spacings, Func<int, double> weightOfRank)
    {
        double plain = 0, weighted = 0, weights = 0, logWeights = 0;
        for (int i = 0; i < spacings.Length; i++)
        {
            double weight = weightOfRank(i + 1);
            plain += spacings[i];
            weighted += spacings[i] * weight;
            weights += weight;
            logWeights += Math.Log(weight);
        }

        int k = spacings.Length;
        return (k * Math.Log(weighted / plain) - logWeights, k * Math.Log(weights / k) - logWeights);
    }

    /// <summary>
    /// The shape ξ = 1/α of a generalised Pareto law fitted to the excesses by maximum likelihood, or about 0 for a light tail.
    /// Unlike the mean of the spacings (Hill's estimator), it does not depend on where the centre lies.
    /// </summary>
    private static double ParetoShape(double[] spacings)
    {
        double[] excesses = new double[spacings.Length];
        double logHeight = 0;
        for (int i = spacings.Length - 1; i >= 0; i--)
        {
            logHeight += spacings[i] / (i + 1);
            excesses[i] = Math.Exp(Math.Min(logHeight, 600)) - 1;
        }

        // With θ = ξ/σ fixed, the best ξ is the mean of ln(1 + θy); the likelihood then grows with θ while (1 + ξ)·mean 1/(1 + θy) > 1.
        double low = -7, high = 7, shape = 0, unit = excesses[excesses.Length / 2];
        for (int step = 0; step < 12; step++)
        {
            double middle = (low + high) / 2, theta = Math.Exp(middle) / unit, logs = 0, inverses = 0;
            foreach (double y in excesses)
            {
                logs += Math.Log(1 + theta * y);
                inverses += 1 / (1 + theta * y);
            }

            shape = logs / excesses.Length;
            (low, high) = (1 + shape) * inverses > excesses.Length ? (middle, high) : (low, middle);
        }

        return shape;
    }
}
