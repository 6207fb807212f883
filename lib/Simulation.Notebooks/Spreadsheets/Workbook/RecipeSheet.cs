using ClosedXML.Excel;

namespace Simulation.Notebooks.Spreadsheets;

/// <summary>Lays out one sheet. From the left: the draws, the parameters and summaries, the histogram, then any table the draws need.</summary>
internal sealed partial class RecipeSheet(IXLWorksheet sheet, Recipe recipe, LiveCells live)
{
    public const int Draws = 1000, HeadingRow = 5, FirstRow = HeadingRow + 1, LastRow = HeadingRow + Draws;
    public const string DrawsHeading = "Tirage";
    private const int LabelColumn = 4, ValueColumn = 5, ClassColumn = 8, TableColumn = 12;

    private readonly Dictionary<string, string> addresses = [];

    /// <summary>The next free row of the block of parameters and summaries.</summary>
    private int row = HeadingRow;

    private int DrawsColumn => recipe.Words is null ? 1 : 2;

    public void Write(Rng rng)
    {
        sheet.Title(recipe.Name, recipe.Description);
        addresses["draws"] = Range(FirstRow, DrawsColumn, LastRow, DrawsColumn);
        WriteParameters();
        WriteLookup();
        double[] draws = WriteDraws(rng);
        WriteSummaries(draws);
        WriteHistogram(draws);

        sheet.Cell(3, 1).Label(Formula.InFrench(Resolve(recipe.Draw))).Style.Font.SetFontName("Consolas").Font.SetFontColor(Look.Ink);
        double[] widths = [12, recipe.Words is null ? 1 : 12, 2, 31, 16, 12, 3, 11, 26, 26, 3];
        foreach ((int i, double width) in widths.Index())
        {
            sheet.Column(i + 1).Width = width;
        }

        sheet.SheetView.FreezeRows(HeadingRow);
        sheet.PageSetup.PrintAreas.Add(1, 1, HeadingRow + 25, recipe.Lookup.Count > 0 ? TableColumn + 2 : TableColumn - 2);
    }

    private static string Address(int row, int column) => $"${Cell.Letters(column)}${row}";

    private static string Range(int top, int left, int bottom, int right) => $"{Address(top, left)}:{Address(bottom, right)}";

    private string Resolve(string formula, string x = "") =>
        addresses.Aggregate(formula.Replace("{x}", x, StringComparison.Ordinal),
            (text, name) => text.Replace($"{{{name.Key}}}", name.Value, StringComparison.Ordinal));

    private IXLCell Set(int row, int column, string formula, object value, string format)
    {
        IXLCell cell = live.Set(sheet, new LiveCell(row, column, Formula.Stored(Resolve(formula)), value));
        cell.Style.NumberFormat.Format = format;
        return cell;
    }

    /// <summary>Adds a labelled formula to the block of summaries, and returns its address.</summary>
    private string Summary(string label, string formula, double value, string format)
    {
        sheet.Cell(row, LabelColumn).Label(label);
        Set(row, ValueColumn, formula, value, format);
        return Address(row++, ValueColumn);
    }

    private void WriteParameters()
    {
        if (recipe.Parameters.Count == 0)
        {
            return;
        }

        sheet.Headings(row++, LabelColumn, "Paramètre", "À modifier");
        foreach (Parameter parameter in recipe.Parameters)
        {
            sheet.Cell(row, LabelColumn).Label($"{parameter.Name} : {parameter.Meaning}");
            IXLCell cell = sheet.Cell(row, ValueColumn).SetValue(parameter.Value);
            cell.Style.Fill.SetBackgroundColor(Look.Input).Border.SetOutsideBorder(XLBorderStyleValues.Thin)
                .Border.SetOutsideBorderColor(Look.Expected);
            IXLDataValidation rule = cell.CreateDataValidation();
            rule.AllowedValues = parameter.Whole ? XLAllowedValues.WholeNumber : XLAllowedValues.Decimal;
            rule.Operator = XLOperator.Between;
            (rule.MinValue, rule.MaxValue) = (Formula.Literal(parameter.Min), Formula.Literal(parameter.Max));
            rule.ErrorTitle = "Paramètre hors de son domaine";
            rule.ErrorMessage = $"{parameter.Name} doit être un {(parameter.Whole ? "entier" : "nombre")} "
                + $"entre {French.Number(parameter.Min)} et {French.Number(parameter.Max)}.";
            addresses[parameter.Name] = Address(row++, ValueColumn);
        }

        row++;
    }

    private void WriteLookup()
    {
        if (recipe.Lookup.Count == 0)
        {
            return;
        }

        const int Keys = TableColumn, Values = TableColumn + 1, Masses = TableColumn + 2;
        sheet.Headings(HeadingRow, Keys, "Clé", "Valeur", "Masse");
        double key = 0;
        foreach ((int i, LookupRow entry) in recipe.Lookup.Index())
        {
            int line = FirstRow + i;
            Set(line, Keys, i == 0 ? "0" : $"{Address(line - 1, Keys)}+{Address(line - 1, Masses)}", key, "0.0000");
            sheet.Cell(line, Values).Value = entry.Value;
            Set(line, Masses, Resolve(entry.Formula, Address(line, Values)), entry.Probability, "0.0000");
            key += entry.Probability;
        }

        int last = HeadingRow + recipe.Lookup.Count;
        addresses["table"] = Range(FirstRow, Keys, last, Values);
        addresses["values"] = Range(FirstRow, Values, last, Values);
        addresses["masses"] = Range(FirstRow, Masses, last, Masses);
    }

    private double[] WriteDraws(Rng rng)
    {
        sheet.Headings(HeadingRow, 1, recipe.Words is null ? [DrawsHeading] : ["Résultat", "Indicatrice"]);
        if (recipe.Terms > 1)
        {
            sheet.Headings(HeadingRow, TableColumn, [.. Enumerable.Range(1, recipe.Terms).Select(question => $"Q{question}")]);
            sheet.Columns(TableColumn, TableColumn + recipe.Terms - 1).Width = 4.5;
        }

        string formula = Formula.Stored(Resolve(recipe.Draw));
        double[] draws = new double[Draws];
        for (int line = FirstRow; line <= LastRow; line++)
        {
            draws[line - FirstRow] = WriteDraw(line, formula, rng);
        }

        if (recipe.Law.Kind == LawKind.Continuous)
        {
            sheet.Cell(FirstRow, 1).Style.NumberFormat.Format = "0.0000";
        }

        return draws;
    }

    private double WriteDraw(int line, string formula, Rng rng)
    {
        double draw = 0;
        for (int term = 0; term < recipe.Terms; term++)
        {
            double u = rng.Uniform(), x = recipe.Twin(u);
            object shown = recipe.Words is { } words ? (x == 1 ? words.Yes : words.No) : x;
            Put(new LiveCell(line, recipe.Terms == 1 ? 1 : TableColumn + term, formula, shown, u));
            draw += x;
        }

        if (recipe.Terms > 1)
        {
            Put(new LiveCell(line, 1, $"SUM({Cell.Letters(TableColumn)}{line}:{Cell.Letters(TableColumn + recipe.Terms - 1)}{line})", draw));
        }
        else if (recipe.Words is { } words)
        {
            Put(new LiveCell(line, 2, $"IF(A{line}=\"{words.Yes}\",1,0)", draw));
        }

        return draw;
    }

    private void Put(LiveCell cell)
    {
        if (cell.Row == FirstRow)
        {
            live.Set(sheet, cell);
        }
        else
        {
            live.FillDown(sheet, cell);
        }
    }

    private void WriteSummaries(double[] draws)
    {
        double mean = draws.Average();
        sheet.Headings(row++, LabelColumn, "Résumé", "Observée", "Théorique");
        Compare("Moyenne", "AVERAGE({draws})", mean, recipe.Moments.Mean, recipe.Law.Mean);
        Compare("Variance", "VARP({draws})", draws.Average(x => (x - mean) * (x - mean)), recipe.Moments.Variance, recipe.Law.Variance);
        row += recipe.Figures.Count > 0 ? 1 : 0;
        foreach (SideFigure figure in recipe.Figures)
        {
            Summary(figure.Label, figure.Formula, figure.Value(draws), figure.Format);
        }

        row++;

        void Compare(string label, string observedFormula, double observed, string exactFormula, double exact)
        {
            Set(row, ValueColumn + 1, exactFormula, exact, "0.0000");
            Summary(label, observedFormula, observed, "0.0000");
        }
    }
}
