using System.ComponentModel;
using System.Diagnostics;

namespace Simulation.Course;

/// <summary>
/// The time that a kernel takes, which other work on the machine does not change: its processor time while it has
/// something to compute, and the time that passes while all its threads sleep or wait.
/// </summary>
internal sealed class ProcessorClock(Process process)
{
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(250);

    /// <summary>If false, several cores at work count as one.</summary>
    public bool AddsCores { get; set; }

    /// <summary>Cancels the deadline when the time is up, unless something else has by then.</summary>
    public async Task WatchAsync(TimeSpan patience, CancellationTokenSource deadline)
    {
        TimeSpan spent = TimeSpan.Zero, before = Read().Used;
        while (spent < patience)
        {
            await Task.Delay(Tick, deadline.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            if (deadline.IsCancellationRequested)
            {
                return;
            }

            (TimeSpan now, bool isBusy) = Read();
            TimeSpan used = now - before;
            spent += !isBusy || (used > Tick && !AddsCores) ? Tick : used;
            before = now;
        }

        // Not awaited: the reader may resume within the call, and then waits for this task.
        _ = deadline.CancelAsync();
    }

    private (TimeSpan Used, bool IsBusy) Read()
    {
        try
        {
            process.Refresh();
            bool isBusy = process.Threads.Cast<ProcessThread>().Any(thread => thread.ThreadState
                is System.Diagnostics.ThreadState.Running or System.Diagnostics.ThreadState.Ready);
            return (process.TotalProcessorTime, isBusy);
        }
        catch (Exception e) when (e is InvalidOperationException or Win32Exception or NotSupportedException)
        {
            // The kernel has just ended, or the system does not tell: the time that passes is then all there is.
            return (TimeSpan.Zero, false);
        }
    }
}
