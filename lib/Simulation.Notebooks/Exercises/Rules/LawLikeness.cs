namespace Simulation.Notebooks.Exercises;

/// <summary>
/// Whether a law that an answer uses is the one it must reproduce. It is known by its values, not by how it was built or where it was
/// kept, so any other law stays free for use as an ingredient.
/// </summary>
internal static class LawLikeness
{
    private static readonly double[] Levels = [0.003, 0.031, 0.113, 0.271, 0.417, 0.583, 0.731, 0.893, 0.971, 0.997];

    // The raw material of every method: in their families, only the very law asked for is ruled out.
    private static readonly Law[] Standard = [Law.Uniform(0, 1), Law.Normal(0, 1), Law.Exponential(1)];

    /// <summary>A law built on the student's own quantile function, or on the weights and parts that they found, is their work.</summary>
    public static bool IsOneOf(Law law, Law[] targets) =>
        law is not (QuantileLaw or MixtureLaw) && Array.Exists(targets, target => IsLike(law, target, exactly: false)
            && (IsLike(law, target, exactly: true) || !Array.Exists(Standard, standard => IsLike(law, standard, exactly: false))));

    /// <summary>Whether this member of the law is the function asked for. A few equal values, such as zeros, tell nothing.</summary>
    public static bool Computes(Law law, string member, Reference reference)
    {
        Func<double, double> f = member switch
        {
            nameof(Law.Cdf) => law.Cdf,
            nameof(Law.Survival) => law.Survival,
            nameof(Law.Pdf) => law.Pdf,
            nameof(Law.Pmf) => law.Pmf,
            nameof(Law.Quantile) => u => u is >= 0 and <= 1 ? law.Quantile(u) : double.NaN,
            _ => q => q is >= 0 and <= 1 ? law.UpperQuantile(q) : double.NaN,
        };
        return reference.Values.Distinct().Count() >= 4
            && Comparison.OfFunction(Array.ConvertAll(reference.Points, x => f(x)), reference.Values, tolerance: null).Misses() is [];
    }

    /// <summary>Whether the target is the law of aX + b with a > 0 or, if <paramref name="exactly"/>, of X.</summary>
    private static bool IsLike(Law law, Law target, bool exactly)
    {
        (double[] xs, double[] ys) = (Array.ConvertAll(Levels, law.Quantile), Array.ConvertAll(Levels, target.Quantile));
        double span = ys[^1] - ys[0], scale = exactly || xs[^1] == xs[0] ? 1 : span / (xs[^1] - xs[0]);
        double shift = exactly ? 0 : ys[0] - (scale * xs[0]);
        return Enumerable.Range(0, Levels.Length).All(i =>
            Math.Abs((scale * xs[i]) + shift - ys[i]) <= 1e-6 * span && Math.Abs(law.Cdf(xs[i]) - target.Cdf(ys[i])) <= 1e-6);
    }
}
