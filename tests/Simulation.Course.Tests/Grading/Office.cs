using ClosedXML.Excel;

namespace Simulation.Course.Tests;

/// <summary>Workbooks, as a teacher's spreadsheet shows and saves them.</summary>
internal static class Office
{
    public static string? Missing =>
        Tool.Find("soffice") is null && !Needs.InCi ? "LibreOffice (soffice) is not on the PATH." : null;

    public static string[] Stored(IXLWorksheet sheet, params int[] columns) =>
    [
        .. sheet.RowsUsed().Select(row =>
            string.Join('|', columns.Select(column => row.Cell(column).CachedValue.ToString(null)))),
    ];

    /// <summary>The case of a student's row under a heading.</summary>
    public static IXLCell At(this XLWorkbook workbook, string student, string heading)
    {
        IXLWorksheet sheet = workbook.Worksheet(1);
        return sheet.Cell(
            sheet.Column(1).CellsUsed().Single(cell => cell.GetString() == student).Address.RowNumber,
            sheet.Row(1).CellsUsed().Single(cell => cell.GetString() == heading).Address.ColumnNumber);
    }

    /// <summary>LibreOffice opens the file, and saves it in another folder.</summary>
    public static Task RecalculateAsync(Scratch scratch, string file, string folder) => Checkout.RunAsync(
        Tool.Find("soffice")!,
        scratch.Root,
        [
            $"-env:UserInstallation={new Uri(scratch["profil"]).AbsoluteUri.Replace("'", "%27")}",
            "--headless", "--convert-to", "xlsx", "--outdir", folder, file,
        ]);
}

internal sealed class OfficeFactAttribute : FactAttribute
{
    public OfficeFactAttribute(bool withBrowser = false) =>
        Skip = Office.Missing ?? (withBrowser ? new BrowserFactAttribute().Skip : null);
}
