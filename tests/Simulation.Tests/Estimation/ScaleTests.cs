using static System.Math;

namespace Simulation.Tests.Estimation;

/// <summary>Multiplying the terms by a constant multiplies the estimate and its error, and changes nothing else.</summary>
public class ScaleTests
{
    private static readonly Law Z = Law.Normal(0, 1);

    private static readonly Dictionary<string, Func<double, Rng, Estimate>> Methods = new()
    {
        ["mean"] = (c, rng) => MonteCarlo.Mean(Z, z => c * Exp(z), 20_000, rng),
        ["given terms"] = (c, rng) => MonteCarlo.Mean(Z.Sample(rng, 1000).Select(z => c * z)),
        ["heavy tail"] = (c, rng) => MonteCarlo.Mean(Law.Pareto(1.5, 1), x => c * x, 20_000, rng),
        ["few terms"] = (c, rng) => MonteCarlo.Mean(Z, z => c * Exp(5 * z - 12), 20_000, rng),
        ["precision"] = (c, rng) => MonteCarlo.UntilPrecision(Z, z => c * z * z, c * 0.01, rng),
        ["antithetic"] = (c, rng) => MonteCarlo.Antithetic(Z, z => c * Exp(z), 2000, rng),
        ["control"] = (c, rng) => MonteCarlo.ControlVariate(Z, z => c * Exp(z), z => z, 0, 2000, rng),
        ["scaled control"] = (c, rng) => MonteCarlo.ControlVariate(Z, z => c * Exp(z), z => c * z, 0, 2000, rng),
        ["strata"] = (c, rng) => MonteCarlo.Stratified(Z, z => c * Sin(z + 1), 10, 2000, rng),
        ["importance"] = (c, rng) => MonteCarlo.Importance(Z, z => z > 2 ? c : 0, Law.Normal(2, 1), 2000, rng),
    };

    private static readonly double[] Units = [1e-300, 1e-160, 1e200, 1e295];

    public static IEnumerable<object[]> Cases => Methods.Keys.SelectMany(method => Units.Select(unit => new object[] { method, unit }));

    [Theory]
    [MemberData(nameof(Cases))]
    public void An_estimate_does_not_depend_on_the_unit(string method, double unit)
    {
        Estimate plain = Methods[method](1, new Rng(1)), scaled = Methods[method](unit, new Rng(1));

        Close.To(plain.Value, scaled.Value / unit);
        Close.To(plain.StandardError, scaled.StandardError / unit);
        Close.To(plain.Gain ?? 1, scaled.Gain ?? 1);
        Assert.Equal((plain.Count, plain.Warning), (scaled.Count, scaled.Warning));
    }

    // Φ(−30), from mpmath. Four standard errors: a false alarm in 16,000.
    [Fact]
    public void A_probability_whose_square_underflows_has_an_interval_and_a_gain()
    {
        Estimate estimate = MonteCarlo.Importance(Z, z => z > 30 ? 1 : 0, Law.Normal(30, 1), 100_000, new Rng(1));

        Assert.InRange(4.906713927148187e-198, estimate.Value - 4 * estimate.StandardError, estimate.Value + 4 * estimate.StandardError);
        Assert.InRange(estimate.Gain ?? 0, 1e190, 1e200);
        Assert.Null(estimate.Warning);
    }
}
