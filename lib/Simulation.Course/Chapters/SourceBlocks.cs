using System.Text.RegularExpressions;

namespace Simulation.Course;

/// <summary>The blocks of code, in a text, that begin <c>// Erreurs 4.2</c> or <c>// Valeurs exactes 4.2</c>.</summary>
internal static partial class SourceBlocks
{
    private const string Block =
        @"^[ ]*```[^`\n]*\n\s*//\s*(?:(?<wrong>erreurs?)|valeurs?\s+exactes?)\s+(?<id>\d+\.\d+)"
        + @"[^\n]*\n(?<code>(?:(?!^[ ]*```).)*)(?:[ ]*```|\z)\s*";

    private const RegexOptions Options = RegexOptions.Singleline | RegexOptions.Multiline | RegexOptions.IgnoreCase;

    public static IEnumerable<(string Id, bool AreWrong, string Code)> In(Chapter chapter) =>
        from cell in chapter.Cells
        from block in Alone().Matches(cell.IsCode ? "" : cell.Source)
        select (block.Groups["id"].Value, block.Groups["wrong"].Success, block.Groups["code"].Value);

    /// <summary>A fold that holds nothing else goes with them.</summary>
    public static string Remove(string markdown) => Alone().Replace(Folded().Replace(markdown, ""), "");

    [GeneratedRegex(Block, Options)]
    private static partial Regex Alone();

    [GeneratedRegex($@"<details[^>]*>\s*<summary>[^\n]*</summary>\s*(?:{Block})+</details>\s*", Options)]
    private static partial Regex Folded();
}
