using System.Text.RegularExpressions;

namespace Simulation.Course.Tests;

/// <summary>A cell of a file of answers. <paramref name="Check"/> is today's check of its exercise, or null for a chapter's functions.</summary>
internal sealed record Answer(string Code, Cell? Check, string Verdict, string Words);

/// <summary>
/// Cells one after the other, each under a line <c>// Exercice 2.3 verdict: words</c> or, for what answers may call, <c>// Chapitre 2</c>.
/// With no verdict, the answer is right.
/// </summary>
internal static partial class AnswerFile
{
    public static Answer[] Read(string name)
    {
        Dictionary<string, Cell> checks = Checkout.Course.ChapterFiles.SelectMany(file => Chapter.Load(file).Checks).ToDictionary(cell => cell.CheckOf!);
        string text = File.ReadAllText(Path.Combine(Checkout.Course.Root, "tests", "Simulation.Course.Tests", "Exercises", name));
        return
        [
            .. Cells().Matches(text.ReplaceLineEndings("\n")).Select(cell => new Answer(
                cell.Value.TrimEnd(),
                cell.Groups["id"].Success ? checks[cell.Groups["id"].Value] : null,
                cell.Groups["verdict"].Success ? cell.Groups["verdict"].Value : "right",
                cell.Groups["words"].Value)),
        ];
    }

    [GeneratedRegex(
        @"^// (?:Chapitre|Exercice (?<id>\d+\.\d+)(?: (?<verdict>\w+)(?:: (?<words>[^\n]+))?)?).*?(?=^// (?:Chapitre|Exercice) |\z)",
        RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Cells();
}
