using Microsoft.DotNet.Interactive;
using Simulation.Notebooks.Runtime;

namespace Simulation.Notebooks.Kernel;

/// <summary>Stop sends the end of a C# cell's output, fails the cell, and only then tells its code to end.</summary>
internal sealed class StopButton : IDisposable
{
    // The context's own token cannot be read once the cell has ended, and a task of the cell may still be drawing.
    private static readonly AsyncLocal<CancellationToken> Current = new();
    private static volatile StopButton? newest;
    private static IDisposable? lastAlarm;

    private readonly CellOutput output;
    private readonly CancellationTokenRegistration registration;
    private volatile IDisposable? alarm;

    /// <summary>Call it from the method that then runs the code, since it sets an AsyncLocal.</summary>
    public StopButton(KernelInvocationContext cell, CellOutput output)
    {
        (this.output, newest) = (output, this);
        Interlocked.Exchange(ref lastAlarm, null)?.Dispose();
        CancellationTokenSource source = new();
        Current.Value = source.Token;
        registration = cell.CancellationToken.Register(() =>
        {
            Press(cell);
            source.Cancel();

            // One alarm lasts as long as the cell's code. The other lasts until the next cell, for its tasks.
            alarm = Alarm.Raise();
            Interlocked.Exchange(ref lastAlarm, Alarm.Raise())?.Dispose();
        });
    }

    public static CancellationToken Token => Current.Value;

    /// <summary>True if the cell was stopped and another has started since.</summary>
    public bool IsOvertaken => alarm is not null && newest != this;

    /// <summary>Failing a cell cancels its token, unless it has already failed.</summary>
    public static void Press(KernelInvocationContext cell)
    {
        newest?.output.Dispose();
        cell.Fail(cell.Command, message: Failures.Stopped);
    }

    public void Dispose()
    {
        registration.Dispose();
        alarm?.Dispose();
    }
}
