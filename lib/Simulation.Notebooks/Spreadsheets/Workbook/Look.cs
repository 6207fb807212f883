using ClosedXML.Excel;

namespace Simulation.Notebooks.Spreadsheets;

/// <summary>The colours and the kinds of label that all sheets share.</summary>
internal static class Look
{
    public static readonly XLColor Ink = XLColor.FromHtml("#1F3A5F"), Quiet = XLColor.FromHtml("#595959"), Input = XLColor.FromHtml("#FFF2CC"),
        Observed = XLColor.FromHtml("#6FA8DC"), Expected = XLColor.FromHtml("#F6B26B");

    /// <summary>Writes text that stays text, even if it starts with = and someone edits its cell.</summary>
    public static IXLCell Label(this IXLCell cell, string text)
    {
        cell.Value = text;
        if (text is ['=' or '+' or '-' or '@', ..])
        {
            cell.Style.IncludeQuotePrefix = true;
        }

        return cell;
    }

    public static void Title(this IXLWorksheet sheet, string title, string subtitle)
    {
        sheet.ShowGridLines = false;
        sheet.Cell(1, 1).Label(title).Style.Font.SetBold().Font.SetFontSize(16).Font.SetFontColor(Ink);
        sheet.Row(1).Height = 26;
        sheet.Cell(2, 1).Label(subtitle).Style.Font.SetFontColor(Quiet);
        sheet.PageSetup.SetPageOrientation(XLPageOrientation.Landscape).SetPaperSize(XLPaperSize.A4Paper).FitToPages(1, 1);
    }

    public static void Headings(this IXLWorksheet sheet, int row, int column, params string[] names)
    {
        foreach ((int i, string name) in names.Index())
        {
            sheet.Cell(row, column + i).Label(name);
        }

        sheet.Range(row, column, row, column + names.Length - 1).Style
            .Font.SetBold().Font.SetFontColor(XLColor.White).Fill.SetBackgroundColor(Ink)
                .Alignment.SetHorizontal(XLAlignmentHorizontalValues.Center);
    }
}
