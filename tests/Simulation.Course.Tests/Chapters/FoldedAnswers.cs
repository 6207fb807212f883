using System.Text.RegularExpressions;

namespace Simulation.Course.Tests;

/// <summary>The blocks <c>&lt;details&gt;&lt;summary&gt;Réponse&lt;/summary&gt;</c> that follow a chapter's questions.</summary>
internal static partial class FoldedAnswers
{
    /// <summary>Each <c>csharp</c> block of the answers in this cell, as the cell that a student would paste it into.</summary>
    public static IEnumerable<Cell> CodeIn(Cell cell) =>
        from answer in Answer().Matches(cell.IsCode ? "" : cell.Source)
        from block in CodeBlock().Matches(answer.Value)
        let margin = block.Groups["margin"].Length
        let lines = block.Groups["code"].Value.Split('\n').Select(line => line[Math.Min(margin, line.Length)..])
        select new Cell(cell.Number, "csharp", string.Join('\n', lines));

    [GeneratedRegex(@"<details>\s*<summary>Réponse</summary>(?>(?<in><details)|(?<-in></details>)|(?!</details>).)*</details>", RegexOptions.Singleline)]
    private static partial Regex Answer();

    [GeneratedRegex(@"^(?<margin>[ >]*)```csharp[ ]*\n(?<code>.*?)\n[ >]*```", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex CodeBlock();
}
