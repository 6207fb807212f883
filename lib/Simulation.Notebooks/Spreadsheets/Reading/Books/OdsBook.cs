using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace Simulation.Notebooks.Spreadsheets;

/// <summary>The sheets of an .ods file, streamed from its XML. A row or a cell may stand for many alike, and a few bytes for a million.</summary>
internal sealed partial class OdsBook(XmlReader xml, ReadRequest request)
{
    private const string Table = "urn:oasis:names:tc:opendocument:xmlns:table:1.0", Office = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private const string Calc = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0", Content = "content.xml";
    private const int MaxColumns = 16_384, MaxCells = 50_000_000;

    // document-content, body, spreadsheet, table.
    private const int SheetDepth = 3;

    private int nodes;

    /// <summary>Null if the archive is no OpenDocument file.</summary>
    public static List<Sheet>? Sheets(ZipArchive zip, ReadRequest request)
    {
        using XmlReader? xml = Book.Open(zip, Content);
        if (xml is null || (xml.MoveToContent() == XmlNodeType.Element && xml.NamespaceURI != Office))
        {
            return null;
        }

        var sheets = new List<Sheet>();
        var hidden = new HashSet<string?>();
        string? style = null;
        for (var book = new OdsBook(xml, request); book.NextElement(within: 0);)
        {
            if (xml.LocalName == "style")
            {
                style = xml.GetAttribute("name", xml.NamespaceURI);
            }
            else if (xml.LocalName == "table-properties" && xml.GetAttribute("display", Table) == "false")
            {
                hidden.Add(style);
            }
            else if (book.IsSheet)
            {
                sheets.Add(new(xml.GetAttribute("name", Table) ?? "", !hidden.Contains(xml.GetAttribute("style-name", Table)), Rows(zip, sheets.Count, request)));
            }
        }

        return sheets;
    }

    private bool IsSheet => xml is { LocalName: "table", NamespaceURI: Table, Depth: SheetDepth };

    private static IEnumerable<Row> Rows(ZipArchive zip, int sheet, ReadRequest request)
    {
        using XmlReader xml = Book.Open(zip, Content)!;
        xml.MoveToContent();
        var book = new OdsBook(xml, request);
        for (int passed = 0; passed <= sheet && book.NextElement(within: 0);)
        {
            passed += book.IsSheet ? 1 : 0;
        }

        for (long line = 1, filled = 0; book.NextElement(within: SheetDepth);)
        {
            if (xml.LocalName == "table-row")
            {
                int times = book.Repeats("number-rows-repeated");
                Cell[] cells = book.ReadRow();
                filled += (long)times * cells.Length;
                if (cells.Length > 0 && (line + times - 1 > TextTable.MaxLines || filled > MaxCells))
                {
                    throw request.Fault($"une feuille dépasse la limite de {French.Count(TextTable.MaxLines)} lignes ou de {French.Count(MaxCells)} cases. "
                        + "Enregistrez à part la colonne utile.");
                }

                for (int i = 0; i < times && cells.Length > 0; i++)
                {
                    Work.ThrowIfStopped();
                    yield return new Row((int)line + i, cells, cells[^1].Column);
                }

                line += times;
            }
        }
    }

    // of:=SUM([.A1:.A9]) without these is the formula as Excel writes it.
    [GeneratedRegex(@"^\w+:=|\[\.|(?<=:)\.|\]")]
    private static partial Regex Notation();

    /// <summary>Moves to the next node inside the element at that depth, or returns false at its end.</summary>
    private bool Next(int within)
    {
        XlsxSheet.Watch(xml, ++nodes);
        return XlsxSheet.Advance(xml, within);
    }

    private bool NextElement(int within)
    {
        while (Next(within))
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                return true;
            }
        }

        return false;
    }

    private int Repeats(string attribute) => Math.Max(1, XmlConvert.ToInt32(xml.GetAttribute(attribute, Table) ?? "1"));

    private Cell[] ReadRow()
    {
        var cells = new List<Cell>();
        long column = 1;
        for (int depth = xml.Depth; NextElement(depth);)
        {
            int times = Repeats("number-columns-repeated");
            if (ReadCell((int)Math.Min(column, MaxColumns)) is { Kind: not CellKind.Empty } cell)
            {
                cells.AddRange(column + times - 1 <= MaxColumns
                    ? Enumerable.Range(cell.Column, times).Select(each => cell with { Column = each })
                    : throw new InvalidDataException("A cell is beyond the last column."));
            }

            column += times;
        }

        return [.. cells];
    }

    private Cell ReadCell(int column)
    {
        string? type = xml.GetAttribute("value-type", Calc) ?? xml.GetAttribute("value-type", Office), formula = xml.GetAttribute("formula", Table);
        string? value = xml.GetAttribute("value", Office), stored = xml.GetAttribute("string-value", Office), truth = xml.GetAttribute("boolean-value", Office);
        string? text = ReadText();
        formula = formula is null ? null : Notation().Replace(formula, "").Replace(';', ',');
        Cell cell = type switch
        {
            // LibreOffice turns a truth value that came from Excel into this formula, and stores its result as a number.
            _ when formula is "TRUE()" or "FALSE()" => new Cell(column, CellKind.Boolean, formula == "TRUE()" ? "VRAI" : "FAUX"),
            "float" or "percentage" or "currency" when value is not null => Cell.FromStored(column, value),
            "date" or "time" => new Cell(column, CellKind.Date, text ?? ""),
            "boolean" => new Cell(column, CellKind.Boolean, truth == "true" ? "VRAI" : "FAUX"),
            "error" => new Cell(column, CellKind.Error, Formula.FrenchError(text ?? "")),
            not "string" when formula is not null && text is null => new Cell(column, CellKind.Uncomputed, "=" + formula),
            _ => Cell.FromText(column, string.IsNullOrEmpty(stored) ? text ?? "" : stored, request.DecimalSeparator),
        };
        return cell with { SumsColumn = formula is not null && XlsxSheet.SumsColumn(formula, column) };
    }

    /// <summary>The cell's own paragraphs, without those of its comment or its drawings. Null if it has none.</summary>
    private string? ReadText()
    {
        StringBuilder? text = null;
        bool inParagraph = false;
        for (int depth = xml.Depth; Next(depth);)
        {
            bool opens = xml.NodeType == XmlNodeType.Element;
            if (xml.Depth == depth + 1)
            {
                inParagraph = opens && xml.LocalName == "p";
                text = inParagraph ? text?.Append('\n') ?? new() : text;
            }
            else if (inParagraph)
            {
                text!.Append(opens && xml.LocalName is "s" or "tab" or "line-break" ? " " : xml.Value);
            }
        }

        return text?.ToString();
    }
}
