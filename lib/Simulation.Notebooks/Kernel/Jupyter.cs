using System.Collections;
using System.Reflection;
using System.Runtime.InteropServices;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.Win32.SafeHandles;
using HostKernel = Microsoft.DotNet.Interactive.Kernel;

namespace Simulation.Notebooks.Kernel;

/// <summary>Makes Jupyter's Stop button end the running cell. Left alone, the kernel takes it for a request to quit, or on Windows ignores it.</summary>
internal static class Jupyter
{
    private const int InterruptSignal = 2;

    private static volatile KernelInvocationContext? running;

    public static bool IsHost => Environment.GetCommandLineArgs().Contains("jupyter");

    public static void CatchInterrupts()
    {
        running = KernelInvocationContext.Current;
        HostKernel.Root.AddMiddleware((command, cell, next) =>
        {
            running = command is SubmitCode ? cell : running;
            return next(command, cell);
        });

        // The listener would be collected if nothing held it.
        GCHandle.Alloc(OperatingSystem.IsWindows() ? ListenToEvent() : ListenToSignal());
    }

    private static void Interrupt()
    {
        if (running is { IsComplete: false } cell)
        {
            StopButton.Press(cell);
        }
    }

    private static PosixSignalRegistration ListenToSignal()
    {
        // Every handler of a signal is called, and that of the kernel's web server shuts it down. Only reflection can take it away.
        if (typeof(PosixSignalRegistration).GetField("s_registrations", BindingFlags.NonPublic | BindingFlags.Static)?.GetValue(null)
            is IDictionary handlers)
        {
            lock (handlers)
            {
                handlers.Remove(InterruptSignal);
            }
        }

        return PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
        {
            signal.Cancel = true;
            Interrupt();
        });
    }

    private static RegisteredWaitHandle? ListenToEvent() => nint.TryParse(Environment.GetEnvironmentVariable("JPY_INTERRUPT_EVENT"), out nint handle)
        ? ThreadPool.UnsafeRegisterWaitForSingleObject(
            new AutoResetEvent(false) { SafeWaitHandle = new SafeWaitHandle(handle, ownsHandle: false) }, (_, _) =>
                Interrupt(), null, Timeout.Infinite, executeOnlyOnce: false)
        : null;
}
