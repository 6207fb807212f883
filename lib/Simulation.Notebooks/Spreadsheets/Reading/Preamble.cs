namespace Simulation.Notebooks.Spreadsheets;

/// <summary>
/// Tells the titles and headings above a column from its first values. These rows are passed over unasked,
/// so a row that could be a value gone wrong is counted as data, and refused there.
/// </summary>
internal static class Preamble
{
    /// <summary>The index in <paramref name="body"/> of the first row of data.</summary>
    public static int FirstDataRow(List<Row> body, ColumnChoice choice, ReadRequest request)
    {
        int column = choice.Column, top = body.Count(row => row.Line <= choice.NamedIn?.Line);
        if (request.FirstRow is not null)
        {
            return top;
        }

        int first = body.FindIndex(top, row => row[column].IsNumber);
        if (first < 0)
        {
            return choice.NamedIn is null ? Math.Min(1, body.Count - 1) : top;
        }

        // The columns that go with this one, as opposed to a small table on the side.
        List<Row> data = body[first..];
        int[] numeric = [.. data.SelectMany(row => row.Cells).Where(cell => cell.Kind is CellKind.Number or CellKind.Date)
            .CountBy(cell => cell.Column).Where(count => count.Key != column && 2 * count.Value >= data.Count).Select(count => count.Key)];
        if (choice.NamedIn is not null)
        {
            return top < first && IsUnitsRow(body[top], column, numeric) ? top + 1 : top;
        }

        int start = first;
        while (start > 0 && IsData(body, start - 1, body[first], column, numeric))
        {
            start--;
        }

        // An error value above what passed for a heading means that this was no heading.
        int error = body.FindIndex(0, start, row =>
            row[column].Kind is CellKind.Error or CellKind.Uncomputed && row[column].Text.Any(char.IsLetter));
        if (error < 0 && start == first)
        {
            NumericHeadings.RefuseDoubtful(body, first, column, numeric, request);
            if (first == 0 || body[first - 1][column].Kind == CellKind.Empty)
            {
                Settings.RefuseDoubtful(data, column, request);
            }
        }

        return error < 0 ? start : error;
    }

    private static bool IsUnitsRow(Row row, int column, int[] numeric) =>
        !numeric.Any(other => row[other].Kind is not (CellKind.Text or CellKind.Empty or CellKind.Error))
        && (row[column].IsWord || row[column].Text is "" or "-")
        && (Wording.IsUnit(row[column].Text) || numeric.Any(other => row[other].IsWord));

    private static bool IsData(List<Row> body, int index, Row firstNumbers, int column, int[] numeric)
    {
        Row row = body[index];
        Row? above = index > 0 ? body[index - 1] : null;
        Cell cell = row[column];
        if (numeric.Any(other => row[other].IsNumber || (row[other].Kind == CellKind.Date && firstNumbers[other].Kind == CellKind.Date)))
        {
            return true;
        }

        if (cell.Kind != CellKind.Empty && !cell.IsWord)
        {
            bool underHeading = above?.Line == row.Line - 1 && above[column].Kind == CellKind.Text;
            return underHeading || cell.Kind != CellKind.Text || !Wording.IsCountedHeading(cell.Text);
        }

        // "Alice ; malade" under "nom ; note": a second full row of words, where no other column of numbers shows that it is a heading.
        return numeric.Length == 0 && firstNumbers.Cells.Length > 1 && !Wording.IsUnit(cell.Text)
            && above is not null && firstNumbers.Cells.All(filled => above[filled.Column].Kind != CellKind.Empty)
            && (above.Line == row.Line - 1 || cell.Kind == CellKind.Empty);
    }
}
