using System.Globalization;
using Xunit.Abstractions;

namespace Simulation.Tests.Estimation;

/// <summary>How often an estimate warns. WARNING_RUNS and WARNING_SIZE change the 100 runs of 10⁵ terms, to measure the rates.</summary>
public class WarningTests(ITestOutputHelper output)
{
    private static readonly int Runs = int.Parse(Environment.GetEnvironmentVariable("WARNING_RUNS") ?? "100", CultureInfo.InvariantCulture);
    private static readonly int Size = int.Parse(Environment.GetEnvironmentVariable("WARNING_SIZE") ?? "100000", CultureInfo.InvariantCulture);
    private static readonly Law U = Law.Uniform(0, 1), Z = Law.Normal(0, 1), E = Law.Exponential(1);

    // The share of runs that must be flagged: 95% where the mean does not exist, less as the variance nears being finite.
    private static readonly Dictionary<string, (double Share, Func<Rng, Estimate> Run)> Heavy = new()
    {
        ["Cauchy"] = (0.95, Mean(Law.Cauchy(0, 1))),
        ["Cauchy around a million"] = (0.95, Mean(Law.Cauchy(1e6, 1))),
        ["divergent integral"] = (0.95, Mean(U, u => Math.Exp(-3 * TwoSided(u)))),
        ["1/U"] = (0.95, Mean(U, u => 1 / u)),
        ["St Petersburg"] = (0.95, Mean(Law.Geometric(0.5), k => Math.ScaleB(1, (int)k))),
        ["Pareto 1.5"] = (0.95, Mean(Law.Pareto(1.5, 1))),
        ["Pareto 1.9"] = (0.9, Mean(Law.Pareto(1.9, 1))),
        ["Student 2"] = (0.8, Mean(Law.Student(2))),
        ["proposal too narrow"] = (0.9, rng => MonteCarlo.Importance(Z, _ => 1, Law.Normal(0, 0.5), Size, rng)),
        ["Z^2, proposal too narrow"] = (0.9, rng => MonteCarlo.Importance(Z, z => z * z, Law.Normal(0, 0.5), Size, rng)),
        ["1/U in strata"] = (0.95, rng => MonteCarlo.Stratified(U, u => 1 / u, 100, Size / 10, rng)),
        ["1/|U - 0.3| in strata"] = (0.95, rng => MonteCarlo.Stratified(U, u => 1 / Math.Abs(u - 0.3), 10, Size / 10, rng)),
    };

    // Finite variances, but the draws seldom reach the terms that make the mean.
    private static readonly Dictionary<string, (double Truth, Func<Rng, Estimate> Run)> FewTerms = new()
    {
        ["exp 3Z"] = (Math.Exp(4.5), Mean(Z, z => Math.Exp(3 * z))),
        ["exp 5Z"] = (Math.Exp(12.5), Mean(Z, z => Math.Exp(5 * z))),
        ["E^10"] = (3_628_800, Mean(E, x => Math.Pow(x, 10))),
        ["sharp likelihood far from its prior"] = (Math.Exp(-360.0 / 21) / Math.Sqrt(21), Mean(Z, z => Math.Exp(-10 * (z - 6) * (z - 6)))),
        ["wide likelihood far from its prior"] = (Math.Exp(-81.0 / 4) / Math.Sqrt(2), Mean(Z, z => Math.Exp(-(z - 9) * (z - 9) / 2))),
        ["proposal off centre"] = (1, rng => MonteCarlo.Importance(Z, _ => 1, Law.Normal(5, 1), Size / 10, rng)),
        ["exp 4Z in antithetic pairs"] = (Math.Exp(8), rng => MonteCarlo.Antithetic(Z, z => Math.Exp(4 * z), Size / 10, rng)),
        ["exp 4Z in strata"] = (Math.Exp(8), rng => MonteCarlo.Stratified(Z, z => Math.Exp(4 * z), 100, Size / 10, rng)),
    };

    private static readonly Dictionary<string, Func<Rng, Estimate>> Sound = new()
    {
        ["three-point law"] = Mean(Law.Finite([-1, 0, 1], [2, 1, 3])),
        ["rare indicator"] = Mean(U, u => u < 0.01 ? 1 : 0),
        ["Z^4"] = Mean(Z, z => z * z * z * z),
        ["Z^6"] = Mean(Z, z => z * z * z * z * z * z),
        ["E^2"] = Mean(E, x => x * x),
        ["E^4"] = Mean(E, x => x * x * x * x),
        ["E^6"] = Mean(E, x => x * x * x * x * x * x),
        ["log-normal"] = Mean(Law.LogNormal(0, 1)),
        ["Pareto 3"] = Mean(Law.Pareto(3, 1)),
        ["convergent integral"] = Mean(U, u => Math.Exp(-3 * Math.Abs(TwoSided(u)))),
        ["bounded and skewed"] = Mean(U, u => Math.Pow(u, 100)),
        ["sharp Gaussian peak"] = Mean(U, u => Math.Exp(-1e8 * (u - 0.5) * (u - 0.5))),
        ["sharp Lorentzian peak"] = Mean(U, u => 1 / (1e-8 + (u - 0.5) * (u - 0.5))),
        ["sharp peak in strata"] = rng => MonteCarlo.Stratified(U, u => 1 / (1e-6 + (u - 0.5) * (u - 0.5)), 100, Size / 10, rng),
        ["likelihood in its prior's tail"] = Mean(Z, z => Math.Exp(-10 * (z - 3) * (z - 3))),
        ["rare bounded jump"] = Mean(U, u => u < 2e-4 ? 1000 + u : u),
        ["shifted proposal"] = Mean(Law.Normal(4, 1), y => y > 4 ? Math.Exp(8 - 4 * y) : 0),
        ["chain of 10 steps"] = rng => MonteCarlo.Mean(Chain, Size, rng),
    };

    public static TheoryData<string> HeavyNames => new(Heavy.Keys);

    public static TheoryData<string> FewTermsNames => new(FewTerms.Keys);

    public static TheoryData<string> SoundNames => new(Sound.Keys);

    [Theory]
    [MemberData(nameof(HeavyNames))]
    public void A_heavy_tail_is_flagged(string name) => Assert.InRange(FlaggedShare(name, Heavy[name].Run), Heavy[name].Share, 1);

    [Theory]
    [MemberData(nameof(SoundNames))]
    public void A_sound_mean_is_flagged_at_most_once_in_a_hundred(string name) => Assert.InRange(FlaggedShare(name, Sound[name]), 0, 0.01);

    // A sound interval misses 5 times in 100, and more than 12 times with probability 0.0015.
    [Theory]
    [MemberData(nameof(FewTermsNames))]
    public void A_mean_that_few_terms_carry_covers_or_warns(string name)
    {
        var rng = new Rng(2026);
        Estimate[] runs = [.. Enumerable.Range(0, Runs).Select(_ => FewTerms[name].Run(rng))];
        Estimate[] misses = [.. runs.Where(e => !(Math.Abs(e.Value - FewTerms[name].Truth) <= e.HalfWidth))];
        int silent = misses.Count(e => e.Warning is null);
        output.WriteLine($"{name}: flagged {runs.Count(e => e.Warning is not null)} of {Runs}, missed {misses.Length}, silently {silent}");

        Assert.InRange(silent, 0, 0.12 * Runs);
    }

    [Fact]
    public void A_rare_event_is_pursued_until_enough_terms_carry_it()
    {
        Estimate estimate = MonteCarlo.UntilPrecision(U, u => u < 2e-5 ? 1 : 0, 1e-5, new Rng(1));

        Assert.Null(estimate.Warning);
        Assert.InRange(estimate.HalfWidth, 0, 1e-5);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(30)]
    [InlineData(100)]
    [InlineData(1000)]
    public void A_small_sound_sample_is_left_alone(int n) =>
        Assert.InRange(FlaggedShare($"E^2, {n} terms", rng => MonteCarlo.Mean(E, x => x * x, n, rng)), 0, 0.01);

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.NegativeInfinity)]
    public void One_term_that_is_not_finite_is_flagged_and_kept(double term)
    {
        int calls = 0;
        Estimate estimate = MonteCarlo.Mean(U, u => ++calls == 50_000 ? term : u, 100_000, new Rng(1));

        Assert.Equal(term, estimate.Value);
        Assert.Contains("infini", estimate.Warning);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.1)]
    public void Equal_terms_are_flagged_with_the_rule_of_three(double term)
    {
        Estimate estimate = MonteCarlo.Mean(Z, z => z > 10 ? 1 : term, 100_000, new Rng(1));

        Assert.Equal((term, 0), (estimate.Value, estimate.StandardError));
        Assert.Contains("3 × 10⁻⁵", estimate.Warning);
    }

    private static Func<Rng, Estimate> Mean(Law law, Func<double, double>? g = null) => rng => MonteCarlo.Mean(law, g ?? (x => x), Size, rng);

    // The quantile of the density 1/5 on [−1, 1] and 3/(5|x|³) outside.
    private static double TwoSided(double u) => u < 0.3 ? -Math.Sqrt(0.3 / u) : u > 0.7 ? Math.Sqrt(0.3 / (1 - u)) : 5 * (u - 0.5);

    private static double Chain(Rng rng)
    {
        double y = 0;
        for (int k = 0; k < 10; k++)
        {
            y += (1 + y) * E.Sample(rng);
        }

        return y;
    }

    private double FlaggedShare(string name, Func<Rng, Estimate> run)
    {
        var rng = new Rng(2026);
        int flagged = Enumerable.Range(0, Runs).Count(_ => run(rng).Warning is not null);
        output.WriteLine($"{name}: flagged {flagged} of {Runs}");
        return (double)flagged / Runs;
    }
}
