using System.Net;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace Simulation.Browser;

/// <summary>The French summaries of the library, from the files that the compiler wrote. An XML parser would be a megabyte more to download.</summary>
internal static partial class Summaries
{
    private static readonly string[] Assemblies = ["Simulation", "Simulation.Notebooks", "Simulation.Browser"];
    private static readonly Dictionary<string, string> Files = [];

    // The browser has no documentation of .NET. These are the members of Math that the chapters use.
    private static readonly Dictionary<string, string> OfMath = new()
    {
        ["Abs"] = "La valeur absolue.",
        ["Acos"] = "L'arc cosinus, en radians.",
        ["Asin"] = "L'arc sinus, en radians.",
        ["Atan"] = "L'arc tangente, en radians.",
        ["Ceiling"] = "Le plus petit entier supérieur ou égal au nombre.",
        ["Clamp"] = "La valeur, ramenée entre min et max.",
        ["Cos"] = "Le cosinus d'un angle en radians.",
        ["E"] = "Le nombre e, base du logarithme népérien.",
        ["Exp"] = "L'exponentielle.",
        ["Floor"] = "La partie entière : le plus grand entier inférieur ou égal au nombre.",
        ["Log"] = "Le logarithme népérien ; avec un second argument, le logarithme dans cette base.",
        ["Max"] = "Le plus grand de deux nombres.",
        ["Min"] = "Le plus petit de deux nombres.",
        ["PI"] = "Le nombre π.",
        ["Pow"] = "x à la puissance y.",
        ["Round"] = "L'arrondi au plus proche. À mi-chemin, c'est par défaut vers le chiffre pair : 2,5 donne 2.",
        ["Sin"] = "Le sinus d'un angle en radians.",
        ["Sqrt"] = "La racine carrée.",
        ["Tan"] = "La tangente d'un angle en radians.",
    };

    public static bool Covers(ISymbol symbol) => Assemblies.Contains(symbol.ContainingAssembly?.Name);

    public static string? Of(ISymbol symbol)
    {
        if (!Covers(symbol))
        {
            bool isOfMath = symbol.ContainingType?.ToDisplayString() == "System.Math";
            return isOfMath ? OfMath.GetValueOrDefault(symbol.Name) : null;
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
