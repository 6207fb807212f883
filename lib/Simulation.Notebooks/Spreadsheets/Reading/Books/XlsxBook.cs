using System.IO.Compression;
using System.Xml;
using ExcelNumberFormat;

namespace Simulation.Notebooks.Spreadsheets;

/// <summary>
/// The sheets, texts and date styles of an .xlsx file. It streams the XML, since ClosedXML holds a whole workbook in memory
/// and takes too long over a million rows, and ExcelDataReader hides the formulas by which a total or a missing result is known.
/// </summary>
internal sealed class XlsxBook
{
    private readonly ZipArchive zip;
    private readonly ReadRequest request;
    private readonly List<Sheet> sheets = [];

    private XlsxBook(ZipArchive zip, ReadRequest request)
    {
        (this.zip, this.request) = (zip, request);
        string? book = Links("").Find(link => link.Type == "officeDocument").Part;
        if (book is null || !book.EndsWith(".xml", StringComparison.OrdinalIgnoreCase))
        {
            return;
        }

        List<(string? Id, string? Type, string Part)> links = Links(book);
        ReadSheetList(book, links);
        foreach (XmlReader xml in Elements(links.Find(link => link.Type == "sharedStrings").Part).Where(xml => xml.LocalName == "si"))
        {
            Texts.Add(XlsxSheet.RichText(xml));
        }

        ReadStyles(links.Find(link => link.Type == "styles").Part);
    }

    public List<string> Texts { get; } = [];

    /// <summary>For each cell style, whether it shows a number as a date or a time.</summary>
    public List<bool> DateStyles { get; } = [];

    /// <summary>True if the program that wrote the file left its formulas for the spreadsheet to compute.</summary>
    public bool AwaitsCalculation { get; private set; }

    /// <summary>Null if the archive is no .xlsx file.</summary>
    public static List<Sheet>? Sheets(ZipArchive zip, ReadRequest request) => new XlsxBook(zip, request).sheets is { Count: > 0 } found ? found : null;

    private IEnumerable<Row> Rows(string part)
    {
        using XmlReader xml = Book.Open(zip, part) ?? throw new InvalidDataException($"The part {part} is missing.");
        foreach (Row row in new XlsxSheet(this, xml, request.DecimalSeparator).Rows())
        {
            yield return row;
        }
    }

    private void ReadSheetList(string book, List<(string? Id, string? Type, string Part)> links)
    {
        foreach (XmlReader xml in Elements(book))
        {
            if (xml.LocalName == "calcPr")
            {
                AwaitsCalculation = xml.GetAttribute("fullCalcOnLoad") is "1" or "true";
            }
            else if (xml.LocalName == "sheet")
            {
                string? id = xml.GetAttribute("id", "http://schemas.openxmlformats.org/officeDocument/2006/relationships")
                    ?? xml.GetAttribute("id", "http://purl.oclc.org/ooxml/officeDocument/relationships");
                if (links.Find(link => link.Id == id) is { Type: "worksheet" } link)
                {
                    sheets.Add(new(xml.GetAttribute("name") ?? "", xml.GetAttribute("state") is null or "visible", Rows(link.Part)));
                }
            }
        }
    }

    private void ReadStyles(string? part)
    {
        Dictionary<int, bool> custom = [];
        string section = "";
        foreach (XmlReader xml in Elements(part))
        {
            section = xml.Depth == 1 ? xml.LocalName : section;
            int format = XmlConvert.ToInt32(xml.GetAttribute("numFmtId") ?? "0");
            if (section == "numFmts" && xml.LocalName == "numFmt")
            {
                custom[format] =
                    new NumberFormat(xml.GetAttribute("formatCode") ?? "") is { IsDateTimeFormat: true } or { IsTimeSpanFormat: true };
            }
            else if (section == "cellXfs" && xml.LocalName == "xf")
            {
                DateStyles.Add(custom.GetValueOrDefault(format,
                    format is (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58)));
            }
        }
    }

    /// <summary>The parts that a part points to, each with the last word of its type. The package itself is the part "".</summary>
    private List<(string? Id, string? Type, string Part)> Links(string part)
    {
        string folder = part[..(part.LastIndexOf('/') + 1)];
        return [.. Elements($"{folder}_rels/{part[folder.Length..]}.rels")
            .Where(xml => xml.LocalName == "Relationship")
            .Select(xml => (xml.GetAttribute("Id"), xml.GetAttribute("Type")?.Split('/')[^1], Resolve(xml.GetAttribute("Target") ?? "")))];

        string Resolve(string target) => target.StartsWith('/') ? target[1..] : folder + target;
    }

    private IEnumerable<XmlReader> Elements(string? part)
    {
        using XmlReader? xml = Book.Open(zip, part);
        for (int nodes = 1; xml?.Read() == true; nodes++)
        {
            XlsxSheet.Watch(xml, nodes);
            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return xml;
            }
        }
    }
}
