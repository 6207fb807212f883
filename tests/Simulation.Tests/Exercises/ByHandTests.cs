using Simulation.Notebooks;
using Simulation.Notebooks.Exercises;
using static Simulation.Tests.Exercises.Students;

namespace Simulation.Tests.Exercises;

/// <summary>The library as the whole answer, or as an ingredient. The tools need cells: see Simulation.Course.Tests.</summary>
public class ByHandTests
{
    private static readonly Law Gamma2 = Law.Gamma(2, 1);
    private static readonly Law Built = Law.FromDensity(x => x * Math.Exp(-x), 0, double.PositiveInfinity);

    private static readonly Dictionary<string, Func<Verdict>> Shortcuts = new()
    {
        ["the law itself"] = () => Check.Sampler(Gamma2.Sample, Gamma2),
        ["the same law, built otherwise"] = () => Check.Sampler(Built.Sample, Gamma2),
        ["built at each call"] = () => Check.Sampler(r => Law.Gamma(2, 1).Sample(r), Gamma2),
        ["fitted at each call"] = () => Check.Sampler(r => Law.FromDensity(x => x * x, 0, 1).Sample(r), Law.Beta(3, 1)),
        ["fitted and inverted at each call"] = () => Check.Quantile(u => Law.FromDensity(x => x * x, 0, 1).Quantile(u), Law.Beta(3, 1)),
        ["inverted"] = () => Check.Inversion(r => Gamma2.UpperQuantile(r.Uniform()), Gamma2),
        ["scaled"] = () => Check.Sampler(r => Law.ChiSquared(4).Sample(r) / 2, Gamma2),
        ["shifted"] = () => Check.Sampler(r => (int)Law.DiscreteUniform(0, 5).Sample(r) + 1, Die),
        ["in a lazy sample"] = () => Check.Sample((r, n) => Enumerable.Range(0, n).Select(_ => Die.Sample(r)), Die),
        ["one coordinate"] = () => Check.Pair(r => (r.Uniform(), Die.Sample(r)), Unit, Die),
        ["half of a quantile"] = () => Check.Quantile(u => u < 0.9 ? -Math.Log(1 - u) / 2 : Exp2.Quantile(u), Exp2),
        ["CDF by the survival function"] = () => Check.Cdf(x => 1 - Built.Survival(x), Gamma2),
        ["sealed function"] = () => Check.Function(Built.Pdf, Check.Seal(Gamma2.Pdf, 0.5, 1, 2, 3, 4)),
        ["density"] = () => Check.Density(Gamma2.Pdf, Gamma2),
    };

    private static readonly Dictionary<string, Func<Verdict>> Ingredients = new()
    {
        ["terms of a sum"] = () => Check.Sampler(r => Exp2.Sample(r, 2).Sum() * 2, Gamma2),
        ["the standard law"] = () => Check.Sampler(r => 3 + (2 * Normal.Sample(r)), Law.Normal(3, 2)),
        ["own quantile function"] = () => Check.Sampler(Law.FromQuantile(Math.Cbrt).Sample, Law.Beta(3, 1)),
        ["masses in a rejection"] = () => Check.Sampler(r => Until(() => r.Next(1, 6), k => 0.22 * r.Uniform() <= Near.Pmf(k)), Near),
        ["CDF in a bisection, and a fixed bound"] =
            () => Check.Quantile(u => Bisect(Gamma2.Cdf, u, 0, Gamma2.UpperQuantile(1e-9), 1e-9), Gamma2),
        ["the law before truncation"] = () => Check.Quantile(u => Exp2.Quantile(u * Exp2.Cdf(1)), Exp2.Truncate(0, 1)),
        ["a factor of a density"] = () => Check.Function(x => x * Exp2.Pdf(x / 2) / 2, Gamma2.Pdf, 0, 5),
        ["zeros that any density has"] = () => Check.Function(x => x * Exp2.Pdf(x / 2) / 2, Gamma2.Pdf, -5, 0),
        ["a tiny variance"] = () => Check.Estimator(r => 1 + (1e-8 * (r.Uniform() - 0.5)), 1),
    };

    public static TheoryData<string> ShortcutNames => [.. Shortcuts.Keys];

    public static TheoryData<string> IngredientNames => [.. Ingredients.Keys];

    [Theory]
    [MemberData(nameof(ShortcutNames))]
    public void A_shortcut_is_refused_and_told_the_subject(string name)
    {
        Verdict verdict = Check.ByHand("le tirage", Shortcuts[name]);
        Assert.Equal((VerdictStatus.Wrong, Cause.Library), (verdict.Status, verdict.Cause));
        Assert.Contains("le tirage", verdict.Message);
    }

    [Theory]
    [MemberData(nameof(IngredientNames))]
    public void An_ingredient_is_allowed(string name) => Assert.StartsWith("Juste", Check.ByHand("le tirage", Ingredients[name]).Message);

    [Fact]
    public void A_constant_is_not_an_estimator()
    {
        static Verdict Constant() => Check.Estimator(r => r.Uniform() is var u ? (u + 0.3 + (1 - u)) / 2 : 0, 0.65);
        Assert.Equal(Cause.Constant, Check.ByHand("l'estimation", Constant).Cause);
        Assert.True(Constant().Passed);
    }

    [Fact]
    public void The_rule_ends_with_its_call_even_if_that_fails()
    {
        Assert.Equal(Cause.BadCheck, Check.ByHand("le calcul", () => throw new InvalidOperationException()).Cause);
        Assert.True(Shortcuts["density"]().Passed);
    }

    [Fact]
    public void A_skeleton_is_still_not_done() => Assert.All(
        [() => Check.Sampler(_ => double.NaN, Die), () => Check.Inversion(_ => double.NaN, Exp2), () => Check.Cdf(_ => double.NaN, Die)],
        (Func<Verdict> check) => Assert.Equal(VerdictStatus.NotDone, Check.ByHand("le calcul", check).Status));

    [Theory]
    [InlineData("Rejet")]
    [InlineData("Rejection.Boite")]
    [InlineData("")]
    public void A_misspelt_tool_is_blamed_on_the_check(string tool) =>
        Assert.Equal(Cause.BadCheck, Check.ByHand("le calcul", () => Check.Number(1, 1), [tool]).Cause);
}
