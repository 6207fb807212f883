using System.Text.RegularExpressions;

namespace Simulation.Notebooks.Runtime;

/// <summary>
/// The first line by which an answer and its check are known: <c>// Exercice 4.2</c> and <c>// Vérification 4.2</c>
/// or, in a text, <c>**Réponse rédigée 4.2**</c>. The command line compiles this file too, and gives the pattern to
/// the site's scripts.
/// </summary>
internal static partial class CellLabel
{
    /// <summary>It reads the same in JavaScript. Case is ignored, and an accent may be missing or decomposed.</summary>
    public const string Pattern =
        $@"^\s*(?://\s*(?:(?<answer>exercice)|(?<check>v{E}rification))|\*\*(?<written>r{E}ponse\s+r{E}dig{E}e))"
        + @"\s+(?<id>[0-9]+\.[0-9]+)";

    private const string E = @"(?:é|e\u0301?)";

    public static string? AnswerOf(string code) => Id(code, "answer");

    public static string? CheckOf(string code) => Id(code, "check");

    public static string? WrittenOf(string text) => Id(text, "written");

    private static string? Id(string source, string role) =>
        Label().Match(source).Groups is var label && label[role].Success ? label["id"].Value : null;

    [GeneratedRegex(Pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Label();
}
