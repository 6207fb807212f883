using System.Xml;
using ClosedXML.Excel;

namespace Simulation.Course;

/// <summary>Writes text that stays text: a spreadsheet would read a copy named 007 as a number and =1+1 as a formula.</summary>
internal static class SheetText
{
    // A cell holds 32,767 characters.
    private const int MaxLength = 30_000;

    public static IXLCell SetText(this IXLCell cell, string text)
    {
        string safe = string.Concat(Wording.Shorten(text, MaxLength).EnumerateRunes()
            .Select(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value) ? rune.ToString() : "\uFFFD"));

        // ClosedXML takes one leading apostrophe for Excel's mark of a text, and drops it.
        cell.Value = safe.StartsWith('\'') ? "'" + safe : safe;
        cell.Style.NumberFormat.Format = "@";
        return cell;
    }

    /// <summary>The first row, and the width of each column. Long texts wrap, and a printed sheet is one page wide.</summary>
    public static void SetColumns(this IXLWorksheet sheet, params IEnumerable<(string Heading, double Width)> columns)
    {
        foreach ((int i, (string heading, double width)) in columns.Index())
        {
            sheet.Column(i + 1).Width = width;
            sheet.Column(i + 1).Style.Alignment.SetWrapText().Alignment.SetVertical(XLAlignmentVerticalValues.Top)
                .Alignment.SetHorizontal(width < 20 ? XLAlignmentHorizontalValues.Center : XLAlignmentHorizontalValues.Left);
            sheet.Cell(1, i + 1).SetText(heading).Style.Font.Bold = true;
        }

        sheet.SheetView.Freeze(1, 1);
        sheet.PageSetup.SetPageOrientation(XLPageOrientation.Landscape).SetPaperSize(XLPaperSize.A4Paper).FitToPages(1, 0);
    }
}
