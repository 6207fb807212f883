using System.Globalization;
using System.IO.Compression;
using System.Xml.Linq;
using ClosedXML.Excel;

namespace Simulation.Notebooks.Spreadsheets;

/// <summary>A formula, its result as C# computes it, a number or a word, and the level that stood for its RAND() if it has one.</summary>
internal sealed record LiveCell(int Row, int Column, string Formula, object Value, double? Level = null)
{
    public string Address => Cell.Letters(Column) + Row;
}

/// <summary>
/// The formulas of a workbook, and two things done to the XML that ClosedXML saves. Each formula gets its result, which ClosedXML
/// can neither compute nor store, and without which a preview or Excel's protected view shows nothing. And the first row of draws
/// is filled down, since ClosedXML spends several seconds on 70,000 formulas.
/// </summary>
internal sealed class LiveCells
{
    private static readonly XNamespace Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static readonly XNamespace Excel2010 = "http://schemas.microsoft.com/office/spreadsheetml/2009/9/main";
    private readonly Dictionary<string, List<LiveCell>> sheets = [];

    public List<LiveCell> this[string sheet] => sheets.TryGetValue(sheet, out List<LiveCell>? cells) ? cells : sheets[sheet] = [];

    public IXLCell Set(IXLWorksheet sheet, LiveCell live)
    {
        IXLCell cell = sheet.Cell(live.Row, live.Column);
        cell.FormulaA1 = live.Formula;
        this[sheet.Name].Add(live);
        return cell;
    }

    /// <summary>Adds a cell below one given to <see cref="Set"/>, whose style it takes.</summary>
    public void FillDown(IXLWorksheet sheet, LiveCell live) => this[sheet.Name].Add(live);

    /// <summary>The bytes of the .xlsx file.</summary>
    public byte[] Save(XLWorkbook book)
    {
        using MemoryStream draft = new(), file = new();
        book.SaveAs(draft, new ClosedXML.Excel.SaveOptions { GenerateCalculationChain = false });
        Dictionary<string, string> names = book.Worksheets.ToDictionary(sheet => $"xl/worksheets/sheet{sheet.Position}.xml", sheet => sheet.Name);
        using (ZipArchive source = new(draft), target = new(file, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (ZipArchiveEntry entry in source.Entries)
            {
                Work.ThrowIfStopped();
                using Stream from = entry.Open(), to = target.CreateEntry(entry.FullName, CompressionLevel.Fastest).Open();
                if (names.TryGetValue(entry.FullName, out string? name))
                {
                    XDocument xml = XDocument.Load(from);
                    Complete(xml.Root!, this[name]);
                    MendDataBars(xml);
                    xml.Save(to, System.Xml.Linq.SaveOptions.DisableFormatting);
                }
                else
                {
                    from.CopyTo(to);
                }
            }
        }

        return file.ToArray();
    }

    private static void Complete(XElement sheet, List<LiveCell> cells)
    {
        XElement data = sheet.Element(Main + "sheetData")!;
        Dictionary<int, XElement> rows = data.Elements().ToDictionary(row => (int)row.Attribute("r")!);
        Dictionary<string, XElement> saved = data.Descendants(Main + "c").ToDictionary(cell => cell.Attribute("r")!.Value);
        Dictionary<int, string?> styles = [];
        foreach (LiveCell live in cells)
        {
            string address = live.Address;
            if (saved.TryGetValue(address, out XElement? cell))
            {
                styles[live.Column] = cell.Attribute("s")?.Value;
            }
            else
            {
                cell = new XElement(Main + "c", new XAttribute("r", address), new XElement(Main + "f", live.Formula));
                cell.SetAttributeValue("s", styles[live.Column]);
                rows.TryAdd(live.Row, new XElement(Main + "row", new XAttribute("r", live.Row)));
                rows[live.Row].Add(cell);
            }

            cell.SetAttributeValue("t", live.Value is string ? "str" : null);
            cell.SetElementValue(Main + "v", Convert.ToString(live.Value, CultureInfo.InvariantCulture));
        }

        // Excel wants rows and cells in order. The extents that ClosedXML noted are optional, and now too small.
        data.RemoveNodes();
        foreach ((_, XElement row) in rows.OrderBy(row => row.Key))
        {
            XElement[] ordered = [.. row.Elements().OrderBy(cell => Cell.ColumnOf(cell.Attribute("r")!.Value))];
            row.RemoveNodes();
            row.Add(ordered);
            row.SetAttributeValue("spans", null);
            data.Add(row);
        }

        sheet.Element(Main + "dimension")?.Remove();
    }

    /// <summary>ClosedXML writes identifiers in lower case, against the schema, and has no setting for solid bars.</summary>
    private static void MendDataBars(XDocument xml)
    {
        foreach (XElement rule in xml.Root!.Elements(Main + "extLst").Descendants(Excel2010 + "cfRule"))
        {
            rule.SetAttributeValue("id", rule.Attribute("id")!.Value.ToUpperInvariant());
            rule.Element(Excel2010 + "dataBar")!.SetAttributeValue("gradient", 0);
            rule.Descendants(Excel2010 + "cfvo").Last().SetAttributeValue("type", "formula");
        }

        foreach (XElement id in xml.Root.Elements(Main + "conditionalFormatting").Descendants(Excel2010 + "id"))
        {
            id.Value = id.Value.ToUpperInvariant();
        }
    }
}
