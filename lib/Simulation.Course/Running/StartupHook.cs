using System.Diagnostics;
using System.IO.Pipes;

/// <summary>
/// Ends a kernel when the command that started it is gone, even killed: left alone, it would spin on its closed input.
/// The kernel's runtime calls this class, which it finds by this name and in no namespace.
/// </summary>
internal static class StartupHook
{
    private const string Hooks = "DOTNET_STARTUP_HOOKS";
    private const string Pipe = "SIMULATION_LIFELINE";

    // Nothing is ever written to it. The system closes it with the command.
    private static readonly Lazy<AnonymousPipeServerStream> Lifeline =
        new(() => new(PipeDirection.Out, HandleInheritability.Inheritable));

    /// <summary>In the command. A path that holds the separator of a list cannot be named.</summary>
    public static ProcessStartInfo Tie(ProcessStartInfo kernel)
    {
        if (typeof(StartupHook).Assembly.Location is var self && !self.Contains(Path.PathSeparator))
        {
            (kernel.Environment[Hooks], kernel.Environment[Pipe]) = (self, Lifeline.Value.GetClientHandleAsString());
        }

        return kernel;
    }

    /// <summary>In the kernel, before its own code.</summary>
    public static void Initialize()
    {
        var lifeline = new AnonymousPipeClientStream(PipeDirection.In, Environment.GetEnvironmentVariable(Pipe)!);
        Environment.SetEnvironmentVariable(Hooks, null);
        var kernel = Process.GetCurrentProcess();
        void Watch()
        {
            _ = lifeline.ReadByte();
            kernel.Kill();
        }

        new Thread(Watch) { IsBackground = true }.Start();
    }
}
