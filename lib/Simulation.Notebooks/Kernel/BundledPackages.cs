using Microsoft.DotNet.Interactive.Commands;
using Simulation.Notebooks.Hosting;
using HostKernel = Microsoft.DotNet.Interactive.Kernel;

namespace Simulation.Notebooks.Kernel;

/// <summary>
/// Skips the <c>#r "nuget:"</c> of a package that cells already see: it would need the network, for a second copy.
/// The kernel turns such lines into one request each, then one restore. None of those commands is public.
/// </summary>
internal sealed class BundledPackages
{
    private bool skipped, kept;

    public static void Skip(HostKernel csharp)
    {
        BundledPackages requests = new();
        csharp.AddMiddleware((command, cell, next) =>
            requests.IsNeedless(command) ? Task.CompletedTask : next(command, cell));
    }

    private bool IsNeedless(KernelCommand command)
    {
        if (command.GetType().GetProperty("PackageName")?.GetValue(command) is string name)
        {
            bool provided = SetUp.Provides(name);
            (skipped, kept) = (skipped || provided, kept || !provided);
            return provided;
        }

        if (command is SubmitCode || !$"{command}".EndsWith("#!nuget-restore", StringComparison.Ordinal))
        {
            return false;
        }

        bool needless = skipped && !kept;
        (skipped, kept) = (false, false);
        return needless;
    }
}
