using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Simulation.Notebooks.Cells;

/// <summary>Finds the name that was meant: the same but for case and accents, a translation, or a slip of the fingers.</summary>
internal static class Spelling
{
    /// <summary>French words and those of other libraries, then the names that they may stand for.</summary>
    private static readonly string[] Synonyms =
    [
        "loi lois distribution: Law", "graphique graphe plt: Plot", "maths: Math", "ln: Log", "generateur alea: Rng",
        "verification verifier: Check",
        "rejet: Rejection", "methode: Method", "tableau: Table",
        "exponentielle expo exp expon: Exponential Exp", "normale gaussienne gauss gaussian norm: Normal", "uniforme unif: Uniform",
        "geometrique geom: Geometric", "binomiale binom: Binomial",
        "khideux khi2 chi2 chideux: ChiSquared", "finie discrete: Finite", "melange: Mixture", "tronquer: Truncate",
        "uniformediscrete: DiscreteUniform", "hypergeometrique: Hypergeometric",
        "tirer tirage tirages echantillon simuler rvs draw generer: Sample", "densite density: Pdf Density",
        "repartition fonctionderepartition fdr: Cdf", "ppf inverse: Quantile", "survie sf: Survival",
        "proba probabilite masse: Pmf", "moyenne esperance mean average avg mu loc m: Mean Average mean mu location",
        "ecarttype sd std sigma stdev: StdDev stdDev sigma", "var: Variance",
        "longueur taille size len length count shape numel nombre: Length Count n", "somme: Sum", "append ajouter push: Add",
        "filter filtrer: Where", "map: Select", "compter: Count",
        "maximum: Max", "minimum: Min", "valeur: Value", "histogramme hist: Histogram", "courbe: Curve", "nuage: Scatter", "barres: Bars",
        "curseur: Slider", "lire: Read",
        "graine: seed", "taux lambda lam: rate mean", "titre main: title", "xlab: xLabel", "ylab: yLabel", "classes breaks: bins", "forme: shape",
        "echelle: scale", "prob: p", "ddl: df", "de: from", "a: to",
        "float reel real numeric number: double", "entier integer: int", "str texte chaine: string", "boolean booleen: bool", "let auto dim: var",
        "liste: List",
    ];

    public static string Fold(string name) => string.Concat(name.Normalize(NormalizationForm.FormKD)
        .Where(letter => letter != '_' && char.GetUnicodeCategory(letter) != UnicodeCategory.NonSpacingMark))
        .ToLowerInvariant();

    public static string? Same(string typed, IEnumerable<string> names) => names.FirstOrDefault(name => name != typed && Fold(name) == Fold(typed));

    public static string? Translated(string typed, IEnumerable<string> names) =>
        Synonyms.Select(entry => entry.Split(": ")).Where(entry => entry[0].Split(' ').Contains(Fold(typed)))
            .SelectMany(entry => entry[1].Split(' ')).FirstOrDefault(name => name != typed && names.Contains(name));

    /// <summary>
    /// A slip of the fingers keeps the first letter and the digits. Short names are all close to each other, and so are
    /// some statistics: those get no guess, nor does a name that is as close to two others.
    /// </summary>
    public static string? Near(string typed, IEnumerable<string> names)
    {
        string folded = Fold(typed);
        int allowed = folded.Length switch { < 4 => 0, < 9 => 1, _ => 2 };
        static string Marks(string name) => Fold(name[..1]) + string.Concat(
            Regex.Matches(Fold(name), @"\d|median|mode|quartil|decil|centil|min|max|inf|sup|[xyz]$"));
        return names.Distinct().Where(name => name != typed && name.Length > 3 && Marks(name) == Marks(typed))
            .GroupBy(name => Distance(folded, Fold(name), allowed)).Where(near => near.Key <= allowed)
            .MinBy(near => near.Key)?.ToArray() is [var only] ? only : null;
    }

    public static string? Best(string typed, IReadOnlyCollection<string> names, bool orItself = false) =>
        orItself && names.Contains(typed) ? typed : Same(typed, names) ?? Translated(typed, names) ?? Near(typed, names);

    /// <summary>Letters added, dropped, changed, or swapped with their neighbour; past the limit, any more.</summary>
    private static int Distance(string a, string b, int limit)
    {
        int same = a.AsSpan().CommonPrefixLength(b);
        (a, b) = (a[same..], b[same..]);
        int After(int i, int j) => 1 + Distance(a[i..], b[j..], limit - 1);
        bool isSwap = a is [var x, var y, ..] && b.StartsWith($"{y}{x}", StringComparison.Ordinal);
        return a == "" || b == "" || limit == 0 ? a.Length + b.Length
            : new[] { After(1, 0), After(0, 1), isSwap ? Math.Min(After(2, 2), After(1, 1)) : After(1, 1) }.Min();
    }
}
