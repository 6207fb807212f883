using Simulation.Notebooks;
using Simulation.Notebooks.Exercises;
using static Simulation.Tests.Exercises.Students;

namespace Simulation.Tests.Exercises;

public class HiddenArgumentTests
{
    private static readonly string Moments = Check.Seal(Arguments, a => a.Xs.Average(x => Math.Pow(x, a.K)));
    private static readonly string Powers = Check.Seal(Arguments, a => a.Xs.Select(x => Math.Pow(x, a.K)));

    [Fact]
    public void A_function_that_ignores_a_parameter_is_refused()
    {
        Assert.True(Check.Calls(Arguments, a => a.Xs.Sum(x => Math.Pow(x, a.K) / a.Xs.Length), Moments).Passed);
        Assert.Equal(VerdictStatus.Wrong, Check.Calls(Arguments, a => a.Xs.Average(x => x * x), Moments).Status);
        Assert.Equal(VerdictStatus.NotDone, Check.Calls(Arguments, _ => double.NaN, Moments).Status);
    }

    [Fact]
    public void Arrays_are_compared_call_by_call()
    {
        Assert.True(Check.Calls(Arguments, a => Array.ConvertAll(a.Xs, x => Math.Pow(x, a.K)), Powers).Passed);
        Assert.Equal(Cause.Length, Check.Calls(Arguments, a => a.Xs[1..], Powers).Cause);
        Assert.Equal(Cause.Sign, Check.Calls(Arguments, a => a.Xs.Select(x => -Math.Pow(x, a.K)), Powers).Cause);
        Assert.Equal(VerdictStatus.NotDone, Check.Calls(Arguments, _ => Array.Empty<int>(), Powers).Status);
        Assert.Equal(Cause.BadCheck, Check.Calls(Arguments, a => a.Xs, Check.Seal(0.5, 1)).Cause);
    }

    [Fact]
    public void A_failing_call_is_quoted_as_it_was_made_and_without_its_answer()
    {
        Verdict verdict = Check.Calls(_ => new { xs = new[] { 1.5, -2 }, k = 3 }, a => a.xs[0] = 7, Check.Seal(4321));
        Assert.Contains("Pour xs = [1.5, -2], k = 3, votre fonction rend 7", verdict.Message);
        Assert.DoesNotContain("4321", verdict.Message);
    }

    [Fact]
    public void Each_trial_counts_and_so_does_its_risk()
    {
        static Verdict Try(Func<Rng, double, double> draw) =>
            Check.Each(h => h.InTurn(2, 3), rate => Check.Sampler(r => draw(r, rate), Law.Exponential(rate)));
        Assert.StartsWith("Faux. Essai avec 3.", Try((r, _) => Exp(r) / 2).Message);
        Assert.Equal(24e-8, Try((r, rate) => Exp(r) / rate).FalseAlarm, 1e-12);
    }

    [Fact]
    public void A_hidden_parameter_opens_and_a_sealed_answer_does_not()
    {
        Assert.True(Check.With(Check.Hide(0.3), p => Check.Number(p, 0.3)).Passed);
        Assert.Equal(Cause.BadCheck, Check.With(Check.Seal(0.3), p => Check.Number(p, 0.3)).Cause);
    }

    [Fact]
    public void Arguments_stay_in_their_ranges() => Assert.All(Enumerable.Range(0, 500).Select(trial => new Hidden(trial)), h =>
    {
        Assert.InRange(h.Whole(-2, 1), -2, 1);
        Assert.InRange(h.Real(0, 1), 0.001, 0.999);
        Assert.InRange(h.Real(1e-5, 2e-5), 1.001e-5, 1.999e-5);
        double[] masses = h.Probabilities(h.Whole(1, 20));
        Assert.Equal(1, masses.Sum(), 1e-12);
        Assert.All(masses, mass => Assert.True(mass > 0));
    });

    private static (double[] Xs, int K) Arguments(Hidden h) => (h.Reals(h.Whole(3, 8), -5, 5), h.Whole(1, 4));
}
