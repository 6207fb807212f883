using Simulation.Notebooks;
using Simulation.Notebooks.Exercises;
using Xunit.Abstractions;
using static Simulation.Tests.Exercises.Students;

namespace Simulation.Tests.Exercises;

/// <summary>Pairs, points, whole samples and estimators. A null cause means that the answer is right.</summary>
public class CompoundCheckTests(ITestOutputHelper output)
{
    // E exp(U) = e − 1. One draw has variance 0.242, and an antithetic pair 0.00391.
    private const double Integral = Math.E - 1;

    private static readonly Dictionary<string, (Cause? Cause, Func<Verdict> Run)> Cases = new()
    {
        ["Box-Muller"] = (null, () => Check.Pair(BoxMuller, Normal, Normal)),
        ["whole and fractional parts"] = (null, () => Check.Pair(r => 6 * r.Uniform() is var x ? ((int)x + 1, x % 1) : default, Die, Unit)),
        ["Box-Muller trap"] = (Cause.Dependence, () => Check.Pair(BoxMullerTrap, Normal, Normal)),
        ["uncorrelated pair"] =
            (Cause.Dependence, () => Check.Pair(r => Gauss(r) is var z ? (z, r.Next(2) == 0 ? z : -z) : default, Normal, Normal)),
        ["linked dice"] =
            (Cause.Dependence, () => Check.Pair(r => r.Next(1, 7) is var x ? (x, r.Uniform() < 0.02 ? x : r.Next(1, 7)) : default, Die, Die)),
        ["wrong second law"] = (Cause.RateForMean, () => Check.Pair(r => (Gauss(r), 2 * Exp(r)), Normal, Exp2)),

        ["disc by its radius"] = (null, () => Disc(r => Math.Sqrt(r.Uniform()))),
        ["disc without the root"] = (Cause.Unknown, () => Disc(r => r.Uniform())),
        ["disc slightly too small"] = (Cause.Unknown, () => Disc(r => 0.98 * Math.Sqrt(r.Uniform()))),
        ["disc too large"] = (Cause.Unknown, () => Disc(r => 1.001 * Math.Sqrt(r.Uniform()))),

        ["sample"] = (null, () => Check.Sample((r, n) => Exp2.Sample(r, n), Exp2)),
        ["list of 40 integers"] =
            (null, () => Check.Sample((r, _) => Enumerable.Range(0, 40).Select(_ => r.Next(1, 7)).ToList(), Die, size: 40)),
        ["sorted sample"] = (Cause.Sorted, () => Check.Sample((r, n) => Exp2.Sample(r, n).Order(), Exp2)),
        ["sorted dice"] = (Cause.Sorted, () => Check.Sample((r, n) => Die.Sample(r, n).OrderDescending(), Die)),
        ["one draw copied"] = (Cause.OneDrawCopied, () => Check.Sample((r, n) => Enumerable.Repeat(r.Next(1, 7), n), Die)),
        ["one value short"] = (Cause.Length, () => Check.Sample((r, n) => Exp2.Sample(r, n - 1), Exp2)),
        ["size ignored"] = (Cause.Length, () => Check.Sample((r, _) => Exp2.Sample(r, 100), Exp2)),
        ["even sizes only"] = (Cause.Length, () => Check.Sample((r, n) => Normal.Sample(r, n / 2 * 2), Normal)),
        ["n trials, not n points"] =
            (Cause.Length, () => Check.Sample((r, n) => Unit.Sample(r, n).Where(x => r.Uniform() < x), Law.Beta(2, 1))),
        ["last cell unfilled"] = (Cause.UnfilledCell, () => Check.Sample((r, n) => Exp2.Sample(r, n - 1).Append(0), Exp2)),
        ["first coin unfilled"] =
            (Cause.UnfilledCell, () => Check.Sample((r, n) => Law.Bernoulli(0.1).Sample(r, n - 1).Prepend(0), Law.Bernoulli(0.1))),
        ["exact frequencies"] = (Cause.Dependence, () =>
            Check.Sample((r, n) => Shuffled(r, [.. Enumerable.Range(0, n).Select(i => i % 2.0)]), Law.Bernoulli(0.5))),

        ["antithetic mean"] = (null, () => Check.Estimator(r => Antithetic(r.Uniform()), Check.Seal(Integral), 0.004)),
        ["mean of 10 000"] = (null, () => Check.Estimator(r => Sum(10_000, () => Math.Exp(r.Uniform())) / 10_000, Integral, 0.243e-4)),
        ["library mean"] = (null, () => Check.Estimator(r => MonteCarlo.Mean(Unit, Math.Exp, 10_000, r).Value, Integral, 0.243e-4)),
        ["rare event"] = (null, () => Check.Estimator(r => r.Uniform() < 1e-4 ? 1 : 0, 1e-4)),
        ["independent for antithetic"] =
            (Cause.Variance, () => Check.Estimator(r => Sum(2, () => Math.Exp(r.Uniform())) / 2, Integral, 0.004)),
        ["crude rare event"] = (Cause.Variance, () => Check.Estimator(r => r.Uniform() < 1.7e-4 ? 1 : 0, 1.7e-4, 1e-6)),
        ["sum for mean"] = (Cause.Scale, () => Check.Estimator(r => 2 * Antithetic(r.Uniform()), Integral, 0.004)),
        ["answer written in"] = (Cause.OtherGenerator, () => Check.Estimator(_ => Integral, Integral, 0.004)),

        ["corrected maximum"] = (null, () => Check.Estimator(xs => xs.Max() * 31 / 30, Unit, 30, 1, 0.0011)),
        ["inverse of the mean"] = (null, () => Check.Estimator(xs => 1 / xs.Average(), Exp2, 30, 2, maxBias: 0.07)),
        ["plain maximum"] = (Cause.Bias, () => Check.Estimator(xs => xs.Max(), Unit, 30, 1, 0.0011)),
        ["twice the mean"] = (Cause.Variance, () => Check.Estimator(xs => 2 * xs.Average(), Unit, 30, 1, 0.0011)),
        ["data ignored"] = (Cause.Unknown, () => Check.Estimator(_ => 1, Unit, 30, 1)),
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void It_gets_its_verdict(string name)
    {
        (Cause? cause, Func<Verdict> run) = Cases[name];
        Verdict verdict = run();
        output.WriteLine(verdict.Message);
        Assert.Equal((cause is null ? VerdictStatus.Right : VerdictStatus.Wrong, cause ?? Cause.Unknown), (verdict.Status, verdict.Cause));
        Assert.Equal(cause is null or Cause.Length or Cause.OtherGenerator || name == "data ignored", verdict.Chart is null);
    }

    [Fact]
    public void The_second_coordinate_is_called_Y() =>
        Assert.Contains("vérifient Y", Check.Pair(r => (r.Uniform(), 2 * Exp(r)), Unit, Exp2).Message);

    private static double Antithetic(double u) => (Math.Exp(u) + Math.Exp(1 - u)) / 2;

    private static Verdict Disc(Func<Rng, double> radius) => Check.Point(
        r => (radius(r), Math.Tau * r.Uniform()) is var (rho, angle) ? (rho * Math.Cos(angle), rho * Math.Sin(angle)) : default,
        (x, y) => (x * x) + (y * y) <= 1, -1, 1, -1, 1);
}
