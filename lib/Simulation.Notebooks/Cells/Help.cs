using Simulation.Notebooks.Runtime;

namespace Simulation.Notebooks.Cells;

/// <summary>The cards that a host shows under a cell, as HTML. Null when there is nothing to say.</summary>
internal static class Help
{
    /// <summary>What compiles but surely means something else.</summary>
    public static string? Remarks(this CellRun run) => Analysis.Try(() =>
        RemarkRules.Find(run.Code) is { Count: > 0 } found ? HintView.Remarks(run.Code, found, run.FirstLine) : null);

    /// <summary>Notes that the cell does not compile, and explains why.</summary>
    public static string? Refuse(this CellRun run)
    {
        Mending? mending = Analysis.Try(() => Mending.Of(run.Code, run.History));
        IEnumerable<string> meant = run.Code.Declared.Concat(mending?.Result.Declared ?? []).Select(name => name.Text);
        run.History.Record(run.Code.Text, [], [.. meant], compiled: false);
        return mending is null ? null : Analysis.Try(() => HintView.Slips(mending, run.FirstLine));
    }
}
