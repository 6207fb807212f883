using System.Text.RegularExpressions;

namespace Simulation.Course.Tests;

/// <summary>
/// Cells one after the other, each under a line <c>// Exercice 2.3 expectation</c> or, for what answers may call, <c>// Chapitre 2</c>.
/// </summary>
internal static partial class AnswerFile
{
    /// <summary>Runs the file, with today's check after each answer, and gives the verdicts.</summary>
    public static async Task<List<(string Answer, string Expectation, CellResult Check)>> RunAsync(KernelProcess kernel, string name)
    {
        Dictionary<string, Cell> checks = Checkout.Course.ChapterFiles.SelectMany(file => Chapter.Load(file).Checks).ToDictionary(cell => cell.CheckOf!);
        string text = await File.ReadAllTextAsync(Path.Combine(Checkout.Course.Root, "tests", "Simulation.Course.Tests", "Exercises", name));
        List<(string, string, CellResult)> results = [];
        foreach (Match cell in Cells().Matches(text.ReplaceLineEndings("\n")))
        {
            await kernel.DoAsync(cell.Value);
            if (cell.Groups["id"].Success)
            {
                results.Add((cell.Value, cell.Groups["expectation"].Value.Trim(), await kernel.TryAsync(checks[cell.Groups["id"].Value].Source)));
            }
        }

        return results;
    }

    [GeneratedRegex(
        @"^// (?:Chapitre|Exercice (?<id>\d+\.\d+)(?<expectation>[^\n]*)).*?(?=^// (?:Chapitre|Exercice) |\z)",
        RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Cells();
}
