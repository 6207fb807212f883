namespace Simulation.Notebooks.Spreadsheets;

/// <summary>Tells the heading that bears a name from a value that reads the same.</summary>
internal static class Headings
{
    /// <summary>With firstRow, those of an earlier table are left out: its columns may be in another order.</summary>
    public static List<(Row Row, int Column)> Named(List<Row> top, Func<string, bool> matches, ReadRequest request)
    {
        int first = top.FindIndex(row => row.HasNumber);
        List<(Row Row, int Column)> found =
        [
            .. from row in top.Index()
               from cell in row.Item.Cells
               where matches(cell.Text)
               where row.Index < first || first < 0 || (cell.IsNumber
                   ? row.Index == first && NumberIsName(top, first, cell, request)
                   : !IsAmongValues(top, row.Index, cell))
               select (row.Item, cell.Column),
        ];
        int nearest = found.FindLast(match => match.Row.Line < request.FirstRow).Row?.Line ?? 0;
        int earlierTable = top.FindLast(row => row.Line < nearest && row.HasNumber)?.Line ?? 0;
        return found.FindAll(match => match.Row.Line > earlierTable);
    }

    /// <summary>The label of a row, or a word in place of a number. A side table may be headed lower down.</summary>
    private static bool IsAmongValues(List<Row> top, int index, Cell cell)
    {
        bool followsNumber = top.Find(row => row.Line == top[index].Line - 1)?[cell.Column].IsNumber == true;
        return top[index].Cells.Any(other => other.Kind != CellKind.Text)
            && (followsNumber || !top.Skip(index).Any(row => row[cell.Column].IsNumber));
    }

    private static bool NumberIsName(List<Row> top, int index, Cell cell, ReadRequest request)
    {
        Row row = top[index];
        Cell[] numbers = Array.FindAll(row.Cells, other => other.IsNumber);
        if (index + 1 == top.Count || (index > 0 && top[index - 1][numbers[^1].Column].Kind == CellKind.Text))
        {
            // Under a heading, only a year above other values is a second one.
            Cell[] below = [.. top.Skip(index + 1).Select(lower => lower[cell.Column])];
            return cell.IsYear && 2 * below.Count(other => other.IsYear) < below.Length;
        }

        if (!int.TryParse(cell.Text, out int number) || number < 1 || number > row.Width)
        {
            return true;
        }

        // "2" may be the column's number as well.
        Row next = top[index + 1];
        bool headsOthers = next.Cells.Any(one => one.IsNumber && row[one.Column] is { IsWord: true } or { Text: "" });
        bool Counts(Row line) => numbers.All(other =>
            line[other.Column].Number.Value - line[cell.Column].Number.Value == other.Column - cell.Column);
        if (request.FirstRow is not null || headsOthers || (numbers.Length > 2 && Counts(row) && !Counts(next)))
        {
            return !(request.FirstRow <= row.Line);
        }

        throw request.Fault(row.Line, $"{ReadRequest.Quote(cell.Text)} est ambigu : un nom de colonne, ou une valeur ? "
            + $"Dans le premier cas, ajoutez firstRow: {next.Line} ; "
            + $"dans le second, écrivez column: {number}, sans guillemets.");
    }
}
