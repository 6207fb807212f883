using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;

namespace Simulation.Notebooks.Spreadsheets;

/// <summary>The rows of a .csv or .txt file.</summary>
internal sealed partial class TextTable
{
    public const int MaxLines = 5_000_000;
    private const int MaxLineLength = 100_000;

    private readonly string text;
    private readonly ReadRequest request;

    private TextTable(string text, ReadRequest request)
    {
        CheckSize(text, request);

        // The line end stays, so that lines keep the numbers an editor shows.
        Match declared = SeparatorLine().Match(text);
        (this.text, this.request) = TextHeader.Remove(text[declared.Length..], request);
        Separator = request.Separator ?? (declared.Success ? declared.Groups[1].Value[0] : SeparatorGuess.From(this.text, this.request));
    }

    private char Separator { get; }

    public static double[] ReadColumn(byte[] content, ReadRequest request)
    {
        string text = FileContent.Decode(content, request);
        if (request.Sheet is not null)
        {
            throw request.Bad("sheet", $"un fichier de texte n'a pas de feuilles. Retirez sheet: \"{request.Sheet}\".");
        }

        var table = new TextTable(text, request);
        Match quoted = QuotedNames().Match(table.text);
        bool fromR = quoted.Success && (table.Separator == ' ' || quoted.Value.StartsWith("\"\"", StringComparison.Ordinal));
        return ColumnReader.Read(
            RowNames.Align(table.Rows(), quoted.Success, table.Separator),
            table.request with { Separator = table.Separator, HasNoGroups = table.request.HasNoGroups || (fromR && !quoted.Value.EndsWith('"')) });
    }

    private IEnumerable<Row> Rows()
    {
        var settings = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = Separator.ToString(),
            IgnoreBlankLines = false,
            BadDataFound = null,
            TrimOptions = Separator == ' ' ? TrimOptions.None : TrimOptions.Trim,
            WhiteSpaceChars = Separator == ' ' ? [] : [' '],
        };
        using var parser = new CsvParser(new StringReader(text), settings);
        using Work work = Work.Start("Lecture", text.Length);
        List<Cell> cells = [];
        bool lone = true;
        for (int line = 1; parser.Read(); line = parser.RawRow + 1)
        {
            if (line % 4096 == 0)
            {
                work.Report(parser.CharCount);
            }

            int width = 0;
            cells.Clear();
            for (int i = 0; i < parser.Count; i++)
            {
                string field = parser[i];
                CheckQuotes(field, parser.Count, line);

                // Columns aligned with spaces are one run of spaces apart, under a heading that may be a comment.
                if (Separator != ' ' || (field.Length > 0 && (width > 0 || field != "#")))
                {
                    Cell cell = Cell.FromText(++width, field, request.DecimalSeparator);
                    if (cell.Kind != CellKind.Empty)
                    {
                        cells.Add(cell);
                    }
                }
            }

            // In a lone column, programs write a missing value as two quotes, to tell it from a blank line.
            lone = cells.Count > 0 ? width == 1 : lone;
            if (lone && cells.Count == 0 && parser.RawRecord.Trim() == "\"\"")
            {
                cells.Add(new Cell(1, CellKind.Error, "\"\""));
            }

            // A table copied from a web page may come with its Markdown fence.
            if (cells is not ([] or [{ Text: "```" or "```csv" or "```text" }]))
            {
                yield return new Row(line, [.. cells], width);
            }
        }
    }

    private static void CheckSize(string text, ReadRequest request)
    {
        if (text.AsSpan().TrimEnd('\n').Count('\n') >= MaxLines)
        {
            throw request.Fault($"il dépasse la limite de {French.Count(MaxLines)} lignes. Coupez-le en plusieurs fichiers.");
        }

        int line = 0;
        foreach (Range range in text.AsSpan().Split('\n'))
        {
            line++;
            if (range.End.Value - range.Start.Value > MaxLineLength)
            {
                throw request.Fault(line, $"elle dépasse {French.Count(MaxLineLength)} caractères. Écrivez une valeur par ligne.");
            }
        }
    }

    [GeneratedRegex("""\A"?sep ?=([;,\t|: ])"?[;,\t ]*(?=\n|\z)""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SeparatorLine();

    /// <summary>A line of quoted headings, then a quoted row name and the character that starts the next field.</summary>
    [GeneratedRegex("""\A\s*"[^"\n]*"([ ;,\t]"[^"\n]*")*\n+"[^"\n]*"[ ;,\t].""")]
    private static partial Regex QuotedNames();

    /// <summary>A quote left open turns the rows that follow into the text of one cell, where they would be lost.</summary>
    private void CheckQuotes(string field, int fields, int line)
    {
        if (field.Contains('\n') && field.Split('\n').Skip(1).Select(inner => inner.Split(Separator)).Any(LooksLikeRow))
        {
            throw request.Fault(line, "un guillemet ouvert ici n'est pas refermé sur la ligne, et englobe les valeurs suivantes. Retirez-le.");
        }

        bool LooksLikeRow(string[] parts) =>
            parts.Length >= Math.Min(fields, 2) && parts.Any(part => Cell.FromText(1, part, request.DecimalSeparator).IsNumber);
    }
}
