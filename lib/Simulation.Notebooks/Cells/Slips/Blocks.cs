using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;

namespace Simulation.Notebooks.Cells;

/// <summary>Puts braces around a block that was marked by a colon and indentation, or by `end`.</summary>
internal static partial class Blocks
{
    /// <summary>The lines that are indented under this one.</summary>
    public static IEnumerable<int> Indented(FaultyLine line) => Following(line)
        .Where(next => line.CodeOf(next).Length > 0)
        .TakeWhile(next => line.CodeOf(next).Length - line.CodeOf(next).TrimStart().Length > line.Indent.Length);

    /// <summary>
    /// The edits that turn the matched header, whose group `colon` tells Python's way, into <paramref name="header"/>.
    /// <paramref name="first"/> and <paramref name="last"/> are statements to add inside a block that has an `end`.
    /// </summary>
    public static TextChange[] Open(FaultyLine line, Match match, string header, string first = "", string last = "")
    {
        string rest = line.Code[(match.Index + match.Length)..].Split(Slip.Break)[0].Trim();
        if (rest.StartsWith('{') || (rest.Length == 0 && Following(line).Take(1).Any(next => line.CodeOf(next).TrimStart().StartsWith('{'))))
        {
            return [line.Replace(match, header)];
        }

        if (!match.Groups["colon"].Success && Closers(line, match, last) is { Count: > 0 } closers)
        {
            return [line.Replace(match, $"{header} {{{first}"), .. closers];
        }

        if (rest.Length > 0)
        {
            return [line.Replace(match, header), .. header.EndsWith(')') && match.Value.StartsWith("def", StringComparison.Ordinal)
                ? Inline(line, match)
                : []];
        }

        int end = Indented(line).DefaultIfEmpty(line.Number).Last();
        return [line.Replace(match, $"{header} {{"), Slip.Insert(EndOfCode(line, end), $"{Slip.Break}{line.Indent}}}")];
    }

    public static bool HasEnd(FaultyLine line, Match header) => Closers(line, header, "").Count > 0;

    private static TextChange[] Inline(FaultyLine line, Match match) =>
        [Slip.Insert(line.Start + match.Index + match.Length, " {"), Slip.Insert(EndOfCode(line, line.Number), " }")];

    /// <summary>Before the braces that close outer blocks there.</summary>
    private static int EndOfCode(FaultyLine line, int number) => line.Cell.Source.Lines[number].Start + line.CodeOf(number).Split(Slip.Break)[0].Length;

    private static IEnumerable<int> Following(FaultyLine line) => Enumerable.Range(line.Number + 1, line.Cell.Source.Lines.Count - line.Number - 1);

    /// <summary>The block's `end`, and each `else` on the way to it. Empty if it has no `end`.</summary>
    private static List<TextChange> Closers(FaultyLine line, Match header, string last)
    {
        List<TextChange> edits = [];
        int depth = 0;
        foreach (int number in Following(line).Prepend(line.Number))
        {
            foreach (Match word in Keyword().Matches(line.CodeOf(number), number == line.Number ? header.Index + header.Length : 0))
            {
                TextSpan span = new(line.Cell.Source.Lines[number].Start + word.Index, word.Length);
                depth += word.Groups["open"].Success ? 1 : word.Groups["end"].Success ? -1 : 0;
                if (depth < 0)
                {
                    return [.. edits, new(span, $"{last}}}")];
                }

                if (depth == 0 && word.Groups["else"].Success)
                {
                    edits.Add(new(span, word.Groups["test"] is { Success: true } test ? $"}} else if ({Powers.Unwrap(test.Value)}) {{" : "} else {"));
                }
            }
        }

        return [];
    }

    [GeneratedRegex(
        @"\b(?:(?<open>if|for|while|function)\b|(?<end>end(?:if|for|while|function)?)\b\s*;?(?=\s*$)|(?<else>elseif\s*(?<test>.+?)(?:\s+then\b|$)|else\b))")]
    private static partial Regex Keyword();
}
