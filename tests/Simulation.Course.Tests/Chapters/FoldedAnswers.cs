using System.Text.RegularExpressions;

namespace Simulation.Course.Tests;

/// <summary>The blocks <c>&lt;details&gt;&lt;summary&gt;Réponse&lt;/summary&gt;</c> that follow a chapter's questions.</summary>
internal static partial class FoldedAnswers
{
    private const string Answered = "<answer/>";

    /// <summary>Each <c>csharp</c> block of the answers in this cell, as the cell that a student would paste it into.</summary>
    public static IEnumerable<Cell> CodeIn(Cell cell) =>
        from answer in Answer().Matches(cell.IsCode ? "" : cell.Source)
        from block in CodeBlock().Matches(answer.Value)
        let margin = block.Groups["margin"].Length
        let lines = block.Groups["code"].Value.Split('\n').Select(line => line[Math.Min(margin, line.Length)..])
        select new Cell(cell.Number, "csharp", string.Join('\n', lines));

    /// <summary>The start of each « À vous » of this cell that no answer follows before the next one, or the next heading.</summary>
    public static IEnumerable<string> Unanswered(Cell cell) =>
        from question in Question().Matches(cell.IsCode ? "" : Answer().Replace(cell.Source, Answered))
        where !question.Value.Contains(Answered, StringComparison.Ordinal)
        select Wording.FirstLine(question.Value, 80);

    [GeneratedRegex(@"\*\*À vous(?!\*\*).*?(?=\*\*À vous(?!\*\*)|^#|\z)", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex Question();

    [GeneratedRegex(@"<details>\s*<summary>Réponse</summary>(?>(?<in><details)|(?<-in></details>)|(?!</details>).)*</details>", RegexOptions.Singleline)]
    private static partial Regex Answer();

    [GeneratedRegex(@"^(?<margin>[ >]*)```csharp[ ]*\n(?<code>.*?)\n[ >]*```", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex CodeBlock();
}
