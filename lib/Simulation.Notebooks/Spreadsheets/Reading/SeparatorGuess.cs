using System.Text.RegularExpressions;

namespace Simulation.Notebooks.Spreadsheets;

/// <summary>
/// Finds what separates the columns of a text file from its first lines. A semicolon, a tab or a bar is never part of a number,
/// so it wins unless more lines do without it. A comma or a space may be, and has to prove itself.
/// </summary>
internal sealed partial class SeparatorGuess
{
    public const string Known = ";\t|,: ";
    private const int LinesRead = 1000;

    private readonly ReadRequest request;
    private readonly Line[] lines;
    private readonly Line[] data;

    private SeparatorGuess(string text, ReadRequest request)
    {
        this.request = request;
        lines = [.. FirstLines(text)];
        data = [.. lines.Where(line => line.Text.Any(char.IsAsciiDigit) && line.Number >= (request.FirstRow ?? 1) && !Wording.OpensNote(line.Text))];
    }

    public static char From(string text, ReadRequest request) => QuotedAndSpaced().IsMatch(text) ? ' ' : new SeparatorGuess(text, request).Choose();

    [GeneratedRegex("""(?<=^|[,;\t| ])"(?>[^"]+|"")*"(?= *([,;\t| ]|$))""")]
    private static partial Regex Quoted();

    /// <summary>R's write.table: quoted headings a space apart, or a single one above a quoted row name and a space.</summary>
    [GeneratedRegex("""\A\s*"[^"\n]*"(( "[^"\n]*")+\n|\n+"[^"\n]*" [^\s;,|])""")]
    private static partial Regex QuotedAndSpaced();

    /// <summary>0,5 kg: one value, however badly written, rather than two columns.</summary>
    [GeneratedRegex(@"^[^\d,]{0,2}\d+,\d+[^\d,]+$")]
    private static partial Regex DecimalWithUnit();

    /// <summary>"5 2", from "1,5 2,5" cut at its commas.</summary>
    [GeneratedRegex(@"^\d+ +[-+−]?\d+$")]
    private static partial Regex TornPair();

    private char Choose()
    {
        char plain = ";\t|".MaxBy(separator => data.Count(line => line.Text.Contains(separator)));
        int rivals = data.Count(line => !line.Text.Contains(plain) && (SplitsAtCommas(line.Text) || SplitsAtSpaces(line.Text)));
        if (data.Count(line => line.Text.Contains(plain)) >= Math.Max(1, rivals))
        {
            return plain;
        }

        Line[] single = [.. data.Where(line => IsSingle(line.Text))];
        Line[] split = [.. data.Except(single).Where(line => SplitsAtCommas(line.Text))];
        int spaced = data.Except(single).Count(line => SplitsAtSpaces(line.Text));
        if (spaced > Math.Max(single.Length, split.Length))
        {
            return ' ';
        }

        if (split.Length > single.Length || (single.Length > 0 && CommasSeparate(single, split)))
        {
            return ',';
        }

        // 1 234 is one number, but next to 2 56 it is two.
        return spaced > 0 && single.Length > 0 && single.All(line => SplitsAtSpaces(line.Text)) && !single.Any(line => line.Text.Contains(','))
            ? ' '
            : plain;
    }

    /// <summary>Most lines read as one number, like 1,5 or 1,234.5. They may still be two columns.</summary>
    private bool CommasSeparate(Line[] single, Line[] split)
    {
        Line first = single[0];
        string[] fields = first.Text.Split(',');
        if (fields.Length == 1 || request.DecimalSeparator == ',')
        {
            return false;
        }

        bool even = single.All(line => line.Text.Count(',') == fields.Length - 1);
        if (even && split.Any(line => line.Text.Count(',') == fields.Length - 1 && line.Text.Split(',').All(f => f.Length == 0 || IsNumber(f))))
        {
            return true;
        }

        string? heading = lines.LastOrDefault(line => line.Number < first.Number && !split.Contains(line))?.Text;
        string[] names = heading?.Split(',') ?? [];
        bool named = names.Length == fields.Length && names[0].Count('(') == names[0].Count(')') && !DecimalInHeading(heading!);
        if (named && (!names[1].StartsWith(' ') || names.Any(IsRequested)))
        {
            return true;
        }

        // No program writes an integer as 05 or -0.
        bool integers = even && single.All(line => line.Text.Split(',').All(field => field is not (['0', >= '0' and <= '9', ..] or "-0")));
        bool grouped = fields.Length > 2 || first.Text.Contains('.');
        if (integers && request.DecimalSeparator is null && (named || (heading is null && (grouped || CountsRows(single)))))
        {
            char decimalMark = first.Text.Contains('.') || fields.Length > 2 ? '.' : ',';
            throw request.Fault(first.Number, $"{ReadRequest.Quote(first.Text)} est ambigu : un seul nombre, ou {fields.Length} colonnes ? "
                + $"Ajoutez decimalSeparator: '{decimalMark}' dans le premier cas, separator: ',' dans le second.");
        }

        return false;
    }

    /// <summary>The comma of "taux 0,5" does not part two names.</summary>
    private static bool DecimalInHeading(string heading) =>
        heading.IndexOf(',') is > 0 and int i && i + 1 < heading.Length && char.IsAsciiDigit(heading[i - 1]) && char.IsAsciiDigit(heading[i + 1]);

    /// <summary>1,7 then 2,4 then 3,9 and so on, ten times or more: these look like numbered rows.</summary>
    private static bool CountsRows(Line[] rows) =>
        rows.Length >= 10 && rows.DistinctBy(row => row.Text.Split(',')[1]).Count() > 1
        && Enumerable.Range(0, 2)
            .Any(start => rows.Index().All(row => row.Item.Text.StartsWith($"{start + row.Index},", StringComparison.Ordinal)));

    private bool IsRequested(string name) => request.ColumnName is { } wanted && Wording.Matchers(wanted).Any(matches => matches(name.Trim()));

    private bool IsNumber(string field) => Cell.FromText(1, field, request.DecimalSeparator).IsNumber;

    private bool IsSingle(string line) => line[0] != ',' && (IsNumber(line) || DecimalWithUnit().IsMatch(line));

    private bool SplitsAtCommas(string line) =>
        line.Split(',') is { Length: > 1 } fields && fields.Any(IsNumber)
            && !fields.Any(field => TornPair().IsMatch(field) && line.Count(',') > 1 && SplitsAtSpaces(line));

    private bool SplitsAtSpaces(string line) => line.Split(' ').Count(IsNumber) >= 2;

    /// <summary>The lines that are not blank, where a quoted field gives way to a plain number or a plain word.</summary>
    private IEnumerable<Line> FirstLines(string text)
    {
        using var reader = new StringReader(text);
        int first = request.FirstRow ?? 1, kept = 0;
        string quotedNumber = request.DecimalSeparator == ',' ? "1e0" : "1.0";
        for (int number = 1; kept < LinesRead && number <= (request.LastRow ?? int.MaxValue) && reader.ReadLine() is { } line; number++)
        {
            if (number > first - LinesRead && WrittenNumber.Trim(line).Length > 0)
            {
                kept += number >= first ? 1 : 0;
                yield return new Line(number, Quoted().Replace(line.Trim(' '), field => IsNumber(field.Value[1..^1]) ? quotedNumber : "mot"));
            }
        }
    }

    private sealed record Line(int Number, string Text);
}
