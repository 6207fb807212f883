using System.Text.RegularExpressions;
using Simulation.Notebooks.Runtime;

namespace Simulation.Course;

/// <summary>A cell, numbered from 1 among all those of its notebook. The cells of an exercise are known by their first lines.</summary>
internal sealed partial record Cell(int Number, string Language, string Source)
{
    public const string SetUpLine = "#!import ../lib/setup.dib";

    public bool IsCode => Language != "markdown";

    public bool IsSetUp => IsCode && SetUp().IsMatch(Source);

    /// <summary>"4.2" on the text that has the heading <c>### Exercice 4.2</c>.</summary>
    public string? StatementOf => IsCode ? null : Id(Statement().Match(Source));

    /// <summary>Where that heading starts: the end of a lesson may come before it, in the same cell.</summary>
    public int StatementStart => Statement().Match(Source).Index;

    /// <summary>"4.2" on the code that begins <c>// Exercice 4.2</c>: the skeleton, or what replaced it.</summary>
    public string? AnswerOf => IsCode ? CellLabel.AnswerOf(Source) : null;

    /// <summary>"4.2" on the code that begins <c>// Vérification 4.2</c>.</summary>
    public string? CheckOf => IsCode ? CellLabel.CheckOf(Source) : null;

    /// <summary>"4.2" on the code that begins <c>// Données 4.2</c> and draws a student's variant.</summary>
    public string? DataOf =>
        IsCode && Source.Contains("Homework.Data", StringComparison.Ordinal) ? Id(Data().Match(Source)) : null;

    /// <summary>"4.2" on the text that begins <c>**Réponse rédigée 4.2**</c>, where the student writes.</summary>
    public string? WrittenOf => IsCode ? null : CellLabel.WrittenOf(Source);

    /// <summary>It declares the student's identifier.</summary>
    public bool IsIdentity => IsCode && Identity().IsMatch(Source);

    /// <summary>The exercise and the code of the folded solution in this cell, if it holds one.</summary>
    public (string Id, string Code)? Solution =>
        !IsCode && CodeBlock().Match(FoldedSolution().Match(Source).Value).Groups["code"].Value is var code
            && CellLabel.AnswerOf(code) is { } id
            ? (id, code)
            : null;

    /// <summary>How a message points to this cell.</summary>
    public string Label => $"cellule {Number} (« {Wording.FirstLine(Source, 50)} »)";

    public static string WithoutSolutions(string markdown) =>
        FoldedSolution().Replace(SourceBlocks.Remove(markdown), "");

    public static string WithoutSetUp(string code) => SetUp().Replace(code, "");

    private static string? Id(Match match) => match.Success ? match.Groups["id"].Value : null;

    [GeneratedRegex(@"^[ \t]*#!import\s.*setup\.dib.*$", RegexOptions.Multiline)]
    private static partial Regex SetUp();

    [GeneratedRegex(@"^#+ *Exercice\s+(?<id>\d+\.\d+)", RegexOptions.Multiline)]
    private static partial Regex Statement();

    [GeneratedRegex(@"\A\s*//\s*Donn[ée]es\s+(?<id>\d+\.\d+)", RegexOptions.IgnoreCase)]
    private static partial Regex Data();

    [GeneratedRegex(@"^(?:string|var) +identifiant *=", RegexOptions.Multiline)]
    private static partial Regex Identity();

    // Up to the matching end tag, since a solution may fold a remark of its own.
    [GeneratedRegex(
        @"<details[^>]*>\s*<summary>\s*(?:<\w+>)?Solution(?>(?<in><details)|(?<-in></details>)|(?!</details>).)*(?:</details>|\z)",
        RegexOptions.Singleline)]
    private static partial Regex FoldedSolution();

    [GeneratedRegex(@"^```csharp[ \t]*\n(?<code>\s*// Exercice .*?)\n```", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex CodeBlock();
}
