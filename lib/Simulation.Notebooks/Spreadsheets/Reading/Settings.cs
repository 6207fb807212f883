namespace Simulation.Notebooks.Spreadsheets;

/// <summary>Rows such as "Fréquence ; 50" or "idBank ; 001234567" above a table: a name and a number, which is none of the sample's.</summary>
internal static class Settings
{
    private const int LongestPreamble = 60;

    /// <summary>The index of the first row after them, or 0.</summary>
    public static int End(List<Row> body)
    {
        for (int i = Math.Min(LongestPreamble, body.Count - 2); i > 0; i--)
        {
            // Their names stand in a column that holds numbers or dates below, or else they are set apart from a table of another shape.
            Row heading = body[i], first = body[i + 1];
            List<Row> settings = body[..i].FindAll(row => row.HasNumber);
            if (settings.Count > 0 && settings.TrueForAll(row => row.Cells[0].IsWord) && (OpensSeries(body, i)
                || (Heads(heading, first) && settings.TrueForAll(row => first[row.Cells[0].Column].Kind is CellKind.Number or CellKind.Date
                    || (IsSetApart(body, i) && (row.Cells.Length < heading.Cells.Length || row.Cells[0].Text.EndsWith(':')))))))
            {
                return i;
            }
        }

        return 0;
    }

    /// <summary>"Période" with no name beside it, above dates or years: INSEE names its series higher up, above their identifiers.</summary>
    public static bool OpensSeries(List<Row> body, int index) =>
        index + 1 < body.Count && body[index] is { Cells: [{ Column: 1, IsWord: true }, ..], HasNumber: false } heading
        && body.Skip(index + 1).Take(LongestPreamble).Any(row => row.Cells.Any(cell => cell.IsNumber && cell.Column > heading.LastColumn))
        && (body[index + 1][1].Kind == CellKind.Date || body[index + 1][1].IsYear);

    /// <summary>
    /// Headings under a blank row, when the numbers above have none and are the fewer: those may be settings, or the first values.
    /// It is refused even with skipInvalid, which would skip the headings and keep the settings.
    /// </summary>
    public static void RefuseDoubtful(List<Row> data, int column, ReadRequest request)
    {
        for (int i = 1; i <= LongestPreamble && (2 * i) + 1 < data.Count; i++)
        {
            if (IsSetApart(data, i) && Heads(data[i], data[i + 1]) && data[i + 1][column].IsNumber && data[i].Cells.Length > 1)
            {
                throw request.Fault(data[i].Line, $"{ReadRequest.Quote(data[i][column].Text)} ressemble à un en-tête, mais des nombres le précèdent. "
                    + $"Si les valeurs commencent après, ajoutez firstRow: {data[i + 1].Line} ; sinon, firstRow: {data[0].Line} et skipInvalid: true.");
            }
        }
    }

    /// <summary>"idBank ; 001234567" above values of another form, where no heading sets it apart: the zeros show a code.</summary>
    public static void RefuseIdentifier(List<Row> data, int column, ReadRequest request)
    {
        List<Row> numbers = data.FindAll(row => row[column].IsNumber);
        if (numbers is [var first, var second, ..] && first[column].Text is ['0', _, _, _, _, _, ..] code && code.All(char.IsAsciiDigit)
            && numbers.Skip(1).All(row => row[column].Text.Length != code.Length || !row[column].Text.All(char.IsAsciiDigit)))
        {
            throw request.Fault(first.Line, $"{ReadRequest.Quote(code)} ressemble à un identifiant. "
                + $"Ajoutez firstRow: {second.Line} pour le passer, ou firstRow: {first.Line} si c'est une mesure.");
        }
    }

    private static bool Heads(Row heading, Row first) => first.HasNumber && heading.Cells.All(cell => cell.IsWord)
        && first.Cells.All(cell => !cell.IsNumber || heading[cell.Column].Kind == CellKind.Text);

    private static bool IsSetApart(List<Row> body, int index) => body[index].Line > body[index - 1].Line + 1 && body[index + 1].Line == body[index].Line + 1;
}
