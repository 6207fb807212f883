namespace Simulation.Notebooks.Runtime;

/// <summary>
/// With one thread, how many turns a loop may take before it asks whether it must end. The clock costs dozens of
/// quick turns, so each loop and function has a count of its own, which grows only while its turns prove quick.
/// </summary>
internal static class Pace
{
    // A field, and no static constructor: it is read at each turn of each loop.
    internal static int[]? TurnsLeft;

    // Loops take the counts in rotation. Two that share one are far apart.
    private const int Counts = 4096;
    private const int MaxTurns = 500;
    private const int QuickMilliseconds = 2;

    private static (int Turns, long Time)[]? last;
    private static int taken;
    private static long lastPoll;

    public static int NewCount() => taken = (taken + 1) % Counts;

    /// <summary>Before each cell: the same function may now be given a larger array.</summary>
    public static void Reset() => (TurnsLeft, last) = (new int[Counts], new (int, long)[Counts]);

    public static void Poll(int count)
    {
        long now = Environment.TickCount64;
        if (now != lastPoll)
        {
            Work.ThrowIfStopped();
        }

        (int turns, long before) = last![count];
        turns = now - before > QuickMilliseconds ? 0 : Math.Min((2 * turns) + 1, MaxTurns);
        (TurnsLeft![count], last[count], lastPoll) = (turns, (turns, now), now);
    }
}
