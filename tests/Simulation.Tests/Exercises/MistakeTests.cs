using Simulation.Notebooks;
using Simulation.Notebooks.Exercises;
using Simulation.Notebooks.Html;
using static Simulation.Tests.Exercises.Students;

namespace Simulation.Tests.Exercises;

/// <summary>A listed mistake is named in an answer that makes it in another way, and not in an answer that makes another.</summary>
public class MistakeTests
{
    private static readonly Dictionary<string, (Func<Verdict> Listed, Func<Verdict> Same, Func<Verdict> Other)> Cases = new()
    {
        ["number"] = (() => Check.Number(16.0 / 9, 3.5), () => Check.Number(1.778, 3.5), () => Check.Number(1.8, 3.5)),
        ["number near the answer"] = (() => Check.Number(7001, 7000), () => Check.Number(7001.0001, 7000), () => Check.Number(7002, 7000)),
        ["function"] = (() => Check.Cdf(x => x * x, Exp2), () => Check.Cdf(x => Math.Pow(-x, 2), Exp2), () => Check.Cdf(x => x * x * 1.01, Exp2)),
        ["draws"] = (
            () => Check.Sampler(r => Math.Sqrt(r.Uniform()), Unit),
            () => Check.Sampler(r => Math.Max(r.Uniform(), r.Uniform()), Unit),
            () => Check.Sampler(r => Math.Pow(r.Uniform(), 0.48), Unit)),
        ["coordinate"] = (
            () => Check.Pair(r => (Exp(r), r.Uniform()), Unit, Unit),
            () => Check.Pair(r => (2 * Exp2.Sample(r), r.Uniform()), Unit, Unit),
            () => Check.Pair(r => (r.Uniform(), Exp(r)), Unit, Unit)),
        ["points"] = (() => Square(u => (u, u)), () => Square(u => (1 - u, 1 - u)), () => Square(u => (u, 1 - u))),
        ["bias"] = (() => Check.Estimator(Exp, 3), () => Check.Estimator(r => 2 * r.Uniform(), 3), () => Check.Estimator(r => 1.1 * Exp(r), 3)),
        ["variance"] = (
            () => Check.Estimator(Exp, 1, 0.1), () => Check.Estimator(r => 1 + Gauss(r), 1, 0.1), () => Check.Estimator(r => 2 * r.Uniform(), 1, 0.1)),
        ["endless"] = (
            () => Check.Sampler(r => Until(r.Uniform, u => u > 2), Unit),
            () => Check.Sampler(r => Until(r.Uniform, u => u < 0), Unit),
            () => Check.Sampler(_ => throw new FormatException(), Unit)),
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void It_is_known_by_what_it_gives(string name)
    {
        string seal = Cases[name].Listed().Fingerprint!;
        Assert.EndsWith("Piste : la voici.", Cases[name].Same().Mistake(seal, "la voici.").Message);
        Verdict other = Cases[name].Other().Mistake(seal, "la voici.");
        Assert.Equal(VerdictStatus.Wrong, other.Status);
        Assert.NotEqual(Cause.Listed, other.Cause);
    }

    [Fact]
    public void It_outlives_a_compound_check_and_replaces_the_guess() => Assert.EndsWith(
        "Piste : le signe.", Check.All(Check.Number(1, 1), Check.Number(-3, 3)).Mistake(Check.Seal(-3), "le signe.").Mistake("abîmé", "non.").Message);

    [Fact]
    public void Two_that_fit_as_well_are_both_left_unsaid() =>
        Assert.Null(Check.Number(-3, 3).Mistake(Check.Seal(-3.001), "l'une.").Mistake(Check.Seal(-2.999), "l'autre.").Hint);

    [Fact]
    public void A_sentence_with_no_seal_spares_right_answers_and_exceptions()
    {
        Assert.Equal(Cause.Listed, Check.Number(2, 7).Mistake("ce cas.").Cause);
        Assert.Null(Check.Number(7, 7).Mistake("ce cas.").Hint);
        Assert.Equal(Cause.Exception, Check.Number(() => throw new FormatException(), 7).Mistake("ce cas.").Cause);
    }

    [Fact]
    public void The_page_marks_the_sentence_alone_and_keeps_it_text()
    {
        static string Html(Verdict verdict) => ((IHtmlView)verdict).ToHtml();
        Assert.Contains("<span data-mistake=\"\">a &lt; b.</span>", Html(Check.Number(2, 7).Mistake("a < b.")));
        Assert.Contains("<span data-mistake=\"\">Raté.</span>", Html(Check.All(Check.Number(1, 1), Check.That(() => false, "Raté."))));
        Assert.DoesNotContain("data-mistake", Html(Check.Number(5, 12.7)) + Html(Check.Number(1, 1)) + Html(Check.Number(1, "abîmé")));
    }

    [Fact]
    public void An_inversion_shows_a_rounded_constant_and_lets_other_methods_be()
    {
        Law cube = Law.Beta(3, 1);
        Assert.Equal(Cause.Precision, Check.Inversion(r => Math.Pow(1 - r.Uniform(), 0.333), cube).Cause);
        Assert.True(Check.Inversion(r => Math.Cbrt(1 - r.NextDouble()), cube).Passed);
        Assert.True(Check.Inversion(r => Math.Cbrt((r.Uniform() + 0.003) % 1), cube).Passed);
    }

    private static Verdict Square(Func<double, (double, double)> point) => Check.Point(r => point(r.Uniform()), (_, _) => true, 0, 1, 0, 1);
}
