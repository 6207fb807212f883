using System.Text.RegularExpressions;

namespace Simulation.Notebooks.Spreadsheets;

/// <summary>
/// Blanks the free text at the top of a file whose own marks say where it ends: comments, a rule under the headings, or the line
/// "Data: y x" of NIST's reference files. Its numbers would pass for values. Lines keep their numbers.
/// </summary>
internal static partial class TextHeader
{
    private const int LinesRead = 1000;

    public static (string Text, ReadRequest Request) Remove(string text, ReadRequest request)
    {
        string[] lines = text.Split('\n', LinesRead + 1);
        string[] Fields(int line) => lines[line].Split([' ', '\t', ';', ',', '|'], StringSplitOptions.RemoveEmptyEntries);
        bool IsNumber(string field) => Cell.FromText(1, field, null).IsNumber;
        int[] filled = [.. Enumerable.Range(0, Math.Min(lines.Length, LinesRead)).Where(line => Fields(line).Length > 0)];

        // A comment with no number is left, as it may name the columns.
        int[] comments = [.. filled.TakeWhile(line => lines[line] is ['#' or '%', ' ' or '#' or '\t', ..] or "#" or "%")];
        int[] blanked = comments.Length < filled.Length ? [.. comments.Where(line => Fields(line).Any(IsNumber))] : [];

        int first = Array.FindIndex(filled, line => Fields(line).All(field => IsNumber(field) || Wording.KindOf(field) == CellKind.Date));
        if (first > 0 && !(request.FirstRow <= filled[first]))
        {
            bool ruled = Rule().IsMatch(lines[filled[first - 1]]);
            int heading = filled[Math.Max(0, ruled ? first - 2 : first - 1)];
            Match announced = Announcement().Match(lines[heading]);
            if (announced.Success || (ruled && !Fields(heading).Any(IsNumber)))
            {
                lines[heading] = lines[heading][announced.Length..];
                blanked = [.. filled[..first].Where(line => line != heading || Rule().IsMatch(lines[line]))];
                request = request with { HasNoGroups = announced.Success };
            }
        }

        Array.ForEach(blanked, line => lines[line] = "");
        return (blanked.Length > 0 || request.HasNoGroups ? string.Join('\n', lines) : text, request);
    }

    [GeneratedRegex(@"^[-=_+|:; \t]*(-{4}|={4}|_{4}|\|[ :]*---)[-=_+|:; \t]*$")]
    private static partial Regex Rule();

    [GeneratedRegex(@"^\s*(data|données)\s*:", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Announcement();
}
