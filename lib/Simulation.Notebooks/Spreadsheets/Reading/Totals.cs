namespace Simulation.Notebooks.Spreadsheets;

/// <summary>Spots the numbers that sum up a column, which would pass for outliers of the sample.</summary>
internal sealed class Totals(int column, ReadRequest request)
{
    /// <summary>Words such as "moyenne" that were followed by ordinary rows: there they name a category, not a statistic.</summary>
    private readonly HashSet<string> categories = [];
    private readonly List<(int Line, int LineBefore, string Label)> lastStatistics = [];
    private int lastLine, lineBefore;

    private bool Enabled => request.LastRow is null;

    /// <summary>False if the row's number is a total to leave out; throws if leaving rows out was not allowed.</summary>
    public bool Admit(Row row)
    {
        string? label = Enabled ? Label(row) : null;
        if (Enabled && (row[column].SumsColumn || (label is not null && Wording.IsTotal(label))))
        {
            return request.SkipInvalid
                ? false
                : throw Refusal(row.Line, lastLine, label is null ? "sa formule porte sur la colonne elle-même" : Labelled(label));
        }

        if (label is not null && !categories.Contains(label))
        {
            lastStatistics.Add((row.Line, lastLine, label));
        }
        else if (lastStatistics.Count > 0)
        {
            categories.UnionWith(lastStatistics.Select(statistic => statistic.Label));
            lastStatistics.Clear();
        }

        (lineBefore, lastLine) = (lastLine, row.Line);
        return true;
    }

    /// <summary>Looks at the end of the column, once it is known.</summary>
    public void Finish(List<double> values)
    {
        if (lastStatistics.Count > 0 && lastStatistics.Count < values.Count)
        {
            (int line, int before, string label) = lastStatistics[0];
            if (!request.SkipInvalid)
            {
                throw Refusal(line, before, Labelled(label));
            }

            values.RemoveRange(values.Count - lastStatistics.Count, lastStatistics.Count);
        }

        if (Enabled && EndsWithSum(values))
        {
            throw request.Fault(lastLine, "la dernière valeur est la somme des précédentes. "
                + $"Si c'est un total, ajoutez lastRow: {lineBefore} ; si c'est une mesure, lastRow: {lastLine}.");
        }
    }

    /// <summary>The line to advise as lastRow. That option ends the search for totals, so it must leave out those already suspected.</summary>
    public int LastMeasure(List<double> values) =>
        lastStatistics is [{ LineBefore: > 0 and var before }, ..] ? before : EndsWithSum(values) ? lineBefore : lastLine;

    /// <summary>Under five terms, as in 1, 2, 3, 4, 10, a sum is too often a coincidence.</summary>
    private static bool EndsWithSum(List<double> values)
    {
        IEnumerable<double> terms = values.Take(values.Count - 1);
        double last = values.LastOrDefault(), size = Math.Abs(last);
        return Math.Abs(terms.Sum() - last) <= 1e-9 * size && terms.All(x => Math.Abs(x) < size) && terms.Count(x => x != 0) >= 5;
    }

    private static string Labelled(string label) => $"la ligne porte la mention {ReadRequest.Quote(label)}";

    /// <summary>A label on the right that has a number of its own after it belongs to another table.</summary>
    private string? Label(Row row)
    {
        foreach (Cell cell in row.Cells)
        {
            if (cell.Kind == CellKind.Text && (Wording.IsTotal(cell.Text) || Wording.IsStatistic(cell.Text))
                && (cell.Column < column || !row[cell.Column + 1].IsNumber))
            {
                return cell.Text;
            }
        }

        return null;
    }

    private SimulationException Refusal(int line, int before, string reason) =>
        request.Fault(line, $"ce nombre semble résumer les autres, car {reason}. Ajoutez skipInvalid: true pour écarter de telles lignes"
            + (before > 0 ? $", ou lastRow: {before} pour vous arrêter avant" : "") + ". Si c'est une mesure, donnez la dernière ligne à lire avec lastRow.");
}
