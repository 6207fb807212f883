using System.Runtime.CompilerServices;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Random;

namespace Simulation.Benchmarks;

/// <summary>One law, as this library and as MathNet draw it. peers.py has NumPy's side, under the same name.</summary>
internal sealed record Contest(string Name, Func<Law> Make, IDistribution MathNet, [CallerArgumentExpression(nameof(Make))] string Code = "")
{
    public const int Draws = 1_000_000;

    /// <summary>What a cell has to declare before it runs <see cref="Code"/>.</summary>
    public const string Declarations = "double[] Values = [.. Enumerable.Range(0, 1000).Select(k => (double)k)], Weights = [.. Values.Select(k => 1 + (k * 37 % 101))];";

    private static readonly double[] Values = [.. Enumerable.Range(0, 1000).Select(k => (double)k)];
    private static readonly double[] Weights = [.. Enumerable.Range(0, 1000).Select(k => 1.0 + (k * 37 % 101))];
    private static readonly Xoshiro256StarStar Source = new(1, threadSafe: false);

    public static IReadOnlyList<Contest> All { get; } =
    [
        new("uniform", () => Law.Uniform(0, 1), new ContinuousUniform(0, 1, Source)),
        new("exponential", () => Law.Exponential(2), new Exponential(2, Source)),
        new("normal", () => Law.Normal(0, 1), new Normal(0, 1, Source)),
        new("Gamma(2.5)", () => Law.Gamma(2.5, 1), new Gamma(2.5, 1, Source)),
        new("Beta(2, 5)", () => Law.Beta(2, 5), new Beta(2, 5, Source)),
        new("Cauchy", () => Law.Cauchy(0, 1), new Cauchy(0, 1, Source)),
        new("Weibull(1.5)", () => Law.Weibull(1.5, 1), new Weibull(1.5, 1, Source)),
        new("Poisson(2)", () => Law.Poisson(2), new Poisson(2, Source)),
        new("Poisson(1000)", () => Law.Poisson(1000), new Poisson(1000, Source)),
        new("Binomial(40, 0.25)", () => Law.Binomial(40, 0.25), new Binomial(0.25, 40, Source)),
        new("Geometric(0.1)", () => Law.Geometric(0.1), new Geometric(0.1, Source)),
        new("1000 weights", () => Law.Finite(Values, Weights), new Categorical(Weights, Source)),
    ];
}
