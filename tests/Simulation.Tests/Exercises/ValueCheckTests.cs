using Simulation.Notebooks;
using Simulation.Notebooks.Charts;
using Simulation.Notebooks.Exercises;
using Xunit.Abstractions;
using static Simulation.Tests.Exercises.Students;

namespace Simulation.Tests.Exercises;

/// <summary>Numbers, arrays, functions and seals. A null cause means that the answer is right.</summary>
public class ValueCheckTests(ITestOutputHelper output)
{
    private static readonly string Cauchy95 = Check.Seal(12.7062047362);
    private static readonly string Lehmer = Check.Seal(x => 16807 * x % int.MaxValue, 1, 16807, 282475249, 1622650073);
    private static readonly Law Tosses = Law.Finite([0.0, 1, 2], [1.0, 2, 1]);

    private static readonly Dictionary<string, (Cause? Cause, Func<Verdict> Run)> Cases = new()
    {
        ["computed number"] = (null, () => Check.Number(() => Math.Tan(0.475 * Math.PI), Cauchy95)),
        ["six digits"] = (null, () => Check.Number(12.7062, Cauchy95)),
        ["on the edge of the tolerance"] = (null, () => Check.Number(0.76, 0.75, tolerance: 0.01)),
        ["infinite mean"] = (null, () => Check.Number(double.PositiveInfinity, Check.Seal(double.PositiveInfinity))),
        ["finite for infinite"] = (Cause.Unknown, () => Check.Number(1e300, double.PositiveInfinity)),
        ["too few digits"] = (Cause.Precision, () => Check.Number(12.7, Cauchy95)),
        ["near by chance"] = (Cause.Unknown, () => Check.Number(6, 215.0 / 36)),
        ["opposite"] = (Cause.Sign, () => Check.Number(-12.7062, Cauchy95)),
        ["inverse"] = (Cause.Inverse, () => Check.Number(4.0 / 3, 0.75)),
        ["contrary event"] = (Cause.Complement, () => Check.Number(0.25, 0.75)),
        ["double"] = (Cause.Scale, () => Check.Number(25.4124, Cauchy95)),
        ["deviation for variance"] = (Cause.Square, () => Check.Number(Math.Sqrt(1.49), 1.49)),
        ["rounded down"] = (Cause.OffByOne, () => Check.Number(3_094_508, Check.Seal(3_094_509))),
        ["integer quotient"] = (Cause.IntegerDivision, () => Check.Number(9 / 4, 2.25)),
        ["inverse, or four times too small"] = (Cause.Unknown, () => Check.Number(0.5, 2)),
        ["near, but not a rounding"] = (Cause.Unknown, () => Check.Number(17768.0 / 32767, 17768.0 / 32768)),
        ["one less, but not a count"] = (Cause.Unknown, () => Check.Number(11.7062, Cauchy95)),
        ["unrelated"] = (Cause.Unknown, () => Check.Number(5, Cauchy95)),

        ["running sums"] = (null, () => Check.Numbers([0.2, 0.2 + 0.1, 1], Check.Seal(0.2, 0.3, 1))),
        ["integers"] = (null, () => Check.Numbers(() => new[] { 4, 5, 2 }, new[] { 4.0, 5, 2 })),
        ["one wrong cell"] = (Cause.Unknown, () => Check.Numbers([0.2, 0.4, 1], Check.Seal(0.2, 0.3, 1))),
        ["decimal commas"] = (Cause.DecimalComma, () => Check.Numbers([0, 2, 0, 3, 1], Check.Seal(0.2, 0.3, 1))),
        ["short array"] = (Cause.Length, () => Check.Numbers([0.2, 0.3], Check.Seal(0.2, 0.3, 1))),

        ["CDF"] = (null, () => Check.Cdf(x => x < 0 ? 0 : 1 - Math.Exp(-2 * x), Exp2)),
        ["step CDF"] = (null, () => Check.Cdf(x => x < 0 ? 0 : x < 1 ? 0.25 : x < 2 ? 0.75 : 1, Tosses)),
        ["CDF without its left part"] = (Cause.MissingEnd, () => Check.Cdf(x => 1 - Math.Exp(-2 * x), Exp2)),
        ["left-continuous CDF"] = (Cause.Threshold, () => Check.Cdf(x => x <= 0 ? 0 : x <= 1 ? 0.25 : x <= 2 ? 0.75 : 1, Tosses)),
        ["survival for CDF"] = (Cause.Complement, () => Check.Cdf(Exp2.Survival, Exp2)),
        ["Cauchy quantile"] = (null, () => Check.Quantile(u => Math.Tan(Math.PI * (u - 0.5)), Law.Cauchy(0, 1))),
        ["quantile by bisection"] = (null, () => Check.Quantile(u => Bisect(Normal.Cdf, u, -10, 10, 1e-7), Normal)),
        ["bracket too short"] = (Cause.Stuck, () => Check.Quantile(u => Bisect(Exp2.Cdf, u, 0, 2, 1e-9), Exp2)),
        ["rounded constant"] = (Cause.Precision, () => Check.Function(x => 0.333 * x, x => x / 3, 1, 2)),
        ["step quantile"] = (null, () => Check.Quantile(u => u <= 1.0 / 3 ? -1 : u <= 0.5 ? 0 : 1, ThreePoints)),
        ["strict step quantile"] = (Cause.Threshold, () => Check.Quantile(u => u < 0.25 ? 0 : u < 0.75 ? 1 : 2, Tosses)),
        ["quantile of 1 - u"] = (Cause.Complement, () => Check.Quantile(u => -Math.Log(u) / 2, Exp2)),
        ["density, open ends"] = (null, () => Check.Density(x => x is > 0 and < 1 ? 3 * x * x : 0, Law.Beta(3, 1))),
        ["masses"] = (null, () => Check.Density(k => NearMasses[(int)k - 1], Near)),
        ["density not normalised"] = (Cause.Scale, () => Check.Density(x => x is > 0 and < 1 ? x * x : 0, Law.Beta(3, 1))),
        ["function"] = (null, () => Check.Function(x => (x - 1) * (x + 1), x => (x * x) - 1, 1, 2)),
        ["recurrence"] = (null, () => Check.Function(x => 16807 * (long)x % int.MaxValue, Lehmer)),
        ["recurrence that overflows"] = (Cause.Unknown, () => Check.Function(x => 16807 * (int)x % int.MaxValue, Lehmer)),
        ["recurrence off by one"] = (Cause.OffByOne, () => Check.Function(x => (16807 * (long)x % int.MaxValue) + 1, Lehmer)),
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
    }

    [Fact]
    public void A_function_is_told_where_it_differs_and_not_what_was_expected()
    {
        Verdict verdict = Check.Function(x => x == 3 ? 10 : 111 * x, Check.Seal(x => 111 * x, 1, 2, 3, 4));
        Assert.Contains("En x = 3, votre fonction vaut 10", verdict.Message);
        Assert.DoesNotContain("333", verdict.Message);
        Assert.DoesNotContain(333, Figure.Behind(verdict.Chart!)!.Layers.SelectMany(layer => layer.Y));
    }

    [Fact]
    public void A_seal_gives_back_its_numbers_exactly()
    {
        double[] values = [0, -1.5, double.Epsilon, double.MaxValue, double.NegativeInfinity];
        Assert.Equal(values, ((Expected)Check.Seal(values)).Values);
    }

    [Fact]
    public void A_seal_written_in_a_notebook_still_opens() => Assert.True(Check.Number(12.706, "avbMBf7E9MaRzF4-").Passed);

    [Fact]
    public void A_damaged_seal_is_blamed_on_the_check()
    {
        string[] damaged =
            ["", "12.7", "é<>", Cauchy95[1..], Cauchy95 + "AAAA", Cauchy95[..8] + (Cauchy95[8] == 'A' ? 'B' : 'A') + Cauchy95[9..]];
        Assert.All(damaged, seal => Assert.Equal(Cause.BadCheck, Check.Number(12.7062, seal).Cause));
    }

    [Fact]
    public void Nothing_and_NaN_cannot_be_sealed()
    {
        Assert.Throws<ParameterException>(() => Check.Seal());
        Assert.Throws<ParameterException>(() => Check.Seal(double.NaN));
        Assert.Throws<ParameterException>(() => Check.Seal(Math.Sqrt, -1));
    }
}
