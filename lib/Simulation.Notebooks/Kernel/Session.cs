using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Simulation.Notebooks.Charts;
using Simulation.Notebooks.Hosting;
using Simulation.Notebooks.Kernel;
using Simulation.Notebooks.Runtime;
using HostKernel = Microsoft.DotNet.Interactive.Kernel;

namespace Simulation.Notebooks;

/// <summary>Connects the library to the kernel. setup.dib and the package's extension.dib call it by reflection.</summary>
internal static class Session
{
    private static bool started;

    /// <summary>Makes the dlls visible to the cells. <paramref name="latest"/> is the folder that matches the sources as they now are.</summary>
    public static void Load(string latest)
    {
        KernelInvocationContext cell = KernelInvocationContext.Current;
        string loaded = Path.GetDirectoryName(typeof(Session).Assembly.Location)!;
        if (!started)
        {
            // `#r` takes only a fixed path. This is what `#r "nuget:"` calls, and it also feeds the editor's hover.
            HostKernel csharp = cell.HandlingKernel;
            IEnumerable<string> files = SetUp.Assemblies.Select(name => Path.Combine(loaded, $"{name}.dll"));
            csharp.GetType().GetMethod("AddAssemblyReferences")!.Invoke(csharp, [files]);
            Start();
        }

        cell.DisplayAs(
            loaded == latest
                ? SetUp.Ready
                : "La bibliothèque a changé, mais ce noyau garde l'ancienne version : redémarrez-le pour utiliser la nouvelle.",
            "text/plain");
        if (Editor.Repair() is { } repair)
        {
            cell.DisplayAs(repair, "text/plain");
        }
    }

    /// <summary>Installs the usings, formatters and hooks, once. It must mention no type of Plotly.NET: see <see cref="KernelFSharpCore"/>.</summary>
    public static void Start()
    {
        if (!Interlocked.Exchange(ref started, true))
        {
            AssemblyLoadContext.Default.Resolving += KernelFSharpCore;
            Connect(HostKernel.Root.FindKernelByName("csharp"));
        }
    }

    /// <summary>Plotly.NET asks for FSharp.Core 10.1 and the kernel holds 10.0, which has all that it uses.</summary>
    private static Assembly? KernelFSharpCore(AssemblyLoadContext context, AssemblyName wanted) =>
        wanted is { Name: "FSharp.Core", Version: not null } ? context.LoadFromAssemblyName(new AssemblyName(wanted.Name)) : null;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Connect(HostKernel csharp)
    {
        // Deferred to just before the next cell: the running one would overwrite the state of any code submitted from within it.
        csharp.DeferCommand(new SubmitCode(SetUp.Usings));
        RunningCell.Watch(csharp);
        BundledPackages.Skip(csharp);
        NoKeyboard.Install();
        if (Jupyter.IsHost)
        {
            Jupyter.CatchInterrupts();
        }

        // Over Jupyter's protocol the kernel sends a figure as a string, on which JupyterLab's Plotly renderer would throw.
        Formatters.Register(ChartOutput.Html, Jupyter.IsHost ? null : Rendering.Figure);

        // While the next cell compiles, another core loads Plotly.NET and compiles what the first chart needs.
        // Should that fail, the first chart fails in the same way and shows why.
        using (ExecutionContext.SuppressFlow())
        {
            _ = Task.Run(ChartOutput.WarmUp);
        }
    }
}
