using Simulation.Notebooks;
using Simulation.Notebooks.Exercises;
using static Simulation.Tests.Exercises.Students;

namespace Simulation.Tests.Exercises;

/// <summary>These tests set the Stop token and the console, which belong to the whole process.</summary>
[CollectionDefinition(nameof(SandboxTests), DisableParallelization = true)]
[Collection(nameof(SandboxTests))]
public class SandboxTests
{
    private static readonly TimeSpan Generous = TimeSpan.FromSeconds(60);

    [Fact]
    public void The_Poisson_search_that_never_ends_is_refused_by_time()
    {
        using CancellationTokenSource release = new();
        Thread? worker = null;
        double Search(Rng r)
        {
            worker = Thread.CurrentThread;
            double u = r.Uniform(), p = Math.Exp(-800), k = 0;
            for (double sum = p; u > sum && !release.IsCancellationRequested; sum += p)
            {
                p *= 800 / ++k;
            }

            return k;
        }

        Verdict verdict = Check.Sampler(Search, Law.Poisson(800));
        ThreadPriority priority = worker!.Priority;
        release.Cancel();
        Assert.Equal((Cause.EndlessLoop, ThreadPriority.Lowest), (verdict.Cause, priority));
        Assert.True(worker.Join(Generous));
    }

    [Fact]
    public void A_recursion_that_never_accepts_does_not_overflow_the_stack()
    {
        static double Again(Rng r) => r.Uniform() > 2 ? 0 : 1 + Again(r);

        Assert.Contains("s'appelle elle-même", Check.Sampler(Again, Unit).Message);
    }

    [Fact]
    public void Catching_the_budget_does_not_hide_the_loop()
    {
        static double Stubborn(Rng r)
        {
            try
            {
                return Until(r.Uniform, u => u > 2);
            }
            catch (InvalidOperationException)
            {
                return 0.5;
            }
        }

        Assert.Equal(Cause.EndlessLoop, Check.Sampler(Stubborn, Unit).Cause);
    }

    [Fact]
    public void Stop_passes_through_a_loop_that_never_draws()
    {
        using CancellationTokenSource stop = new(), release = new();
        Thread? worker = null;
        Work.Cancellation = () => stop.Token;
        try
        {
            Assert.Throws<OperationCanceledException>(() => Check.Number(
                () =>
                {
                    worker = Thread.CurrentThread;
                    stop.Cancel();
                    return Until(() => 1.0, _ => release.IsCancellationRequested);
                },
                1));
        }
        finally
        {
            Work.Cancellation = null;
            release.Cancel();
        }

        Assert.True(worker!.Join(Generous));
    }

    [Fact]
    public void A_cancellation_that_is_not_Stop_is_the_students_exception() =>
        Assert.Equal(Cause.Exception, Check.Sampler(_ => throw new OperationCanceledException(), Unit).Cause);

    [Fact]
    public void What_checked_code_prints_is_dropped()
    {
        TextWriter before = Console.Out;
        using StringWriter console = new();
        Console.SetOut(console);
        try
        {
            Verdict verdict = Check.Number(
                () =>
                {
                    Console.WriteLine("during");
                    return 1;
                },
                1);
            Console.Write("after");
            Assert.Equal((true, "after"), (verdict.Passed, console.ToString()));
        }
        finally
        {
            Console.SetOut(before);
        }
    }
}
