using Simulation.Notebooks;
using Simulation.Notebooks.Exercises;
using Xunit.Abstractions;
using static Simulation.Tests.Exercises.Students;

namespace Simulation.Tests.Exercises;

/// <summary>Each sampler must be refused, with exactly this cause: Unknown means that no cause may be named.</summary>
public class WrongSamplerTests(ITestOutputHelper output)
{
    private static readonly Dictionary<string, (Cause Cause, Law Law, Func<Rng, double> Sampler)> Cases = new()
    {
        ["rate for mean"] = (Cause.RateForMean, Exp2, r => 2 * Exp(r)),
        ["rate for mean, slow rate"] = (Cause.RateForMean, Law.Exponential(0.1), r => 0.1 * Exp(r)),
        ["rate for scale in a gamma"] = (Cause.RateForMean, Law.Gamma(3, 5), r => 5 * Sum(3, () => Exp(r))),
        ["variance for deviation"] = (Cause.VarianceForStdDev, Law.Normal(1, 3), r => 1 + (9 * Gauss(r))),
        ["deviation for variance"] = (Cause.VarianceForStdDev, Law.Normal(0, 2), r => Math.Sqrt(2) * Gauss(r)),
        ["variance for deviation, log-normal"] = (Cause.VarianceForStdDev, Law.LogNormal(1, 0.5), r => Math.Exp(1 + (0.25 * Gauss(r)))),
        ["die from 0"] = (Cause.OffByOne, Die, r => (int)(6 * r.Uniform())),
        ["geometric from 0"] = (Cause.OffByOne, Law.Geometric(0.3), r => Math.Floor(Math.Log(r.Uniform()) / Math.Log(0.7))),
        ["Poisson from 1"] = (Cause.OffByOne, Law.Poisson(30), r => PoissonSearch(r, 30) + 1),
        ["index for value"] = (Cause.Shift, Law.DiscreteUniform(-2, 2), r => r.Next(5)),
        ["opposite, or one too small"] = (Cause.Unknown, Unit, r => r.Uniform() - 1),
        ["near 1 - p by chance"] = (Cause.Unknown, Law.Bernoulli(0.48), r => r.Uniform() < 0.52 ? 1 : 0),
        ["mean forgotten"] = (Cause.Shift, Law.Normal(5, 2), r => 2 * Gauss(r)),
        ["minus forgotten"] = (Cause.Sign, Exp2, r => Math.Log(r.Uniform()) / 2),
        ["random sign forgotten"] = (Cause.Sign, Law.Laplace(0, 1), Exp),
        ["half a Cauchy"] = (Cause.Sign, Law.Cauchy(0, 1), r => Math.Tan(Math.PI * r.Uniform() / 2)),
        ["rate forgotten"] = (Cause.Scale, Exp2, Exp),
        ["decimal logarithm"] = (Cause.Scale, Exp2, r => -Math.Log10(r.Uniform()) / 2),
        ["b for b - a"] = (Cause.Scale, Law.Uniform(2, 5), r => 2 + (5 * r.Uniform())),
        ["Box-Muller without its 2"] = (Cause.Scale, Normal, r => Gauss(r) / Math.Sqrt(2)),
        ["exponent 1/3"] = (Cause.IntegerDivision, Law.Beta(3, 1), r => Math.Pow(r.Uniform(), 1 / 3)),
        ["factor 1/2"] = (Cause.IntegerDivision, Exp2, r => 1 / 2 * Exp(r)),
        ["probability 1/6"] = (Cause.IntegerDivision, Law.Bernoulli(1.0 / 6), r => r.Uniform() < 1 / 6 ? 1 : 0),
        ["threshold 1/3"] = (Cause.MissingValue, ThreePoints, r => r.Uniform() is var u && u < 1 / 3 ? -1 : u < 0.5 ? 0 : 1),
        ["uniform by integer quotient"] = (Cause.IntegerDivision, Exp2, r => -Math.Log(r.Next() / int.MaxValue)),
        ["cast to int"] = (Cause.IntegerDivision, Law.Uniform(0, 10), r => (int)(10 * r.Uniform())),
        ["same seed at each call"] = (Cause.OtherGenerator, Exp2, _ => Exp(new Rng(42)) / 2),
        ["new generator at each call"] = (Cause.OtherGenerator, Unit, _ => new Random().NextDouble()),
        ["seed from the clock"] = (Cause.OtherGenerator, Unit, _ => new Random(Environment.TickCount).NextDouble()),
        ["shared generator"] = (Cause.OtherGenerator, Unit, _ => Random.Shared.NextDouble()),
        ["uniform proposal"] = (Cause.Proposal, Law.Beta(2, 3), r => r.Uniform()),
        ["Laplace proposal"] = (Cause.Proposal, Normal, Laplace),
        ["fixed mass tested"] = (Cause.Proposal, Near, r => Until(() => r.Next(1, 6), _ => r.Uniform() <= 0.19 / 0.22)),
        ["inequality reversed"] = (Cause.Complement, Law.Binomial(10, 0.3), r => Sum(10, () => r.Uniform() > 0.3 ? 1 : 0)),
        ["p for 1 - p"] = (Cause.Complement, Law.Geometric(0.1), r => Math.Ceiling(Math.Log(r.Uniform()) / Math.Log(0.1))),
        ["upper end excluded"] = (Cause.MissingEnd, Die, r => r.Next(1, 6)),
        ["rounded die"] = (Cause.Unknown, Die, r => Math.Round(1 + (5 * r.Uniform()))),
        ["new uniform at each test"] = (Cause.FreshUniform, ThreePoints, r => r.Uniform() < 1.0 / 3 ? -1 : r.Uniform() < 0.5 ? 0 : 1),
        ["one uniform for proposal and test"] =
            (Cause.Unknown, Near, r => (int)(5 * Until(r.Uniform, u => u <= NearMasses[(int)(5 * u)] / 0.22)) + 1),
        ["envelope too low"] = (Cause.Unknown, Law.Beta(3, 1), r => Until(r.Uniform, x => 2.4 * r.Uniform() <= 3 * x * x)),
        ["weighted sum for mixture"] = (Cause.Unknown, Law.Laplace(0, 1), r => (0.5 * Gauss(r)) + (0.5 * Laplace(r))),
        ["two-tailed Student"] = (Cause.Sign, Law.Student(2), r => Math.Abs(Gauss(r) / Math.Sqrt(Exp(r)))),
        ["normal for Student"] = (Cause.Unknown, Law.Student(5), Gauss),
        ["one gamma term short"] = (Cause.Unknown, Law.Gamma(3, 1), r => Exp(r) + Exp(r)),
        ["Poisson stuck near 745"] = (Cause.Unknown, Law.Poisson(800), r => Math.Min(PoissonSearch(r, 700), 745)),
        ["sum of 12 uniforms"] = (Cause.Tail, Normal, r => Sum(12, r.Uniform) - 6),
        ["normal cut at 4"] = (Cause.Tail, Normal, r => Until(() => Gauss(r), z => Math.Abs(z) < 4)),
        ["exponential cut at 9"] = (Cause.Tail, Law.Exponential(1), r => Until(() => Exp(r), x => x < 9)),
        ["Poisson table too short"] = (Cause.Tail, Law.Poisson(2), r => Math.Min(PoissonSearch(r, 2), 8)),
        ["normal clamped at 3.5"] = (Cause.PileUp, Normal, r => Math.Clamp(Gauss(r), -3.5, 3.5)),
        ["rounded to six decimals"] = (Cause.Repeats, Normal, r => Math.Round(Gauss(r), 6)),
        ["uniform from 15 bits"] = (Cause.Repeats, Unit, r => r.Next(32768) / 32767.0),
        ["float uniform"] = (Cause.Repeats, Exp2, r => -Math.Log(1.0 - r.NextSingle()) / 2),
        ["float result"] = (Cause.Precision, Normal, r => (float)Gauss(r)),
        ["rare echo"] = (Cause.Repeats, Unit, Chain(0.5, (last, r) => r.Uniform() < 1e-4 ? last : r.Uniform())),
        ["root of a negative"] = (Cause.NotFinite, Normal, r => Math.Sqrt(2 * Math.Log(r.Uniform()))),
        ["rand() / RAND_MAX"] = (Cause.NotFinite, Exp2, r => -Math.Log(r.Next() / (int.MaxValue - 1.0)) / 2),
        ["NaN once in a billion"] = (Cause.NotFinite, Unit, r => r.Uniform() is var u && u > 1 - 1e-9 ? double.NaN : u),
        ["negative once in 10^8"] = (Cause.Unknown, Exp2, r => r.Uniform() < 1e-8 ? -1 : Exp(r) / 2),
        ["huge once in 10^5"] = (Cause.Unknown, Normal, r => r.Next(100_000) == 777 ? 10 + r.Uniform() : Gauss(r)),
        ["half an integer, rarely"] = (Cause.Unknown, Die, r => r.Next(50_000) == 777 ? 2.5 : r.Next(1, 7)),
        ["ten times 0.1, by index"] = (Cause.TableOverrun, Law.DiscreteUniform(0, 9), r => Enumerable.Range(0, 10).ToArray()[Tenths(r)]),
        ["ten times 0.1, by count"] = (Cause.TableOverrun, Law.DiscreteUniform(1, 10), r => Tenths(r) + 1),
        ["weak autoregression"] = (Cause.Dependence, Normal, Chain(0, (last, r) => (0.03 * last) + (Math.Sqrt(1 - 0.0009) * Gauss(r)))),
        ["antithetic pairs"] = (Cause.Dependence, Unit, Batched(r => r.Uniform() is var u ? [u, 1 - u] : [])),
        ["Box-Muller trap, cached"] = (Cause.Dependence, Normal, Batched(r => Both(BoxMullerTrap(r)))),
        ["same size, new sign"] =
            (Cause.Dependence, Normal, Batched(r => Gauss(r) is var z ? [z, r.Next(2) == 0 ? -z : z * (1 + 1e-12)] : [])),
        ["third is the sum of two"] =
            (Cause.Dependence, Unit, Batched(r => (r.Uniform(), r.Uniform()) is var (u, v) ? [u, v, (u + v) % 1] : [])),
        ["die that never repeats"] = (Cause.Dependence, Die, Chain(1, (last, r) => Until(() => r.Next(1, 7), x => x != last))),
        ["stratified and shuffled"] =
            (Cause.Dependence, Unit, Batched(r => Shuffled(r, [.. Enumerable.Range(0, 1000).Select(i => (i + r.Uniform()) / 1000)]))),
        ["index out of range"] = (Cause.Exception, Die, r => NearMasses[r.Next(6)]),
        ["never accepts"] = (Cause.EndlessLoop, Unit, r => Until(r.Uniform, u => u > 2)),
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void It_is_refused_with_its_cause(string name)
    {
        (Cause cause, Law law, Func<Rng, double> sampler) = Cases[name];
        Verdict verdict = Check.Sampler(sampler, law);
        output.WriteLine(verdict.Message);
        Assert.Equal((VerdictStatus.Wrong, cause), (verdict.Status, verdict.Cause));

        bool hasNoDraws = cause is Cause.Exception or Cause.EndlessLoop or Cause.OtherGenerator
            || verdict.Seen.Contains("pas un nombre réel", StringComparison.Ordinal)
            || verdict.Seen.StartsWith("Tout va bien", StringComparison.Ordinal);
        Assert.Equal(hasNoDraws, verdict.Chart is null);
    }

    [Theory]
    [InlineData(0.02, 0.02)]
    [InlineData(0.5, 0.02)]
    [InlineData(0.5, 0.5)]
    [InlineData(0.8, 0.2)]
    public void A_cdf_off_by_a_hundredth_is_refused(double at, double reach)
    {
        // The CDF of the uniform law plus a tent of height 0.01, inverted.
        double Bent(double u) => u < at - reach || u > at + reach ? u
            : u < at + 0.01 ? at - reach + ((u - at + reach) * reach / (reach + 0.01))
            : at + ((u - at - 0.01) * reach / (reach - 0.01));

        Assert.All(Enumerable.Range(0, 2), seed => Assert.False(Check.Sampler(r => Bent(r.Uniform()), Unit, seed).Passed));
    }

    [Fact]
    public void A_mass_off_by_a_hundredth_is_refused() => Assert.False(Check.Sampler(r => r.Uniform() < 0.51, Law.Bernoulli(0.5)).Passed);

    [Fact]
    public void The_same_code_gets_the_same_words() =>
        Assert.Equal(Check.Sampler(r => 1.1 * Gauss(r), Normal).Message, Check.Sampler(r => 1.1 * Gauss(r), Normal).Message);

    private static int Tenths(Rng r)
    {
        double u = r.Uniform();
        int i = 0;
        for (double sum = 0.1; u >= sum; sum += 0.1)
        {
            i++;
        }

        return i;
    }
}
