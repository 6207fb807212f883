namespace Simulation.Notebooks.Spreadsheets;

/// <summary>R and pandas write a name or a number in front of each row, with an empty heading above them or with none.</summary>
internal static class RowNames
{
    private const int RowsExamined = 20;

    /// <summary>
    /// Moves headings that are one short over the columns that they name. Only R's quotes, or rows numbered from 1, tell them from
    /// headings whose last is missing; and a comma may be cutting a number in two.
    /// </summary>
    public static IEnumerable<Row> Align(IEnumerable<Row> rows, bool quoted, char separator)
    {
        List<Row> top = [.. rows.Take(RowsExamined)];
        if (top is not [var heading, _, ..])
        {
            return rows;
        }

        List<Row> below = top[1..];
        bool numbered = separator != ',' && below.Count >= 3 && !heading.HasNumber && below.Index().All(row => row.Item[1].Text == $"{row.Index + 1}");
        return (quoted || numbered) && below.TrueForAll(row => row.Width == heading.Width + 1) && below.Exists(row => row.LastColumn > heading.Width)
            ? rows.Skip(1).Prepend(new Row(heading.Line, [.. heading.Cells.Select(cell => cell.AsName() with { Column = cell.Column + 1 })], heading.Width + 1))
            : rows;
    }

    /// <summary>True if the first column alone has no heading, and holds whole numbers that are all different.</summary>
    public static bool AreIn(List<Row> body)
    {
        int first = body.FindIndex(row => row.HasNumber);
        List<Row> rows = body[Math.Max(0, first)..];
        return first > 0 && body[first - 1] is { Cells: [{ Column: 2 }, ..] } heading
            && rows.TrueForAll(row => row.LastColumn <= heading.LastColumn && row[1].Text.Length > 0 && row[1].Text.All(char.IsAsciiDigit))
            && rows.DistinctBy(row => row[1].Text).Count() == rows.Count;
    }
}
