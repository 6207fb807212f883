namespace Simulation.Notebooks.Spreadsheets;

/// <summary>The column to read, and the row that bears its name if it was asked for by name.</summary>
internal sealed record ColumnChoice(int Column, Row? NamedIn)
{
    /// <param name="top">The first rows of the file, where names are sought.</param>
    /// <param name="body">Those among them that may hold values.</param>
    /// <param name="isSeries">True if the first of those names only the columns that hold the period.</param>
    /// <param name="request">What was asked for.</param>
    public static ColumnChoice Make(List<Row> top, List<Row> body, bool isSeries, ReadRequest request)
    {
        // column: 2021 can only be a year, in a table that is not so wide.
        string? name = request.ColumnNumber > 1000 && top.TrueForAll(row => row.Width < 1000) ? $"{request.ColumnNumber}" : request.ColumnName;
        if (name is not null && ByName(name, top, body, request) is { } named)
        {
            return named;
        }

        List<int> numeric = NumericColumns(body);
        if (numeric.Count == 0)
        {
            throw NoNumber(body, request);
        }

        if (request.HasColumn)
        {
            int column = request.ColumnNumber ?? Position(request.ColumnName!);
            string asked = request.ColumnName is null ? $"{column}" : ReadRequest.Quote(request.ColumnName);
            return body.Exists(row => row[column].Kind != CellKind.Empty)
                ? new(column, null)
                : throw request.Bad("column", $"la colonne {asked} est introuvable ou vide. "
                    + $"Colonnes de nombres : {Describe(numeric, top, body)}.{CommaHint(body, request)}");
        }

        int labels = isSeries ? body[0].LastColumn : RowNames.AreIn(body) ? 1 : 0;
        numeric = numeric[^1] > labels ? numeric.FindAll(column => column > labels) : numeric;
        if (numeric.Count > 1)
        {
            throw request.Fault(body.Find(row => row.HasNumber)!.Line,
                $"plusieurs colonnes contiennent des nombres : {Describe(numeric, top, body)}. Choisissez-en une par son nom ou son numéro, "
                + $"par exemple avec column: {numeric[1]}.{CommaHint(body, request)}"
                + (body.Count(row => row.HasNumber) == 1 ? " Un échantillon s'écrit en colonne, une valeur par ligne." : ""));
        }

        RefuseRowNumbers(numeric[0], body, request);
        return new(numeric[0], null);
    }

    /// <summary>2 for "B" or "2", and 0 for any other kind of name.</summary>
    private static int Position(string name) =>
        name.All(char.IsAsciiLetterUpper) ? Cell.ColumnOf(name) : int.TryParse(name, out int number) ? number : 0;

    /// <summary>A title may repeat a name, so the heading is the match that stands closest above a number.</summary>
    private static ColumnChoice? ByName(string name, List<Row> top, List<Row> body, ReadRequest request)
    {
        foreach (Func<string, bool> matches in Wording.Matchers(name))
        {
            var found = (
                from match in Headings.Named(top, matches, request)
                group match.Row by match.Column into rows
                let number = top.Find(row => row.Line > rows.First().Line && row[rows.Key].IsNumber)?.Line ?? int.MaxValue
                let heading = rows.Last(row => row.Line < number)
                let distance = number == int.MaxValue
                    ? number
                    : top.Count(row => row.Line > heading.Line && row.Line < number && row[rows.Key].Kind == CellKind.Text)
                orderby distance
                select (Choice: new ColumnChoice(rows.Key, heading), Distance: distance)).ToList();
            if (found.Count > 1 && found[0].Distance == found[1].Distance)
            {
                throw request.Fault(found[1].Choice.NamedIn!.Line,
                    $"les colonnes {found[0].Choice.Column} et {found[1].Choice.Column} s'appellent "
                    + $"{ReadRequest.Quote(name)}. Choisissez par le numéro, par exemple avec column: {found[0].Choice.Column}.");
            }

            if (found.Count > 0 && body.Count > 0)
            {
                return found[0].Choice;
            }
        }

        return null;
    }

    /// <summary>The columns that hold numbers, or what should have been numbers, rather than words or dates.</summary>
    private static List<int> NumericColumns(List<Row> body)
    {
        var columns = body.SkipWhile(row => !row.HasNumber).SelectMany(row => row.Cells).GroupBy(cell => cell.Column)
            .OrderBy(cells => cells.Key).ToList();
        var numeric = columns.FindAll(cells => 2 * cells.Count(IsValue) >= cells.Count());
        return (numeric.Exists(HasNumber) ? numeric : columns.FindAll(HasNumber)).ConvertAll(cells => cells.Key);

        static bool HasNumber(IEnumerable<Cell> cells) => cells.Any(cell => cell.IsNumber);
        static bool IsValue(Cell cell) => cell.Kind switch
        {
            CellKind.Number or CellKind.Uncomputed => true,
            CellKind.Error => cell.Text.StartsWith('#') || cell.Text.Equals("NaN", StringComparison.OrdinalIgnoreCase),
            _ => cell.Kind == CellKind.Text && Wording.IsQuantity(cell.Text),
        };
    }

    /// <summary>When the only numbers are 1, 2, 3… beside another column, the sample is more likely that other column, unreadable.</summary>
    private static void RefuseRowNumbers(int column, List<Row> body, ReadRequest request)
    {
        List<Row> rows = body.FindAll(row => row[column].IsNumber);
        double start = rows[0][column].Number.Value;
        if (rows.Count >= 3 && start is 0 or 1 && rows.Index().All(row => row.Item[column].Number.Value == start + row.Index)
            && body.Exists(row => row.Cells.Any(cell => cell.Column > column)))
        {
            throw request.Fault(rows[0].Line, $"seule la colonne {column} contient des nombres, et elle semble numéroter les lignes. "
                + $"Ajoutez column: {column} pour la lire quand même, ou column: {column + 1} pour savoir ce qui gêne dans la suivante.");
        }
    }

    private static SimulationException NoNumber(List<Row> body, ReadRequest request)
    {
        if (body.Count == 0)
        {
            return request.Fault(request.FirstRow is null && request.LastRow is null
                ? "il ne contient aucune valeur."
                : "aucune valeur ne se trouve dans les lignes demandées. Vérifiez firstRow et lastRow.");
        }

        Row row = body.Find(row => row.Cells.Any(cell => cell.Kind != CellKind.Text)) ?? body[Math.Min(1, body.Count - 1)];
        Cell cell = row.Cells.FirstOrDefault(cell => cell.Kind != CellKind.Text, row.Cells[^1]);
        return request.Fault(row.Line, $"{CellFault.Describe(cell, request)} Aucun nombre n'a été trouvé"
            + (request.Separator is null ? "." : " ; si une ligne contient plusieurs colonnes, précisez ce qui les sépare, par exemple avec separator: ' '."));
    }

    private static string Describe(List<int> columns, List<Row> top, List<Row> body) => ReadRequest.Some(columns.ConvertAll(column =>
    {
        int first = body.Find(row => row[column].IsNumber)?.Line ?? body.Find(row => row.HasNumber)!.Line;
        Row? heading = top.FindLast(row => row.Line < first && row[column].Kind == CellKind.Text && !Wording.IsUnit(row[column].Text));
        return heading is null ? $"{column}" : $"{column} ({ReadRequest.Quote(heading[column].Text)})";
    }));

    private static string CommaHint(List<Row> body, ReadRequest request) => body.FindLast(row => row.HasNumber) switch
    {
        { Width: 2 } row when request.Separator == ',' && row.Cells.All(cell => cell.IsNumber && cell.Number.DecimalMark == '\0') =>
            " Si la virgule est décimale, ajoutez plutôt decimalSeparator: ','.",
        { Width: 1 } row when request.Separator is not (null or ',') && row[1].Text.Contains(',') =>
            " La virgule a été lue comme décimale ; si elle sépare des colonnes, ajoutez separator: ','.",
        _ => "",
    };
}
