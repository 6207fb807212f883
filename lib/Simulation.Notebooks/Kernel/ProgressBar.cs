using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Formatting;
using Simulation.Notebooks.Hosting;

namespace Simulation.Notebooks.Kernel;

/// <summary>Shows the progress of long work under its cell, and goes when the work ends.</summary>
internal sealed class ProgressBar(KernelInvocationContext cell, string label) : IProgress<double>
{
    private DisplayedValue? shown;

    public void Report(double value)
    {
        ProgressView view = new(label, value);
        if (shown is null)
        {
            shown = cell.Display(view, "text/html");
        }
        else
        {
            shown.Update(view);
        }
    }
}
