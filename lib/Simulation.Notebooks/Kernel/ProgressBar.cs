using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;
using Simulation.Notebooks.Hosting;

namespace Simulation.Notebooks.Kernel;

/// <summary>Shows the progress of long work under its cell, and goes when the work ends.</summary>
internal sealed class ProgressBar(KernelInvocationContext cell, string label) : IProgress<double>
{
    private string? id;

    public void Report(double value)
    {
        FormattedValue[] view = [new("text/html", new ProgressView(label, value).ToHtml())];
        cell.Publish(id is null
            ? new DisplayedValueProduced(null, cell.Command, view, id = $"{Guid.NewGuid()}")
            : new DisplayedValueUpdated(null, id, cell.Command, view));
    }
}
