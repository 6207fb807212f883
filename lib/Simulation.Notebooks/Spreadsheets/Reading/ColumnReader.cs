namespace Simulation.Notebooks.Spreadsheets;

/// <summary>Turns rows into a sample. The first rows decide the layout; then every row gives a number, or a reason why not.</summary>
internal sealed class ColumnReader
{
    private const int RowsExamined = 300;

    private readonly ReadRequest request;
    private readonly int column;
    private readonly List<double> values = [];
    private readonly Spellings spellings;
    private readonly Totals totals;
    private readonly HashSet<int> knownColumns;
    private readonly Row? model;
    private readonly int? firstNumberLine;
    private readonly Footnotes footnotes;
    private readonly SecondTable secondTable;

    // Held until the next number, which may show a better cause.
    private SimulationException? refusal;

    private ColumnReader(List<Row> top, List<Row> data, ColumnChoice choice, ReadRequest request)
    {
        this.request = request;
        column = choice.Column;
        spellings = new Spellings(request);
        totals = new Totals(column, request);
        footnotes = new Footnotes(column, SeparatorIsLoose);
        secondTable = new(column, top.FindLast(row => row.Line < data[0].Line && row[column].IsWord), totals, request);
        knownColumns = [.. data.SelectMany(row => row.Cells).Select(cell => cell.Column)];
        firstNumberLine = data.Find(row => row[column].IsNumber)?.Line;

        // The row whose number of fields the others must have: the headings if they can be trusted, else the first values.
        Row? heading = request.Separator == ',' && request.FirstRow is null
            ? top.FindLast(row => row.Line < data[0].Line && row.Width > 1)
            : null;
        model = request.Separator is null
            ? null
            : choice.NamedIn ?? heading ?? (SeparatorIsLoose ? data.Find(row => row[column].IsNumber) : null);
    }

    /// <summary>A comma or a space may also sit inside a number or a name, and shift the rest of its row.</summary>
    private bool SeparatorIsLoose => request.Separator is ',' or ' ';

    public static double[] Read(IEnumerable<Row> source, ReadRequest request)
    {
        using IEnumerator<Row> rows = source.TakeWhile(row => row.Line <= (request.LastRow ?? int.MaxValue)).GetEnumerator();
        List<Row> above = [], body = [];
        while (body.Count < RowsExamined && rows.MoveNext())
        {
            List<Row> list = rows.Current.Line < request.FirstRow ? above : body;

            // The headings of a later table may be far down.
            if (list.Count < (rows.Current.HasNumber ? RowsExamined : 2 * RowsExamined))
            {
                list.Add(rows.Current);
            }
        }

        List<Row> whole = Footnotes.Without(body), notes = body[whole.Count..];
        if (request.FirstRow is null)
        {
            NumericHeadings.Mark(whole);
        }

        // A name found among what passed for settings shows that they are a table of their own, unless they head a series.
        int start = request.FirstRow is null ? Settings.End(whole) : 0;
        bool isSeries = start > 0 && Settings.OpensSeries(whole, start);
        List<Row> top = [.. above, .. whole], table = whole[start..];
        ColumnChoice choice = ColumnChoice.Make(top, table, isSeries, request);
        table = choice.NamedIn is null || isSeries ? table : whole;
        List<Row> data = table[(isSeries ? 1 : Preamble.FirstDataRow(table, choice, request))..];
        if (data.Count == 0)
        {
            throw request.Fault(table[^1].Line, "aucune valeur ne suit l'en-tête.");
        }

        if (request.FirstRow is null)
        {
            Settings.RefuseIdentifier(data, choice.Column, request);
        }

        var reader = new ColumnReader(top, data, choice, request);
        data.ForEach(reader.Offer);
        notes.ForEach(reader.Offer);
        while (rows.MoveNext())
        {
            reader.Offer(rows.Current);
        }

        return reader.Finish(data);
    }

    private void Offer(Row row)
    {
        foreach (Row due in footnotes.Pass(row, values.Count > 0))
        {
            Take(due);
        }
    }

    private void Take(Row row)
    {
        Cell cell = row[column];
        if (!cell.IsNumber)
        {
            Reject(row);
            return;
        }

        secondTable.Admit(row, values);
        ThrowIfRefused();
        CheckShape(row);
        if (totals.Admit(row))
        {
            spellings.Add(cell, row.Line, values.Count);
            values.Add(cell.Number.Value);
        }
    }

    private void Reject(Row row)
    {
        // A formula never computed is not a missing value: skipping it would drop a part of the sample.
        Cell cell = row[column];
        if (cell.Kind == CellKind.Uncomputed)
        {
            throw refusal ?? request.Fault(row.Line, CellFault.Describe(cell, request));
        }

        if (values.Count > 0)
        {
            secondTable.Skip(row);
        }

        if (!request.SkipInvalid && refusal is null)
        {
            string bounds = values.Count == 0 && firstNumberLine is not null
                ? $" Si les valeurs commencent plus bas, ajoutez firstRow: {firstNumberLine}."
                : values.Count == 0 ? ""
                : $" Si les valeurs s'arrêtent avant, ajoutez lastRow: {totals.LastMeasure(values)}"
                    + (values.Count < 10 && cell.Kind == CellKind.Text ? $" ; si elles commencent après, firstRow: {row.Line + 1}." : ".");
            refusal = request.Fault(row.Line,
                $"{CellFault.Describe(cell, request)} Corrigez-la, ou ajoutez skipInvalid: true pour écarter de telles lignes.{bounds}");
        }
    }

    private void ThrowIfRefused()
    {
        if (refusal is not null)
        {
            throw refusal;
        }
    }

    private void CheckShape(Row row)
    {
        if (model is not null && Misfits(row, model))
        {
            bool mayBeCut = request.Separator == ',' && row.Width > model.Width && row.Cells[^1].IsNumber
                && !row.Cells.Any(cell => cell.IsNumber && cell.Number.DecimalMark == '.');
            throw request.Fault(row.Line,
                $"elle a {row.Width} colonne(s) et la ligne {model.Line} en a {model.Width} : les valeurs sont peut-être décalées. "
                + (mayBeCut ? "Dans ce fichier, une virgule décimale doit être entre guillemets. " : "")
                + (values.Count > 0 ? "Corrigez cette ligne." : "Si c'est l'en-tête qui est faux, corrigez-le, "
                    + $"ou désignez la colonne par son numéro et ajoutez firstRow: {firstNumberLine}."));
        }

        foreach (Cell other in row.Cells)
        {
            if (other.IsNumber && !request.HasColumn && !knownColumns.Contains(other.Column))
            {
                throw request.Fault(row.Line,
                    $"la colonne {other.Column} contient elle aussi des nombres. Choisissez, par exemple avec column: {column}.");
            }
        }
    }

    /// <summary>With a safe separator, only a first row longer than the headings is suspect: R writes no name above its row numbers.</summary>
    private bool Misfits(Row row, Row expected) => SeparatorIsLoose
        ? row.LastColumn > expected.Width || (row.Width < expected.LastColumn && (request.Separator == ' ' || expected.HasNumber))
        : row.LastColumn > expected.Width && values.Count == 0 && (row.Cells[^1].IsNumber || row[1].Text == "1");

    private double[] Finish(List<Row> data)
    {
        ThrowIfRefused();
        if (values.Count == 0)
        {
            throw request.Fault(data[0].Line, $"la colonne {column} ne contient aucun nombre. Vérifiez column.");
        }

        // One column alone was never split, so the separator says nothing of it.
        spellings.Settle(values, data.SelectMany(row => row.Cells), data.Exists(row => row.Width > 1) ? request.Separator : null);
        totals.Finish(values);
        return [.. values];
    }
}
