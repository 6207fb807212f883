using Simulation.Notebooks;
using Simulation.Notebooks.Exercises;
using Simulation.Notebooks.Html;
using static Simulation.Tests.Exercises.Students;

namespace Simulation.Tests.Exercises;

public class VerdictTests
{
    [Fact]
    public void Every_skeleton_means_not_done() => Assert.All(
        [
            Check.Sampler(_ => double.NaN, Exp2),
            Check.Sampler(_ => throw new NotImplementedException(), Die),
            Check.Sampler(r => Todo<int>(r.Uniform()), Die),
            Check.Pair(_ => (double.NaN, double.NaN), Normal, Normal),
            Check.Point(_ => (double.NaN, double.NaN), (_, _) => true, 0, 1, 0, 1),
            Check.Sample((_, _) => Array.Empty<double>(), Exp2),
            Check.Sample((_, _) => (int[]?)null, Die),
            Check.Number(double.NaN, 1),
            Check.Number(() => Todo<long>(0), 1),
            Check.Numbers(Array.Empty<int>(), Check.Seal(1, 2)),
            Check.Numbers([double.NaN, double.NaN], Check.Seal(1, 2)),
            Check.Cdf(_ => double.NaN, Exp2),
            Check.Estimator(_ => double.NaN, 1),
            Check.Estimator(_ => double.NaN, Exp2, 30, 1),
            Check.That(() => Todo<bool>(0), "non"),
        ],
        verdict => Assert.Equal((VerdictStatus.NotDone, false), (verdict.Status, verdict.Passed)));

    [Fact]
    public void A_bad_check_cell_gives_a_verdict_too() => Assert.All(
        [
            Check.Sampler(null!, Exp2),
            Check.Sampler(Exp, null!),
            Check.Sample((r, n) => Exp2.Sample(r, n), Exp2, size: 0),
            Check.Point(r => (r.Uniform(), r.Uniform()), (_, _) => true, 1, 0, 0, 1),
            Check.Number(1, double.NaN),
            Check.Number(1, 1, tolerance: -1),
            Check.Function(x => x, _ => throw new InvalidOperationException(), 0, 1),
            Check.Estimator(Exp, 1, maxVariance: -1),
            Check.All(),
            Check.All(null!, null!),
        ],
        verdict => Assert.Equal((VerdictStatus.Wrong, Cause.BadCheck), (verdict.Status, verdict.Cause)));

    [Fact]
    public void The_first_part_that_is_not_right_decides()
    {
        (Verdict right, Verdict wrong, Verdict todo) = (Check.Number(1, 1), Check.That(() => false, "Raté."), Check.Number(double.NaN, 1));
        Assert.True(Check.All(right, right).Passed);
        Assert.Equal(VerdictStatus.NotDone, Check.All(right, todo, wrong).Status);
        Assert.Equal("Faux. Partie 2 sur 3 (ce qui précède est juste). Raté.", Check.All(right, wrong, todo).Message);
    }

    [Theory]
    [InlineData(1, "right", "Juste")]
    [InlineData(2, "wrong", "Faux")]
    [InlineData(double.NaN, "todo", "À faire")]
    public void The_status_is_given_in_words(double answer, string key, string word)
    {
        Verdict verdict = Check.Number(answer, 1);
        Assert.StartsWith($"<div data-verdict=\"{key}\"", ((IHtmlView)verdict).ToHtml());
        Assert.Contains(word, ((IHtmlView)verdict).ToHtml());
        Assert.StartsWith(word, verdict.ToString());
    }

    [Fact]
    public void The_text_of_an_exception_stays_text()
    {
        string html = ((IHtmlView)Check.Sampler(_ => throw new FormatException("<script>"), Exp2)).ToHtml();
        Assert.Contains("&lt;script&gt;", html);
        Assert.DoesNotContain("<script", html);
    }

    private static T Todo<T>(double ignored) => throw new NotImplementedException($"{ignored}");
}
