namespace Simulation.Notebooks.Runtime;

/// <summary>
/// Tells the loops of the cells to ask whether they must end. It is raised only while some code has been told to, so a loop
/// normally pays one read a turn. With a single thread, a loop asks at its own <see cref="Pace"/>.
/// </summary>
internal static class Alarm
{
    private static int raisers;

    /// <summary>Set by <see cref="UseOneThread"/>.</summary>
    public static bool HasOneThread { get; private set; }

    /// <summary>True if the code on this thread has been told to end.</summary>
    public static bool IsDue => Work.Cancellation?.Invoke().IsCancellationRequested == true || Leash.Current is { MustEnd: true };

    /// <summary>For a host with no second thread, as long as the result is not disposed.</summary>
    public static IDisposable UseOneThread()
    {
        HasOneThread = true;
        Pace.Reset();
        IDisposable raised = Raise();
        return new Undo(() =>
        {
            HasOneThread = false;
            raised.Dispose();
        });
    }

    public static IDisposable Raise()
    {
        Count(+1);
        return new Undo(() => Count(-1));
    }

    private static void Count(int change)
    {
        lock (Undo.Gate)
        {
            raisers += change;
            Work.OnPoll = raisers > 0 ? Leash.PollCurrent : null;
            CellGuards.IsAlarmed = raisers > 0;
        }
    }

    private sealed class Undo(Action action) : IDisposable
    {
        public static readonly Lock Gate = new();

        private Action? pending = action;

        public void Dispose() => Interlocked.Exchange(ref pending, null)?.Invoke();
    }
}
