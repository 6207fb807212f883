using System.Text.RegularExpressions;
using Simulation.Notebooks.Hosting;

namespace Simulation.Browser;

/// <summary>The lines of a cell that speak to the kernel and not to the compiler.</summary>
internal static partial class Magics
{
    /// <summary>
    /// The code with those lines left blank, so that the others keep their numbers. Only the set-up line, `#!csharp`
    /// and a request for one of the course's own packages mean anything here.
    /// </summary>
    public static (string Code, bool IsSetUp, string? Refusal) Strip(string cell)
    {
        MatchCollection lines = Line().Matches(cell);
        string? refusal = lines.FirstOrDefault(IsRefused) is { } other
            ? $"« {other.Value.Trim()} » n'existe pas dans le navigateur, qui n'exécute que du C# avec la bibliothèque du cours. "
                + "Retirez cette ligne, ou téléchargez le notebook et ouvrez-le dans VS Code."
            : null;
        return (Line().Replace(cell, ""), lines.Any(line => line.Groups["setUp"].Success), refusal);
    }

    private static bool IsRefused(Match line) =>
        line.Groups["other"].Success && !SetUp.Provides(Package().Match(line.Value).Groups["name"].Value);

    [GeneratedRegex("""^\s*#r +"nuget: *(?<name>[^,"\s]+)[^"]*"[ \t]*;?\s*(//.*)?$""")]
    private static partial Regex Package();

    [GeneratedRegex("""^[ \t]*#(?:(?<setUp>!import .*setup\.dib"?)|!(?:csharp|[cC]#)|(?<other>![a-z].*|(?:r|load) +".*))[ \t]*$""", RegexOptions.Multiline)]
    private static partial Regex Line();
}
