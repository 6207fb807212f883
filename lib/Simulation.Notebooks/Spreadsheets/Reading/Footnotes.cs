namespace Simulation.Notebooks.Spreadsheets;

/// <summary>Holds back the rows that look like notes under the table. A later value disproves it, and they are then read as any other.</summary>
internal sealed class Footnotes(int column, bool separatorIsLoose)
{
    private readonly List<Row> held = [];
    private bool announced;
    private int previousLine;

    /// <summary>Without the notes at its end, whose words and figures say nothing of the columns.</summary>
    public static List<Row> Without(List<Row> body)
    {
        int first = body.FindIndex(row => row.HasNumber), note = body.FindIndex(first + 1, row => Wording.OpensNote(Words(row)));
        return first < 0 || note < 0 || body.Skip(note).Any(row => row.HasNumber && !Wording.OpensNote(Words(row))) ? body : body[..note];
    }

    /// <summary>The rows to read now: none if this one may be a note.</summary>
    public List<Row> Pass(Row row, bool hasValues)
    {
        bool apart = row.Line > previousLine + 1 || held.Count > 0;
        previousLine = row.Line;
        if (hasValues && IsNote(row, apart))
        {
            held.Add(row);
            return [];
        }

        List<Row> rows = [.. held, row];
        held.Clear();
        announced = false;
        return rows;
    }

    private static string Words(Row row) => string.Join(' ', row.Cells.Take(12).Select(cell => cell.Text));

    private bool IsNote(Row row, bool apart)
    {
        Cell cell = row[column];
        if (cell.Kind == CellKind.Uncomputed || (cell.IsNumber && (row.Cells[0].Kind != CellKind.Text || !(apart || separatorIsLoose))))
        {
            return false;
        }

        // "Source : Insee, 2024" may be cut so that its year falls in the column. "Source ; 12,5" is a value.
        string words = Words(row);
        if (cell.IsNumber ? Wording.OpensNote(words) : announced || Wording.OpensNote(words) || Wording.RefersToNote(words))
        {
            return announced = true;
        }

        // Words beside the column, or a sentence in it.
        return row.Cells.All(other => other.Kind == CellKind.Text)
            && ((apart && cell.Kind == CellKind.Empty) || (Wording.IsSentence(words) && (apart || (cell.Kind == CellKind.Empty && words.EndsWith('.')))));
    }
}
