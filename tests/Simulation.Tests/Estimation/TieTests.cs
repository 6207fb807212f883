namespace Simulation.Tests.Estimation;

/// <summary>Rounded measurements get a remark, and draws that are only as coarse as doubles get none.</summary>
public class TieTests
{
    private static readonly Dictionary<string, Law> Laws = new()
    {
        ["heights"] = Law.Normal(170, 7),
        ["waits"] = Law.Exponential(0.1),
        ["uniform"] = Law.Uniform(0, 20),
        ["rainfall"] = Law.Mixture((0.5, Law.Bernoulli(0)), (0.5, Law.Gamma(2, 0.2))),
        ["mostly under the least double"] = Law.Gamma(0.001, 1),
        ["few doubles"] = Law.Normal(1e12, 1),
    };

    public static TheoryData<string> Names => new(Laws.Keys);

    [Theory]
    [InlineData("heights", 1, 5000)]
    [InlineData("heights", 5, 30)]
    [InlineData("heights", 0.01, 100_000)]
    [InlineData("waits", 1, 200)]
    [InlineData("waits", 0.5, 5000)]
    [InlineData("uniform", 0.1, 1000)]
    [InlineData("rainfall", 1, 1000)]
    public void Rounding_is_named_by_both_tests(string name, double step, int n)
    {
        double[] xs = [.. Laws[name].Sample(new Rng(3), n).Select(x => step * Math.Round(x / step))];

        Assert.Contains("ex æquo", Fit.Test(xs, Laws[name]).Remark);
        Assert.Contains("ex æquo", Fit.ChiSquared(xs, Laws[name]).Remark);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Exact_draws_get_no_such_remark(string name) =>
        Assert.DoesNotContain("ex æquo", Fit.Test(Laws[name].Sample(new Rng(3), 20_000), Laws[name]).Remark ?? "");

    // The last assertion is a false alarm once in 1000.
    [Fact]
    public void Following_the_remark_clears_the_right_law()
    {
        var rng = new Rng(3);
        double[] xs = [.. Laws["heights"].Sample(rng, 5000).Select(x => Math.Round(x))];

        Assert.InRange(Fit.Test(xs, Laws["heights"]).PValue, 0, 1e-3);
        Assert.InRange(Fit.Test(xs.Select(x => x + rng.Uniform() - 0.5), Laws["heights"]).PValue, 1e-3, 1);
    }
}
