using System.Globalization;
using System.Text.RegularExpressions;

namespace Simulation.Notebooks.Spreadsheets;

/// <summary>The two spellings of a formula: the standard one, which a file stores, and the one French Excel shows.</summary>
internal static partial class Formula
{
    private static readonly Dictionary<string, string> FrenchNames = new()
    {
        ["BETAINV"] = "BETA.INVERSE",
        ["CHIINV"] = "KHIDEUX.INVERSE",
        ["CHISQ.INV"] = "LOI.KHIDEUX.INVERSE",
        ["CRITBINOM"] = "CRITERE.LOI.BINOMIALE",
        ["F.INV"] = "INVERSE.LOI.F.N",
        ["FINV"] = "INVERSE.LOI.F",
        ["GAMMAINV"] = "LOI.GAMMA.INVERSE",
        ["IF"] = "SI",
        ["INT"] = "ENT",
        ["LN"] = "LN",
        ["LOGINV"] = "LOI.LOGNORMALE.INVERSE",
        ["NORMINV"] = "LOI.NORMALE.INVERSE",
        ["NORMSINV"] = "LOI.NORMALE.STANDARD.INVERSE",
        ["RAND"] = "ALEA",
        ["RANDBETWEEN"] = "ALEA.ENTRE.BORNES",
        ["ROUNDUP"] = "ARRONDI.SUP",
        ["T.INV"] = "LOI.STUDENT.INVERSE.N",
        ["TINV"] = "LOI.STUDENT.INVERSE",
        ["TRUE"] = "VRAI",
        ["VLOOKUP"] = "RECHERCHEV",
    };

    /// <summary>The formula as one types it in French Excel. A name in braces is a parameter, and loses them.</summary>
    public static string InFrench(string formula) => "=" + Token().Replace(formula, token => token.Value switch
    {
        ['"', ..] => token.Value,
        ['{', .. string name, '}'] => name,
        "," => ";",
        "." => ",",
        string function => FrenchNames[function],
    });

    /// <summary>The functions that came with Excel 2010, here those with a point in their name, are stored behind a prefix.</summary>
    public static string Stored(string formula) => NewerFunction().Replace(formula, "_xlfn.$0");

    /// <summary>The formula with a fixed level in place of the random one.</summary>
    public static string AtLevel(string formula, double level) => formula.Replace("RAND()", Literal(level), StringComparison.Ordinal);

    public static string Literal(double x) => x.ToString(CultureInfo.InvariantCulture);

    public static string FrenchError(string error) => error switch
    {
        "#NUM!" => "#NOMBRE!",
        "#VALUE!" => "#VALEUR!",
        "#NAME?" => "#NOM?",
        "#NULL!" => "#NUL!",
        _ => error,
    };

    [GeneratedRegex("""
        "[^"]*"|\{\w+\}|[A-Z][A-Z.]*(?=\()|TRUE|[,.]
        """)]
    private static partial Regex Token();

    [GeneratedRegex(@"\b[A-Z]+(\.[A-Z]+)+\(")]
    private static partial Regex NewerFunction();
}
