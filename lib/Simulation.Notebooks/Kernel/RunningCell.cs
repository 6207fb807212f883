using System.Runtime.ExceptionServices;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;
using Simulation.Notebooks.Cells;
using Simulation.Notebooks.Hosting;
using Simulation.Notebooks.Runtime;
using HostKernel = Microsoft.DotNet.Interactive.Kernel;

namespace Simulation.Notebooks.Kernel;

/// <summary>What happens around each C# cell in the kernel: Stop, progress bars, and the hints, remarks and guards of Cells/.</summary>
internal sealed class RunningCell
{
    private readonly CellHistory history = new(Probes.Of);
    private readonly CSharpState kernel;
    private object? latest;

    private RunningCell(HostKernel csharp) => kernel = new(csharp);

    public static void Watch(HostKernel csharp)
    {
        Work.Cancellation = () => StopButton.Token;
        Work.ProgressBar = label => KernelInvocationContext.Current is { IsComplete: false } cell ? new ProgressBar(cell, label) : null;
        SurviveThreads();
        Heap.Limit();
        CellOutput.Install();
        RunningCell watcher = new(csharp);
        watcher.kernel.Optimize();
        csharp.AddMiddleware((command, cell, next) =>
            command is SubmitCode { Code: not SetUp.Usings } code ? watcher.RunAsync(code, cell, next) : next(command, cell));
    }

    /// <summary>An exception in a thread that a cell started, Stop's included, would end the process.</summary>
    private static void SurviveThreads()
    {
        try
        {
            ExceptionHandling.SetUnhandledExceptionHandler(thrown =>
            {
                LastError.Exception = thrown;
                return true;
            });
        }
        catch (InvalidOperationException)
        {
            // A process has one such handler, and an extension has set it.
        }
    }

    /// <summary>The kernel hands over the code under a magic command as if it were the whole cell.</summary>
    private static int FirstLine(SubmitCode command, KernelInvocationContext cell) =>
        cell.Command is SubmitCode { Code: var whole } && whole.IndexOf(command.Code, StringComparison.Ordinal) is > 0 and var start
            ? 1 + whole.AsSpan(0, start).Count('\n')
            : 1;

    private static void Show(KernelInvocationContext cell, string? html)
    {
        if (html is not null)
        {
            cell.DisplayAs(html, "text/html");
        }
    }

    private async Task RunAsync(SubmitCode command, KernelInvocationContext cell, KernelPipelineContinuation next)
    {
        Heap.Reserve();
        using CellOutput output = new(command, cell);
        using StopButton stop = new(cell, output);
        (string typed, object? before) = (command.Code, kernel.State);
        CellRun? run = Prepare(command, cell);

        // The kernel offers no way to format an exception, nor to bound a value. It does publish a cell's diagnostics
        // just before either, and only the first failure counts: so end the cell at that point.
        bool ended = false;
        using IDisposable ending = cell.KernelEvents.Subscribe(published =>
        {
            if (published is DiagnosticsProduced && published.Command == command && kernel.State != before)
            {
                ended = true;
                string? error = End(run) ?? BoundValue(run);
                output.Dispose();
                if (error is not null)
                {
                    cell.Fail(command, message: error);
                }
            }
        });
        try
        {
            run?.Start();
            await next(command, cell);
        }
        catch (Exception thrown) when (run is not null)
        {
            output.Dispose();
            cell.Fail(command, message: run.Explain(thrown));
        }
        finally
        {
            if (stop.IsOvertaken)
            {
                // Stopped in an await, it has only now ended. The kernel would forget the cells run since.
                kernel.State = latest;
            }
            else if (!ended && kernel.State != before)
            {
                // A cell that was stopped publishes nothing.
                End(run);
            }

            latest = kernel.State;
            CSharpState.Rewrite(command, typed);
        }
    }

    private string? End(CellRun? run)
    {
        Leftovers.Free(kernel.Runs, run?.Code);
        return run?.End(kernel.Exception);
    }

    /// <summary>Gives the error, if showing the value runs a query that fails.</summary>
    private string? BoundValue(CellRun? run)
    {
        try
        {
            kernel.Value = CellOutput.Bound(kernel.Value);
            return null;
        }
        catch (Exception thrown)
        {
            return run?.Explain(thrown);
        }
    }

    /// <summary>Null if the kernel is to take the cell as typed, and say the rest itself: it does not compile, or cannot be analysed.</summary>
    private CellRun? Prepare(SubmitCode command, KernelInvocationContext cell)
    {
        try
        {
            if (kernel.Compile(command.Code) is not { } compilation)
            {
                return null;
            }

            CellRun run = history.Open(compilation, FirstLine(command, cell));
            CellCode guarded = run.Versions().FirstOrDefault(version => version.Errors.Count == 0) ?? run.Code;
            if (guarded.Diagnostics.Count > 0 && run.Code.Errors.Count > 0)
            {
                Show(cell, run.Refuse());
                return null;
            }

            run.ShowRemarks(html => html.DisplayAs("text/html"), readsText: !history.IsReplay);
            if (guarded != run.Code)
            {
                bool isClean = guarded.Diagnostics.Count == 0;
                CSharpState.Rewrite(command, isClean ? guarded.Text : WarnAsTyped(run, guarded, command, cell));
            }

            return run;
        }
        catch (OutOfMemoryException full)
        {
            cell.Fail(command, message: Failures.Sentence(full));
            return null;
        }
        catch (Exception)
        {
            return null;
        }
    }

    /// <summary>Publishes the warnings at the columns as typed, and gives a text for which the kernel will have none.</summary>
    private static string WarnAsTyped(CellRun run, CellCode guarded, SubmitCode command, KernelInvocationContext cell)
    {
        cell.Publish(new DiagnosticsProduced(
            [.. run.Code.Diagnostics.Select(Diagnostic.FromCodeAnalysisDiagnostic)],
            [.. run.Code.Diagnostics.Select(warning => new FormattedValue("text/plain", warning.ToString()))],
            command));
        return $"#pragma warning disable\n{guarded.Text}";
    }
}
