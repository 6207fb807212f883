using System.Text.RegularExpressions;

namespace Simulation.Notebooks.Runtime;

/// <summary>
/// The first line by which an answer and its check are known: <c>// Exercice 4.2</c> and <c>// Vérification 4.2</c>.
/// The command line compiles this file too, and gives the pattern to the site's scripts.
/// </summary>
internal static partial class CellLabel
{
    /// <summary>It reads the same in JavaScript. Case is ignored, and the accent may be missing or decomposed.</summary>
    public const string Pattern =
        @"^\s*//\s*(?:(?<answer>exercice)|v(?:é|e\u0301?)rification)\s+(?<id>[0-9]+\.[0-9]+)";

    public static string? AnswerOf(string code) => Id(code, isAnswer: true);

    public static string? CheckOf(string code) => Id(code, isAnswer: false);

    private static string? Id(string code, bool isAnswer) =>
        Label().Match(code) is { Success: true } label && label.Groups["answer"].Success == isAnswer
            ? label.Groups["id"].Value
            : null;

    [GeneratedRegex(Pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Label();
}
