using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;
using Simulation.Notebooks.Runtime;

namespace Simulation.Notebooks.Cells;

/// <summary>
/// A line for the rules that read text, because a C# parser makes nothing of another language. They see it masked: comments are
/// spaces, and the inside of a string is underscores, so that no rule takes those for code.
/// </summary>
internal sealed partial class FaultyLine(CellCode cell, int number)
{
    /// <summary>Anything in balanced brackets.</summary>
    public const string Brackets = @"(?:[(\[](?>[^()\[\]]+|[(\[](?<depth>)|[)\]](?<-depth>))*(?(depth)(?!))[)\]])";

    /// <summary>A number, a name or a group, with the calls, indices and members that follow it.</summary>
    public const string Operand = $@"(?>(?:\d*\.?\d+[eE][+-]?\d+|\.?\w+|{Brackets})(?:{Brackets}|\.\w+)*)";

    /// <summary>An expression that runs to the end of its argument, statement or line.</summary>
    public const string Rest = $@"(?:(?:{Brackets}|[^,;()\[\]{{}}\f])*(?:{Brackets}|[^\s,;()\[\]{{}}]))";

    private readonly string masked = Mask(cell.Text);

    public CellCode Cell => cell;

    public int Number => number;

    public int Start => cell.Source.Lines[number].Start;

    /// <summary>The line up to the end of its code.</summary>
    public string Code => masked[Start..cell.Source.Lines[number].End].TrimEnd();

    public IEnumerable<Match> Matches(string pattern, bool raw = false) =>
        Regex.Matches(raw ? cell.Line(number) : Code, pattern, RegexOptions.None, TimeSpan.FromSeconds(1));

    /// <summary>What was really typed there.</summary>
    public string this[Capture part] => cell.Text.Substring(Start + part.Index, part.Length);

    public TextChange Replace(Capture part, string text) => new(new TextSpan(Start + part.Index, part.Length), text);

    /// <summary>A rule from a pattern. In <paramref name="mended"/>, `$name` stands for that group of the pattern.</summary>
    public Slip? Rule(string pattern, string mended, string why) =>
        Rule(pattern, match => Reference().Replace(mended, name => this[match.Groups[name.Groups[1].Value]]), why);

    public Slip? Rule(string pattern, Func<Match, string> mended, string why) =>
        Matches(pattern).Any() ? new(why, [.. Matches(pattern).Select(match => Replace(match, mended(match)))]) : null;

    public Slip? Advice(string pattern, string why) => Matches(pattern).Any() ? new(why) : null;

    private static string Mask(string code) => Opaque().Replace(code, match => string.Concat(match.Value.Select((character, i) =>
        character is '\n' or '\r' ? character
        : match.Value[0] == '/' ? ' '
        : i == 0 || i == match.Length - 1 ? character
        : '_')));

    [GeneratedRegex("""//[^\r\n]*|/\*(?s:.*?)\*/|"{3}(?s:.*?)"{3}|(?<=@\$?)"(?:[^"]|"")*"|"(?:\\.|[^"\\\r\n])*"|'(?:\\.[0-9a-fA-F]*|[^'\\\r\n])'""")]
    private static partial Regex Opaque();

    [GeneratedRegex(@"\$([a-z]+)")]
    private static partial Regex Reference();
}
