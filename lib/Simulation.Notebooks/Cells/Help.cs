using Simulation.Notebooks.Runtime;

namespace Simulation.Notebooks.Cells;

/// <summary>The cards that a host shows under a cell, as HTML.</summary>
internal static class Help
{
    /// <summary>
    /// Shows what the text surely does not mean, at once, then what the run reveals, as it happens. Reading the text
    /// takes time, which a host may spare a cell that is known to have no remark.
    /// </summary>
    public static void ShowRemarks(this CellRun run, Action<string> show, bool readsText = true)
    {
        void Show(CellCode cell, int firstLine, IReadOnlyList<Remark> remarks)
        {
            // A line that says it is wrong is an example, and needs no telling.
            remarks = [.. remarks.Where(remark =>
                !cell.Line(remark.FirstLine).Contains("// faux :", StringComparison.Ordinal))];
            if (remarks.Count > 0 && Analysis.Try(() => HintView.Remarks(cell, remarks, firstLine)) is { } html)
            {
                show(html);
            }
        }

        Sightings sightings = run.Sightings = new((place, why) =>
        {
            (CellCode cell, int firstLine) = run.History[place.Cell];
            string where = cell == run.Code ? "" : "Cette ligne est dans une fonction qu'une autre cellule a définie. ";
            Show(cell, firstLine, [new Remark(place.Line, place.Line, new Slip(where + why))]);
        });

        run.OnStart = () =>
        {
            IReadOnlyList<Remark> read = readsText ? Analysis.Try(() => RemarkRules.Find(run.Code)) ?? [] : [];
            IReadOnlyList<Remark> outdated = Analysis.Try(() => OldNames.Find(run.Code, run.History.Definitions)) ?? [];
            Remark[] remarks = [.. read.Concat(outdated).OrderBy(remark => remark.FirstLine)];
            Array.ForEach(remarks, remark => sightings.Claim(new Place(run.Number, remark.FirstLine)));
            Show(run.Code, run.FirstLine, remarks);
        };
    }

    /// <summary>Notes that the cell does not compile, and explains why. Null when there is nothing to say.</summary>
    public static string? Refuse(this CellRun run)
    {
        Mending? mending = Analysis.Try(() => Mending.Of(run.Code, run.History));
        IEnumerable<string> meant = run.Code.Declared.Concat(mending?.Result.Declared ?? []).Select(name => name.Text);
        run.History.Record(run.Code.Text, [], [.. meant], compiled: false);
        return mending is null ? null : Analysis.Try(() => HintView.Slips(mending, run.FirstLine));
    }
}
