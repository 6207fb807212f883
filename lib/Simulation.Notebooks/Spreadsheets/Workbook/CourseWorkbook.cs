using ClosedXML.Excel;

namespace Simulation.Notebooks.Spreadsheets;

/// <summary>The workbook of the course: a table of contents, then one sheet for each recipe of the <see cref="Catalog"/>.</summary>
internal static class CourseWorkbook
{
    /// <summary>Fixes the draws that the file shows until a spreadsheet recalculates it.</summary>
    private const int Seed = 2026;

    public static (byte[] Content, LiveCells Live) Build()
    {
        using var book = new XLWorkbook();
        using Work work = Work.Start("Classeur", 2 * Catalog.All.Count);
        book.Properties.Title = "Simulation de variables aléatoires";
        book.Properties.Author = "Simulation";
        WriteContents(book.AddWorksheet("Sommaire"));

        var live = new LiveCells();
        var rng = new Rng(Seed);
        foreach ((int done, Recipe recipe) in Catalog.All.Index())
        {
            work.Report(done);
            IXLWorksheet sheet = book.AddWorksheet(recipe.Name).SetTabColor(Catalog.Laws.Contains(recipe) ? Look.Observed : Look.Expected);
            new RecipeSheet(sheet, recipe, live).Write(rng);
        }

        return (live.Save(book), live);
    }

    private static void WriteContents(IXLWorksheet sheet)
    {
        sheet.Title("Simuler dans un tableur",
            "F9 refait tous les tirages. Les cases jaunes sont les paramètres : changez-les, les barres suivent.");
        sheet.Headings(4, 1, "Feuille", "Formule d’un tirage", "Ce qu’elle simule");
        foreach ((int i, Recipe recipe) in Catalog.All.Index())
        {
            sheet.Cell(5 + i, 1).Label(recipe.Name).SetHyperlink(new XLHyperlink($"'{recipe.Name}'!A1"));
            sheet.Cell(5 + i, 2).Label(Formula.InFrench(recipe.Draw)).Style.Font.SetFontName("Consolas").Font.SetFontSize(10);
            sheet.Cell(5 + i, 3).Label(recipe.Description);
        }

        (sheet.Column(1).Width, sheet.Column(2).Width, sheet.Column(3).Width) = (20, 58, 110);
    }
}
