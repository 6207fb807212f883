using Plotly.NET;
using Simulation.Notebooks;
using Simulation.Notebooks.Cells;
using Simulation.Notebooks.Charts;
using Simulation.Notebooks.Hosting;
using Simulation.Notebooks.Runtime;

namespace Simulation.Browser;

/// <summary>Runs one cell after another, as the kernel does.</summary>
internal sealed class CellRunner
{
    // What the kernel gives each cell before the set-up line adds its own.
    private const string KernelUsings = """
        using System;
        using System.Collections;
        using System.Collections.Generic;
        using System.Linq;
        using System.Text;
        using System.Threading.Tasks;
        using Simulation.Browser;
        using static Simulation.Browser.CellHelpers;
        """;

    private readonly CellHistory history = new(Probes.Of);

    public CellRunner()
    {
        Formatters.Register(ChartHtml);
        Work.ProgressBar = label => new Bar(label);
        Alarm.UseOneThread();
        NoKeyboard.Install();
    }

    public Script Script { get; } = new($"{KernelUsings}\n{SetUp.Usings}");

    public async Task<string> RunAsync(string code, bool withRemarks)
    {
        CellOutput output = CellOutput.Current = new CellOutput();
        Console.SetOut(new Printer(output.Print));
        Console.SetError(Console.Out);
        using var stop = new StopButton(output.Send);
        Work.Cancellation = stop.Poll;
        string? error;
        try
        {
            error = await TryAsync(code, withRemarks);
        }
        catch (Exception thrown)
        {
            // The compiler itself has failed.
            error = Failures.Sentence(thrown);
        }
        finally
        {
            Work.Cancellation = null;
        }

        output.Close();
        if (error is not null)
        {
            Page.Show("error", stop.WasPressed ? Failures.Stopped : error);
        }

        WorkingFolder.OfferChanges();
        return error is null ? "done" : stop.WasPressed ? "stopped" : "failed";
    }

    /// <summary>Makes this runner as good as new, or says that it cannot.</summary>
    public bool TryRewind()
    {
        history.Forget();
        WorkingFolder.Create();
        return Script.TryRewind();
    }

    // The page draws it, with the plotly.js that it already has.
    private static string ChartHtml(GenericChart chart) =>
        $"""<div class="simulation-chart"><script type="application/json">{Rendering.Figure(chart)}</script></div>""";

    private static void Show(string? html)
    {
        if (html is not null)
        {
            CellOutput.Current.Show(new MimeText("text/html", html));
        }
    }

    /// <summary>Returns why the cell failed, or null.</summary>
    private async Task<string?> TryAsync(string typed, bool withRemarks)
    {
        (string code, bool isSetUp, string? refusal) = Magics.Strip(typed);
        Show(isSetUp ? $"<pre>{SetUp.Ready}</pre>" : null);
        if (refusal is not null || string.IsNullOrWhiteSpace(code))
        {
            return refusal;
        }

        CellRun run = history.Open(Script.Compile(code));
        Func<Task<object?>>? body = run.Versions()
            .Select(version => Script.Load(version.Compilation)).FirstOrDefault(found => found is not null);
        if (body is null)
        {
            Show(run.Refuse());
            return string.Join('\n', run.Code.Errors);
        }

        run.ShowRemarks(Show, readsText: withRemarks);
        run.Start();
        Pace.Reset();
        object? value;
        try
        {
            value = await body();
        }
        catch (Exception thrown)
        {
            return run.End(thrown);
        }
        finally
        {
            Leftovers.Free(Script.Runs, run.Code);
        }

        run.End(null);
        try
        {
            CellOutput.Current.Close(value is null ? null : CellHelpers.Format(value));
            if (value is Verdict verdict)
            {
                Page.Show("verdict", verdict.Data.ToJson());
            }

            return null;
        }
        catch (Exception thrown)
        {
            return run.Explain(thrown);
        }
    }

    private sealed class Bar(string label) : IProgress<double>
    {
        public void Report(double value) => Page.Show("progress", value < 1 ? new ProgressView(label, value).ToHtml() : "");
    }
}
