using Microsoft.CodeAnalysis.CSharp;
using static Simulation.Notebooks.Cells.FaultyLine;

namespace Simulation.Notebooks.Cells;

/// <summary>In a cell of C#, an expression or a header written by hand, or as in another language.</summary>
internal static class ForeignOperators
{
    public const string Product = "Un produit s'écrit toujours avec `*`.";
    public const string DecimalPoint = "Dans le code, un nombre décimal prend un point : la virgule sépare deux valeurs.";
    public const string Logic = "« Et », « ou » et « non » s'écrivent `&&`, `||` et `!`.";
    public const string FromZero = "En C#, les cases d'un tableau sont numérotées à partir de 0, et non de 1.";
    public const string NoImport = "Il n'y a rien à importer : voyez `Math`, `Law`, `Empirical` et `Plot`.";
    public const string Reals = "Entre deux `int`, `/` perd les décimales et `*` peut déborder : il faut un réel.";
    public const string Euclid =
        "`//` commence un commentaire. Entre entiers positifs, `/` est le quotient et `%` le reste.";

    private const string Number = @"(?<![\w.])(?>0[xXbB][\da-fA-F_]+|\d[\d_]*(?:\.\d+)?(?:[eE][+-]?\d+)?)";
    private const string Keyword = @"(?:is|as|and|or|et|ou|when|switch|with|in|if|else|for|then|do|mod|select|where|orderby|group|by|end)\b";
    private const string Types = "(?<type>double|int|long|bool)";

    // `x is > 0 and < 1` is C#.
    private const string NoPattern = @"(?<!\b(?:is|case)\b.*)(?!.*=>.*,$)";

    public static IEnumerable<Slip?> Find(FaultyLine line) =>
    [
        line.Rule(@"^\s*(?:from \S+ )?import [\w., *]+;?$", "", NoImport),
        line.Advice(@"(?<![\w.])(?:input|readline)\(", Runtime.NoKeyboard.Advice),
        line.Advice(@"^\s*(?:def|if|elif|else|for|while)\b.*:$|\bfor\s*\(?\w+ in \w.*[:)]|^\s*(?:end\w*;?$|for \w+ *=)",
            "En C#, un bloc va entre accolades, et une boucle s'écrit `for (int i = 0; i < n; i++) { … }`."),
        line.Rule($@"\bnew {Types}\((?<n>{Rest})\)", "new $type[$n]", "La taille d'un tableau va entre crochets."),
        line.Rule($@"\b{Types} (?<x>\w+)\[(?<n>\w+)\];", "var $x = new $type[$n];", "Un tableau se crée par `new`."),
        line.Rule($@"\bfor\s*\((?<a>[^;,]+),(?<b>(?:{Brackets}|[^;,()])+),(?<c>[^;,()]+)\)", "for ($a;$b;$c)",
            "Les trois parties d'un `for` sont séparées par des points-virgules."),
        line.Rule(@"\b(?:elif|elseif)\b", "else if", "« Sinon, si » s'écrit `else if`."),
        line.Rule($@"\b(?<word>if|while) +(?!\()(?<test>(?:{Brackets}|[^():,{{;])+?)(?::|(?=\s*\{{))", "$word ($test)",
            "La condition d'un `if` ou d'un `while` va entre parenthèses."),
        line.Rule(@"^(?:double )?(?<f>\p{L})\((?<x>[a-hs-z])\) *=>? *", "double $f(double $x) => ",
            "Une fonction annonce le type de son résultat, et celui de chaque paramètre."),
        line.Rule(@"(?<== *)\[[\d, -]+(?:;[\d, -]+)+\]", list =>
            list.Value.Replace(',', '.').Replace(" ;", ",").Replace(';', ','), DecimalPoint),
        line.Rule(@"(?<![\w.])(?<n>\d+)\.(?![\w.])", "$n.0", "Après le point d'un nombre, il faut un chiffre : `1.0`."),
        line.Rule($@"(?<n>{Number})(?![uUlLfFdDmM]\b|[uU][lL]\b|_)\s*(?=\(|(?!{Keyword}|\w+\s+\d)\p{{L}})", "$n * ",
            Product),
        .. line.Matches(@"(?<![\w.])(?<whole>\d+),(?<decimals>\d+)(?![\d.])").Where(_ => line.Cell.SyntaxErrors.Count > 0)
            .Select(match => new Slip(DecimalPoint, line.Replace(match, match.Value.Replace(',', '.'))).AsGuess()),
        .. Powers.Find(line, @"\*\*").Take(1).Select(power => Powers.Mend(line, power, $"L'opérateur `**` n'existe pas en C#. {Powers.Rule}")),
        line.Rule($@"(?<=[\w)\]]){NoPattern}\s+(?:and|et|AND)\s+(?=[\w(!-])", " && ", Logic),
        line.Rule($@"(?<=[\w)\]]){NoPattern}\s+(?:or|ou|OR)\s+(?=[\w(!-])", " || ", Logic),
        line.Rule(@"(?<=[\w)\]]\s*)(?:<>|~=|!==|=/=)(?=\s*[\w(-])", "!=", "« Différent de » s'écrit `!=`."),
        line.Rule("=<|< =", "<=", "« Inférieur ou égal » s'écrit `<=`."),
        line.Rule(@"(?<=\b(?:if|while)\s*\([^()]*)=>|> =", ">=", "« Supérieur ou égal » s'écrit `>=`."),
        line.Rule(@"(?<=[\w)]\s+)mod(?=\s+[\w(])", "%", "Le reste d'une division s'écrit `%`."),
        line.Rule(@"\b(?<x>\w+)\s*\|?->\s*", "$x => ", "Une fonction sans nom s'écrit `x => x * x`."),
        line.Rule(@"(?<=(?:^|[=(,+\-*/<>]|\breturn)\s*)\|(?<x>[^|]+)\|", "Math.Abs($x)",
            "La valeur absolue s'écrit `Math.Abs(x)`."),

        // An argument or a value that C# cannot read, but another language can.
        .. line.Matches($@"(?<=(?:^|[^=!<>]=|=>|\breturn|[(,])\s*)(?=(?<value>(?!\s|double |int |var ){Rest}))")
            .Select(match => match.Groups["value"])
            .Where(value => SyntaxFactory.ParseExpression(line[value]).ContainsDiagnostics)
            .Select(value => Translation.OfExpression(line.Cell, line.Replace(value, "").Span, isOperand: false)),
    ];
}
