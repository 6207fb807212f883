using System.Diagnostics;
using Simulation.Notebooks.Runtime;

namespace Simulation.Notebooks.Exercises;

/// <summary>Runs a student's code under watch, and turns an exception or an endless loop into a verdict.</summary>
internal static class Sandbox
{
    /// <summary>The seconds of effort that one call may take, unless the caller says otherwise.</summary>
    public const double Patience = 5;

    /// <summary>The host that has one thread is the browser, whose interpreter is given this many seconds for one.</summary>
    private const double Slowness = 3;

    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(20);

    /// <summary>The body's own verdict, or that of its failure. Null when the body went to its end and had nothing to say.</summary>
    public static Verdict? Run(Func<Supervisor, Verdict?> body, double patience = Patience)
    {
        Work.ThrowIfStopped();
        if (Crashes.OfHistory() is { } stale)
        {
            return stale;
        }

        Supervisor supervisor = new();
        using MutedConsole muted = new();
        using Effort effort = new(supervisor, patience);
        Verdict? verdict = Alarm.HasOneThread ? RunHere(body, supervisor, effort) : RunAside(body, supervisor, effort);
        Work.ThrowIfStopped();
        return verdict;
    }

    private static Verdict? RunAside(Func<Supervisor, Verdict?> body, Supervisor supervisor, Effort effort)
    {
        Verdict? verdict = null;
        Worker worker = new(() => verdict = Attempt(body, supervisor));
        bool ended = false;
        try
        {
            // Effort is the processor time of the process, so a busy machine slows this clock as it slows the code.
            // Its floor ends a call that sleeps or is blocked, and its ceiling discounts the other cores.
            (TimeSpan used, long time) = (Environment.CpuUsage.TotalTime, Stopwatch.GetTimestamp());
            while (!supervisor.IsAbandoned && !(ended = worker.Join(Tick)))
            {
                double floor = Tick.TotalSeconds / (worker.IsWaiting ? 5 : 100);
                double ceiling = Stopwatch.GetElapsedTime(time).TotalSeconds;
                TimeSpan before = used;
                (used, time) = (Environment.CpuUsage.TotalTime, Stopwatch.GetTimestamp());
                effort.Spend(Math.Max(floor, Math.Min((used - before).TotalSeconds, ceiling)));
            }
        }
        finally
        {
            if (!ended)
            {
                supervisor.Abandon();
                worker.Interrupt();
            }
        }

        return ended ? verdict : verdict ?? Crashes.Stuck(supervisor);
    }

    private static Verdict? RunHere(Func<Supervisor, Verdict?> body, Supervisor supervisor, Effort effort)
    {
        long before = Stopwatch.GetTimestamp();
        supervisor.OnPoll = () =>
        {
            if (Stopwatch.GetElapsedTime(before) is var elapsed && elapsed > Tick)
            {
                // A tab that was put to sleep has made no effort.
                before = Stopwatch.GetTimestamp();
                effort.Spend(Math.Min(elapsed.TotalSeconds, 1) / Slowness);
            }
        };
        return Attempt(body, supervisor);
    }

    private static Verdict? Attempt(Func<Supervisor, Verdict?> body, Supervisor supervisor)
    {
        Leash? outer = Leash.Current;
        Leash.Current = supervisor;
        try
        {
            return body(supervisor);
        }
        catch (Exception thrown)
        {
            return Crashes.Explain(thrown, supervisor);
        }
        finally
        {
            Leash.Current = outer;
        }
    }
}
