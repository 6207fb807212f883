namespace Simulation.Notebooks.Spreadsheets;

/// <summary>Headings made of figures: years, months, age bands. Those that are surely names are marked; one that may be a value is refused.</summary>
internal static class NumericHeadings
{
    /// <summary>Looks at the rows down to the first that has a number.</summary>
    public static void Mark(List<Row> body)
    {
        int first = body.FindIndex(row => row.HasNumber);
        if (first >= 0 && AreYears(body, first) == true)
        {
            body[first] = AsNames(body[first]);
            return;
        }

        for (int i = 0; i < first; i++)
        {
            // Those that stand above numbers. Alone, 15-24 or 12 ans could be a value gone wrong.
            Row numbers = body[first];
            Cell[] names = [.. body[i].Cells.Where(cell => numbers[cell.Column].IsNumber)];
            bool underHeadings = IsUnderHeadings(body, i, names);
            bool IsName(Cell cell) => cell.IsWord || (Wording.IsBand(cell.Text) && (names.Length > 1 || !underHeadings))
                || (names.Length > 1 && !underHeadings && (cell.Kind == CellKind.Date || (cell.Kind == CellKind.Text && !Wording.HasDecimals(cell.Text))));
            if (names.All(IsName) && !body[i].Cells.Any(cell => cell.Kind == CellKind.Date && numbers[cell.Column].Kind == CellKind.Date)
                && (numbers.Cells.Length > 1 || names.All(cell => cell.Text.Any(char.IsLetter))))
            {
                body[i] = body[i] with { Cells = [.. body[i].Cells.Select(cell => names.Contains(cell) ? cell.AsName() : cell)] };
            }
        }
    }

    /// <summary>"essai ; 2024" above numbers, or ",0" as pandas writes it: the first number may be the column's name.</summary>
    public static void RefuseDoubtful(List<Row> body, int first, int column, int[] numeric, ReadRequest request)
    {
        Row row = body[first];
        Cell cell = row[column];
        if (first + 1 == body.Count || !double.IsInteger(cell.Number.Value))
        {
            return;
        }

        bool unnamed = first == 0 || body[first - 1][column].Kind == CellKind.Empty;
        bool otherHeading = numeric.Any(other => row[other].IsWord || (row[other].Kind == CellKind.Empty && cell.Number.Value == column - 2));
        if ((unnamed && (otherHeading || IsLoneYear(body, first, column))) || (AreYears(body, first) is null && Figures(row).Contains(cell)))
        {
            throw request.Fault(row.Line, $"{ReadRequest.Quote(cell.Text)} est ambigu : le nom de la colonne, ou sa première valeur ? "
                + $"Ajoutez firstRow: {body[first + 1].Line} dans le premier cas, firstRow: {row.Line} dans le second.");
        }
    }

    /// <summary>True if the row's figures are surely names, false if they are values, null if they could be either.</summary>
    private static bool? AreYears(List<Row> body, int index)
    {
        Cell[] figures = Figures(body[index]);
        if (figures.Length < 2 || IsUnderHeadings(body, index, figures))
        {
            return false;
        }

        double[] steps = Steps(figures);
        bool repeated = index + 1 < body.Count && Steps([.. figures.Select(cell => body[index + 1][cell.Column])]).SequenceEqual(steps);
        bool even = steps.Distinct().Count() == 1 && (steps.Length > 1 || Math.Abs(steps[0]) == 1);
        if (!figures.All(cell => cell.IsYear))
        {
            // Ages or months, as in "dep ; 0 ; 1 ; 2 ; 3", look too much like values.
            return even && steps is [1, _, _, ..] && !repeated && !body[index][1].IsNumber ? null : false;
        }

        Cell[] below = [.. body.Skip(index + 1).SelectMany(row => figures.Select(cell => row[cell.Column])).Where(cell => cell.IsNumber)];
        bool ordered = steps.All(step => step > 0) || steps.All(step => step < 0);
        return 2 * below.Count(cell => cell.IsYear) > below.Length ? (even && ordered && !repeated ? null : false)
            : ordered && (even || figures.Length >= 4 || below.Any(cell => !double.IsInteger(cell.Number.Value))) ? true
            : null;
    }

    /// <summary>"Région ; 2021" above values that are no years. A round number among others of its size is one of them.</summary>
    private static bool IsLoneYear(List<Row> body, int first, int column)
    {
        Cell cell = body[first][column];
        Cell[] below = [.. body.Skip(first + 1).Select(row => row[column]).Where(other => other.IsNumber)];
        return cell is { IsYear: true, Number.Value: >= 1950 and <= 2050 } && body[first + 1].Cells.Length > 1 && Figures(body[first]).Length == 1
            && 2 * below.Count(other => other.IsYear) <= below.Length
            && !(cell.Number.Value % 50 == 0 && below.Any(other => other.Number.Value is > 1000 and < 4000));
    }

    // Years with a mark, as in "2023 (p)", are text.
    private static Cell[] Figures(Row row) => [.. row.Cells.Where(cell => cell.IsNumber || cell.IsYear)];

    private static double[] Steps(Cell[] cells) => [.. cells.Zip(cells.Skip(1), (left, right) => Value(right) - Value(left))];

    private static double Value(Cell cell) => cell.IsYear ? int.Parse(cell.Text.AsSpan(0, 4), provider: null) : cell.Number.Value;

    private static bool IsUnderHeadings(List<Row> body, int index, Cell[] cells) =>
        index > 0 && cells.All(cell => body[index - 1][cell.Column].Kind == CellKind.Text) && body[index - 1].Cells.Length >= body[index].Cells.Length;

    private static Row AsNames(Row row) => row with { Cells = [.. row.Cells.Select(cell => cell.AsName())] };
}
