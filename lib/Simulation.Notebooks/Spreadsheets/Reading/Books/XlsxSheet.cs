using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace Simulation.Notebooks.Spreadsheets;

/// <summary>The rows of one worksheet, with the values that the spreadsheet last computed.</summary>
internal sealed partial class XlsxSheet(XlsxBook book, XmlReader xml, char? decimalSeparator)
{
    private const int MaxColumns = 16_384;
    private const int MaxDepth = 64;

    /// <summary>A formula copied along a row is stored once: these are the ones that sum up their column.</summary>
    private readonly HashSet<string> sharedTotals = [];

    /// <summary>Lets Stop through, and refuses endless nesting.</summary>
    public static void Watch(XmlReader xml, int nodes)
    {
        if (xml.Depth > MaxDepth)
        {
            throw new InvalidDataException("The XML is nested too deeply.");
        }

        if (nodes % 4096 == 0)
        {
            Work.ThrowIfStopped();
        }
    }

    /// <summary>The text within the current element, without phonetic hints. Leaves the reader at the element's end.</summary>
    public static string RichText(XmlReader xml)
    {
        var text = new StringBuilder();
        bool inText = false, phonetic = false;
        for (int depth = xml.Depth, nodes = 1; Advance(xml, depth); nodes++)
        {
            Watch(xml, nodes);
            if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
            {
                bool opens = xml.NodeType == XmlNodeType.Element && !xml.IsEmptyElement;
                phonetic = xml.LocalName == "rPh" ? opens : phonetic;
                inText = opens && xml.LocalName == "t" && !phonetic;
            }
            else if (inText)
            {
                text.Append(xml.Value);
            }
        }

        return XmlConvert.DecodeName(text.ToString());
    }

    public IEnumerable<Row> Rows()
    {
        List<Cell> cells = [];
        int line = 0, column = 0;
        for (int nodes = 1; xml.Read(); nodes++)
        {
            Watch(xml, nodes);
            if (xml.NodeType == XmlNodeType.Element && xml.LocalName == "row" && xml.Depth == 2)
            {
                line = xml.GetAttribute("r") is { } number ? XmlConvert.ToInt32(number) : line + 1;
                column = 0;
            }
            else if (xml.NodeType == XmlNodeType.Element && xml.LocalName == "c" && xml.Depth == 3)
            {
                int next = xml.GetAttribute("r") is { } address ? Cell.ColumnOf(address) : column + 1;
                column = next > column && next <= MaxColumns ? next : throw new InvalidDataException($"A cell of row {line} is misplaced.");
                if (ReadCell(column) is { Kind: not CellKind.Empty } cell)
                {
                    cells.Add(cell);
                }
            }
            else if (xml.NodeType == XmlNodeType.EndElement && xml.Depth == 2 && cells.Count > 0)
            {
                yield return new Row(line, [.. cells], column);
                cells.Clear();
            }
        }
    }

    /// <summary>Moves to the next node within the element at that depth, or returns false at its end.</summary>
    public static bool Advance(XmlReader xml, int depth) => !(xml.Depth == depth && xml.IsEmptyElement) && xml.Read() && xml.Depth > depth;

    /// <summary>True for a formula such as SUM(B2:B9) in column B.</summary>
    public static bool SumsColumn(string formula, int column) =>
        Aggregate().Match(formula) is { Success: true } call && (!call.Groups[1].Success || Cell.ColumnOf(call.Groups[1].ValueSpan) == column);

    [GeneratedRegex(@"\b(?:SUM|AVERAGE|MEDIAN|MIN|MAX|COUNT|STDEV|VAR|SUBTOTAL|AGGREGATE)[A-Z.]{0,4}\((?:\d+,){0,2}\$?([A-Z]{1,3})\$?\d+:\$?\1\$?\d+\)|^SUBTOTAL\(")]
    private static partial Regex Aggregate();

    private Cell ReadCell(int column)
    {
        string? type = xml.GetAttribute("t"), style = xml.GetAttribute("s"), formula = null, shared = null;
        string value = "", element = "";
        for (int depth = xml.Depth, nodes = 1; Advance(xml, depth); nodes++)
        {
            Watch(xml, nodes);
            if (xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
            {
                value += element == "v" ? xml.Value : "";
                formula = element == "f" ? xml.Value : formula;
            }
            else if (xml.NodeType == XmlNodeType.Element)
            {
                element = xml.LocalName;
                (formula, shared) = element == "f" ? ("", xml.GetAttribute("si")) : (formula, shared);
                value = element == "is" ? RichText(xml) : value;
            }
        }

        // Libraries that write formulas without computing them store nothing, or a 0 and a request to compute on opening.
        if (formula is not null && ((value.Length == 0 && type != "str") || (value == "0" && book.AwaitsCalculation)))
        {
            return new Cell(column, CellKind.Uncomputed, "=" + formula);
        }

        return value.Length == 0 ? default : Interpret(column, type, style, value) with { SumsColumn = SumsColumn(formula, shared, column) };
    }

    private Cell Interpret(int column, string? type, string? style, string value) => type switch
    {
        "s" => Cell.FromText(column, book.Texts.ElementAtOrDefault(XmlConvert.ToInt32(value))
            ?? throw new InvalidDataException("A text is missing."), decimalSeparator),
        "str" or "inlineStr" => Cell.FromText(column, value, decimalSeparator),
        "b" => new Cell(column, CellKind.Boolean, value is "1" or "true" ? "VRAI" : "FAUX"),
        "e" => new Cell(column, CellKind.Error, Formula.FrenchError(value)),
        _ when type == "d" || (style is not null && book.DateStyles.ElementAtOrDefault(XmlConvert.ToInt32(style))) =>
            new Cell(column, CellKind.Date, value),
        _ => Cell.FromStored(column, value),
    };

    private bool SumsColumn(string? formula, string? shared, int column)
    {
        if (string.IsNullOrEmpty(formula))
        {
            return shared is not null && sharedTotals.Contains(shared);
        }

        bool sums = SumsColumn(formula, column);
        if (sums && shared is not null)
        {
            sharedTotals.Add(shared);
        }

        return sums;
    }
}
