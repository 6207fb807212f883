using System.Reflection;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Simulation.Notebooks.Hosting;
using Simulation.Notebooks.Runtime;
using HostKernel = Microsoft.DotNet.Interactive.Kernel;

namespace Simulation.Notebooks;

/// <summary>
/// Lets <c>grade</c> run one copy after another in a process whose compiler is already warm. It is a language of its own, so that no
/// name of a student's stands in its way. Its first cell notes the state of the C# kernel. Each later one puts that state back,
/// or fails if the code that has run since could have left anything in the process.
/// </summary>
internal sealed class Rewind(HostKernel csharp, CellHistory history) : HostKernel("rewind"), IKernelCommandHandler<SubmitCode>
{
    // An assembly is never unloaded, nor is what its static fields hold.
    private const long MaxHeap = 600 << 20;

    private readonly PropertyInfo state = csharp.GetType().GetProperty("ScriptState")!;
    private readonly HashSet<Assembly> seen = [];
    private object? start;

    /// <summary>Called by reflection, from a cell.</summary>
    public static void Install() => ((CompositeKernel)Root).Add(new Rewind(Root.FindKernelByName("csharp"), CellHistory.Running!.History));

    Task IKernelCommandHandler<SubmitCode>.HandleAsync(SubmitCode command, KernelInvocationContext context)
    {
        Assembly[] cells = [.. AppDomain.CurrentDomain.GetAssemblies().Where(loaded => loaded is { IsDynamic: false, Location: "" } && seen.Add(loaded))];
        if (start is null)
        {
            start = state.GetValue(csharp);
            history.IsReplay = true;
        }
        else if ((cells.SelectMany(Footprint.Of).FirstOrDefault() ?? (IsHeavy() ? "la mémoire" : null)) is { } trace)
        {
            context.Fail(command, message: $"Ce noyau ne peut pas resservir : {trace}.");
        }
        else
        {
            state.SetValue(csharp, start);
            history.Forget();
        }

        return Task.CompletedTask;
    }

    private static bool IsHeavy() => GC.GetTotalMemory(forceFullCollection: false) > MaxHeap && GC.GetTotalMemory(forceFullCollection: true) > MaxHeap;
}
