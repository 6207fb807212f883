using System.Runtime.InteropServices;
using Simulation.Notebooks.Runtime;

namespace Simulation.Notebooks.Exercises;

/// <summary>
/// The thread of a student's code. The guards of a cell end it on request. Code that has none, such as a wait or a loop in a dll, cannot be
/// ended: the only means, ControlledExecution, now and then takes the whole process down on Unix. It is left at the lowest priority.
/// </summary>
internal sealed class Worker
{
    // No larger: an endless recursion fills it, then unwinds it frame by frame.
    private const int StackSize = 16 << 20;

    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);

    private readonly Thread thread;
    private IDisposable? alarm;
    private volatile int linuxId;

    public Worker(Action body)
    {
        thread = new(Run, StackSize) { IsBackground = true, Name = "Check" };
        thread.Start();

        void Run()
        {
            linuxId = LinuxId();
            body();
            Interlocked.Exchange(ref alarm, null)?.Dispose();
        }
    }

    public bool IsWaiting => thread.ThreadState.HasFlag(ThreadState.WaitSleepJoin);

    /// <summary>Makes the loops of the code ask their supervisor, until the thread ends, and waits a moment for that.</summary>
    public void Interrupt()
    {
        alarm = Alarm.Raise();
        if (Join(Grace))
        {
            Interlocked.Exchange(ref alarm, null)?.Dispose();
        }
        else
        {
            Demote();
        }
    }

    public bool Join(TimeSpan timeout) => thread.Join(timeout);

    /// <summary>Does nothing if the thread has ended.</summary>
    private void Demote()
    {
        try
        {
            thread.Priority = ThreadPriority.Lowest;

            // Linux ignores that priority, but lets each thread have its own niceness.
            if (linuxId > 0 && thread.IsAlive)
            {
                _ = SetPriority(0, linuxId, 19);
            }
        }
        catch (Exception gone) when (gone is ThreadStateException or DllNotFoundException)
        {
            // Either the thread is over or the system offers no way: nothing more can be done.
        }
    }

    private static int LinuxId() =>
        OperatingSystem.IsLinux() && int.TryParse(Path.GetFileName(new DirectoryInfo("/proc/thread-self").LinkTarget), out int id) ? id : 0;

    [DllImport("libc", EntryPoint = "setpriority")]
    private static extern int SetPriority(int which, int who, int niceness);
}
