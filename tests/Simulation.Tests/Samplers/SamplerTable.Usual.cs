using Simulation.Tests.Laws;

namespace Simulation.Tests.Samplers;

public static partial class SamplerTable
{
    private static string[] UsualNames =>
    [
        "Uniform -1 5", "Exponential 2", "Weibull 1.5 2", "Weibull 0.01 1", "Weibull 1e6 1", "Cauchy 1 2", "Laplace -1 3",
        "Pareto 2 3", "Pareto 0.01 1", "Normal 3 2", "LogNormal 0 1", "LogNormal 1 300", "Gumbel 1 2",

        // Gamma draws change at shapes 0.1 and 1.
        "Gamma 0.001 1", "Gamma 0.0999 2", "Gamma 0.1 2", "Gamma 0.999 1", "Gamma 1 1", "Gamma 2.5 4", "Gamma 1e10 1",
        "Beta 0.001 0.002", "Beta 0.0999 3", "Beta 0.1 0.1", "Beta 0.5 0.5", "Beta 2 5", "Beta 1e8 0.7", "Beta 1e6 1e6",
        "ChiSquared 1", "ChiSquared 31115", "Student 0.01", "Student 0.199", "Student 0.2", "Student 1", "Student 5", "Student 1e6",
        "Fisher 0.01 0.01", "Fisher 4 0.199", "Fisher 0.2 0.2", "Fisher 5 10",

        "Bernoulli 0.3", "Bernoulli 0", "Bernoulli 1", "DiscreteUniform 1 6", "DiscreteUniform 4 4", "DiscreteUniform -1e14 1e14",
        "Geometric 0.1", "Geometric 0.9999", "Geometric 1", "Geometric 1e-10",

        // Single counts change where the mean is 20 from an end, and bulk counts at a standard deviation of 3272.
        "Poisson 0", "Poisson 0.0001", "Poisson 2", "Poisson 19.99", "Poisson 20", "Poisson 750", "Poisson 1e7", "Poisson 1.1e7", "Poisson 1e10",
        "Binomial 0 0.5", "Binomial 4 1", "Binomial 1 0.5", "Binomial 39 0.5", "Binomial 40 0.5", "Binomial 40 0.25", "Binomial 100 0.79",
        "Binomial 100 0.81", "Binomial 16000000 3.1444753148558566e-10", "Binomial 1e7 0.37", "Binomial 1e10 0.999999999", "Binomial 1e10 0.5",
        "Hypergeometric 10 10 4", "Hypergeometric 52 4 13", "Hypergeometric 100 50 49", "Hypergeometric 80 40 39", "Hypergeometric 80 40 40",
        "Hypergeometric 1000 900 150", "Hypergeometric 1000 900 600", "Hypergeometric 1e8 4e7 1e7", "Hypergeometric 1e9 5e8 5e8",
        "NegativeBinomial 4 1", "NegativeBinomial 3 0.5", "NegativeBinomial 1 0.04", "NegativeBinomial 2 1e-10",
        "NegativeBinomial 1000 0.37", "NegativeBinomial 1e10 0.999999999",
    ];

    // No sampler here uses its law's CDF, which the reference values check against mpmath.
    internal static IEnumerable<LawRow> UsualLaws() =>
    [
        .. UsualNames.Select(name => new LawRow(name, () => LawNotation.Parse(name))),
        new("Finite, one value", () => Law.Finite([7], [3])),
        new("Finite, unsorted", () => Law.Finite([2.5, -1, 0, 2.5, 9], [1, 2, 1e-4, 3, 0])),
        new("Finite, 1000 weights", () => Law.Finite(Enumerable.Range(0, 1000), Enumerable.Range(0, 1000).Select(k => 1.0 / (1 + (k * 37 % 101))))),
    ];

    // Lengths that are no multiple of a vector, and that stand on both sides of the one from which a table pays.
    internal static IEnumerable<SamplerRow> ShortBuffers() =>
        from name in new[] { "Normal 0 1", "Gamma 0.5 1", "Cauchy 0 1", "Poisson 4" }
        from length in new[] { 3, 139, 141 }
        select new SamplerRow($"{name}, by {length}", () => LawNotation.Parse(name), (rng, n) =>
        {
            Law law = LawNotation.Parse(name);
            double[] sample = new double[n];
            for (int start = 0; start < n; start += length)
            {
                law.Fill(rng, sample.AsSpan(start, Math.Min(length, n - start)));
            }

            return sample;
        });
}
