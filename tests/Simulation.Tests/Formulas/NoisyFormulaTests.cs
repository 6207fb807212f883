using static System.Math;

namespace Simulation.Tests.Formulas;

/// <summary>Rounding noise and overflow in a typed formula are not taken for a pole, an atom or a broken envelope, and hide none.</summary>
public class NoisyFormulaTests
{
    private const double Inf = double.PositiveInfinity;
    private const double Accuracy = 3e-7;

    private static readonly Dictionary<string, (Func<object> Call, string Cause)> Faults = new()
    {
        ["pole of infinite mass"] = (() => Law.FromDensity(x => 1 / (Exp(x) - 1), 0, Inf), "infinie"),
        ["the same, second order"] = (() => Law.FromDensity(x => x / (Exp(x) - 1 - x), 0, 1), "infinie"),
        ["the same, under a root"] = (() => Law.FromDensity(x => 1 / Sqrt(1 - Cos(x)), 0, 1), "infinie"),
        ["the same, where the numerator cancels"] = (() => Law.FromDensity(x => (1 - Cos(x)) / (x * x * x), 0, 1), "infinie"),
        ["the same, inside"] = (() => Law.FromDensity(x => 1 / (1 - Cos(x - 1)), 0, 2), "infinie"),
        ["tail of infinite mass"] = (() => Law.FromDensity(x => Sqrt(x * x + 1) - x, 0, Inf), "infinie"),
        ["the same, as a logarithm"] = (() => Law.FromDensity(x => Log(1 + 1 / x), 1, Inf), "infinie"),
        ["overflow within the mass"] = (() => Law.FromDensity(x => Pow(x, 150) * Exp(-x), 0, Inf), "logarithmes"),
        ["underflow everywhere"] = (() => Law.FromDensity(x => Exp(-800 - x * x), -Inf, Inf), "logarithmes"),
        ["endless wave"] = (() => Law.FromDensity(x => (1 - Cos(x)) / (x * x), -Inf, Inf), "rejet"),
        ["CDF that overshoots"] = (() => Law.FromCdf(x => 1 - Sin(x) / x, 0, Inf), "entre 0 et 1"),
        ["CDF that dips"] = (() => Law.FromCdf(x => 1 - x / (Exp(x) - 1) - (x is > 1 and < 2 ? 0.01 : 0), 0, Inf), "croissante"),
        ["CDF undefined on a stretch"] = (() => Law.FromCdf(x => 0.5 + Sqrt(x - 1) / 2, 0, 2), "NaN"),
        ["pole in a box"] = (() => Rejection.BestBound(x => 1 / Sqrt(Exp(x) - 1), 0, 1), "pas borné"),
        ["weak pole in a box"] = (() => Rejection.BestBound(x => Pow(x, 0.9) / (Exp(x) - 1), 0, 1), "pas borné"),
        ["logarithmic pole in a box"] = (() => Rejection.BestBound(x => -Log(1 - Exp(-x)), 0, 1), "pas borné"),
        ["pole inside a box"] = (() => Rejection.BestBound(x => 1 / (1 - Cos(x - 1.234)), 0, 2), "pas borné"),
        ["tail too light"] = (() => Rejection.BestConstant(x => 1 - Tanh(x), Law.Exponential(2.1)), "pas borné"),
        ["power tail too light"] = (() => Rejection.BestConstant(x => Sqrt(x * x + 1) - x, Law.Pareto(1, 1)), "pas borné"),
        ["overflow under the envelope"] = (() => Rejection.BestConstant(x => Pow(x, 150) * Exp(-x), Law.Exponential(0.005)), "logarithmes"),
        ["underflow in the whole box"] = (() => Rejection.BestBound(x => Pow(x, 600) * Pow(1 - x, 600), 0, 1), "logarithmes"),
        ["box wider than the domain"] = (() => Rejection.Box(x => Sqrt(1 - x * x), -2, 2, 1).Sample(new Rng(1), 1000), "NaN"),
    };

    public static TheoryData<string> Densities => new(NoisyFormulas.Densities.Select(row => row.Name));

    public static TheoryData<string> Cdfs => new(NoisyFormulas.Cdfs.Select(row => row.Name));

    public static TheoryData<string> Quantiles => new(NoisyFormulas.Quantiles.Select(row => row.Name));

    public static TheoryData<string> Envelopes => new(NoisyFormulas.Envelopes.Select(row => row.Name));

    public static TheoryData<string> FaultNames => new(Faults.Keys);

    [Theory]
    [MemberData(nameof(Densities))]
    public void A_density_has_its_mass_and_its_mean(string name)
    {
        var row = NoisyFormulas.Densities.Single(row => row.Name == name);
        DensityLaw law = Law.FromDensity(row.F, row.A, row.B);

        Close.To(row.Mass, law.Mass, Accuracy);
        AssertNear((row.Mean, law.Mean), (row.A, law.Min));
    }

    [Theory]
    [MemberData(nameof(Cdfs))]
    public void A_CDF_gives_a_law_with_no_atom(string name)
    {
        var row = NoisyFormulas.Cdfs.Single(row => row.Name == name);
        Law law = Law.FromCdf(row.F, row.A, row.B);

        Assert.Equal(LawKind.Continuous, law.Kind);
        AssertNear((row.Quantile, law.Quantile(0.3)), (row.Mean, law.Mean), (row.A, law.Min), (row.B, law.Max));
    }

    [Theory]
    [MemberData(nameof(Quantiles))]
    public void A_quantile_function_gives_a_law_with_no_atom(string name)
    {
        var row = NoisyFormulas.Quantiles.Single(row => row.Name == name);
        Law law = Law.FromQuantile(row.F);

        Assert.Equal(LawKind.Continuous, law.Kind);
        AssertNear((0.3, law.Cdf(row.Quantile)), (row.Mean, law.Mean), (row.A, law.Min), (row.B, law.Max));
    }

    [Theory]
    [MemberData(nameof(Envelopes))]
    public void The_best_envelope_is_found_and_holds_and_a_lower_one_is_refused(string name)
    {
        var row = NoisyFormulas.Envelopes.Single(row => row.Name == name);
        double found = Rejection.BestConstant(row.F, row.Proposal);

        Close.To(row.Best, found, Accuracy);
        Assert.All([found, row.Best], c => Assert.Contains(Rejection.Envelope(row.F, row.Proposal, c).Trials(new Rng(1), 50_000), trial => trial.Accepted));
        Assert.Equal("c", Assert.Throws<ParameterException>(() => Rejection.Envelope(row.F, row.Proposal, 0.99 * row.Best).Trials(new Rng(1), 200_000)).ParamName);
    }

    [Theory]
    [MemberData(nameof(FaultNames))]
    public void A_real_fault_is_still_refused(string name) =>
        Assert.Contains(Faults[name].Cause, Assert.Throws<ParameterException>(Faults[name].Call).Message, StringComparison.Ordinal);

    [Fact]
    public void Real_atoms_are_found_beside_the_noise()
    {
        Law atEnd = Law.FromCdf(x => 1 - 0.7 * x / (Exp(x) - 1), 0, Inf);
        Law inside = Law.FromCdf(x => 0.9999 * Pow(1 - Exp(-x), 1000) + (x >= 7.3 ? 1e-4 : 0), 0, Inf);
        Law fine = Law.FromCdf(x => 1 - Pow(1 - 1e-7, Floor(x)), 1, Inf);

        Assert.Equal([LawKind.Mixed, LawKind.Mixed, LawKind.Discrete], new[] { atEnd.Kind, inside.Kind, fine.Kind });
        AssertNear((0.3, atEnd.Pmf(0)), (1e-4, inside.Pmf(7.3)), (1e-7, fine.Pmf(1)));
    }

    private static void AssertNear(params (double Expected, double Actual)[] pairs) => Assert.All(pairs, pair =>
        Assert.True(Close.Is(pair.Expected, pair.Actual, Accuracy) || (pair.Expected == 0 && Abs(pair.Actual) < 1e-9), $"Expected {pair.Expected:R}, got {pair.Actual:R}."));
}
