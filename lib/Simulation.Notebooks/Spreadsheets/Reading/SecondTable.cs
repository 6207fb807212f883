namespace Simulation.Notebooks.Spreadsheets;

/// <summary>Spots headings between two values. Skipping them would join two tables, such as months and years.</summary>
internal sealed class SecondTable(int column, Row? firstHeading, Totals totals, ReadRequest request)
{
    private Row? previous;
    private Row? heading;
    private bool isApart;
    private bool isNew;

    /// <summary>For a row that has no number in the column, after one that has.</summary>
    public void Skip(Row row)
    {
        isApart |= row.Line > previous?.Line + 1;
        if (row[column].IsWord && !row.HasNumber)
        {
            // A title sets headings apart as a blank row does. "Bob ;" above "Carl ; malade" is a row of the table.
            bool underTitle = previous is { Cells: [{ IsWord: true }] } && Repeats(row);
            (heading, isNew) = (row, isNew || isApart || underTitle);
        }

        previous = row;
    }

    /// <summary>For a row that has one. <paramref name="values"/> are those above it.</summary>
    public void Admit(Row row, List<double> values)
    {
        // Like the search for totals, this one ends with lastRow.
        if (heading is not null && request.LastRow is null && (isNew || Renames(heading, row)))
        {
            throw request.Fault(heading.Line, "un second tableau semble commencer ici. "
                + $"Ajoutez lastRow: {totals.LastMeasure(values)} pour lire le premier, "
                + $"ou firstRow: {row.Line} et le nom d'une de ses colonnes pour lire le second. "
                + "Si ce n'en est qu'un, donnez sa dernière ligne à lastRow, et ajoutez skipInvalid: true.");
        }

        (previous, heading, isApart, isNew) = (row, null, false, false);
    }

    private bool Repeats(Row names) => names[column].Text == firstHeading?[column].Text;

    // Files put end to end repeat the same headings.
    private bool Renames(Row names, Row row) => !Repeats(names) && names.Cells.Length > 1
        && row.Cells.Length > 1 && row.Cells.All(cell => cell.Kind is CellKind.Number or CellKind.Date)
        && names.Cells.DistinctBy(cell => cell.Text).Count(cell => cell.IsWord) == names.Cells.Length;
}
