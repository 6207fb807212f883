using System.Net;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace Simulation.Browser;

/// <summary>The French summaries of the library, from the files that the compiler wrote. An XML parser would be a megabyte more to download.</summary>
internal static partial class Summaries
{
    private static readonly string[] Assemblies = ["Simulation", "Simulation.Notebooks", "Simulation.Browser"];
    private static readonly Dictionary<string, string> Files = [];

    public static bool Covers(ISymbol symbol) => Assemblies.Contains(symbol.ContainingAssembly?.Name);

    public static string? Of(ISymbol symbol)
    {
        if (!Covers(symbol))
        {
            return null;
        }

        string xml = Read(symbol.ContainingAssembly.Name);
        ISymbol declared = ((symbol as IMethodSymbol)?.ReducedFrom ?? symbol).OriginalDefinition;
        int start = xml.IndexOf($"<member name=\"{declared.GetDocumentationCommentId()}\">", StringComparison.Ordinal);
        string member = start < 0 ? "" : xml[start..xml.IndexOf("</member>", start, StringComparison.Ordinal)];
        return Summary().Match(member) is { Success: true } summary
            ? WebUtility.HtmlDecode(Spaces().Replace(Tag().Replace(summary.Groups[1].Value, "${name}"), " ")).Trim()
            : null;
    }

    private static string Read(string assembly)
    {
        if (!Files.TryGetValue(assembly, out string? xml))
        {
            Files[assembly] = xml = File.ReadAllText($"/{assembly}.xml");
        }

        return xml;
    }

    [GeneratedRegex("<summary>(.*?)</summary>", RegexOptions.Singleline)]
    private static partial Regex Summary();

    // A reference leaves its last name: <see cref="M:Simulation.Rng.Fork"/> reads "Fork".
    [GeneratedRegex("""<\w+ \w+="(?:\w:)?(?:\w+\.)*(?<name>\w+)[^"]*" ?/>|<[^>]*>""")]
    private static partial Regex Tag();

    [GeneratedRegex(@"[ \t\r\n]+")]
    private static partial Regex Spaces();
}
