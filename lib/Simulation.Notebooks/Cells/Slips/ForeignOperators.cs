using System.Text.RegularExpressions;
using static Simulation.Notebooks.Cells.FaultyLine;

namespace Simulation.Notebooks.Cells;

/// <summary>Operators, lists and numbers written as in Python, R, Scilab, MATLAB or by hand.</summary>
internal static class ForeignOperators
{
    public const string Product = "Un produit s'écrit toujours avec `*`.";
    public const string DecimalPoint = "Dans le code, un nombre décimal prend un point : la virgule sépare deux valeurs.";
    public const string Logic = "« Et », « ou » et « non » s'écrivent `&&`, `||` et `!`.";

    private const string Number = @"(?<![\w.])(?>0[xXbB][\da-fA-F_]+|\d[\d_]*(?:\.\d+)?(?:[eE][+-]?\d+)?)";
    private const string Keyword = @"(?:is|as|and|or|et|ou|when|switch|with|in|if|else|for|then|do|mod|select|where|orderby|group|by|end)\b";

    // `x is > 0 and < 1` is C#.
    private const string NoPattern = @"(?<!\b(?:is|case)\b.*)(?!.*=>.*,$)";

    public static IEnumerable<Slip> Find(FaultyLine line) => Assignments(line).Concat(Lists(line)).Concat(Numbers(line)).Concat(Signs(line));

    private static IEnumerable<Slip> Assignments(FaultyLine line) =>
    [
        .. line.Rule(@"(?<=(?:^|[;{])\s*(?!return\b)(?:[\w\[\]<>]+\s+)?[\w.]+(?:\[[^\]]*\])?\s*)(?:<<?-|:=)", "=", "Une affectation s'écrit `=`."),
        .. line.Rule(@"(?<=^\s*)(?<names>\w+(?:\s*,\s*\w+)+)\s*=\s*(?<values>[^;]*[^;\s])", match =>
            $"({match.Groups["names"]}) = "
                + $"{(line.Split(match.Groups["values"], ',').Length > 1 ? $"({line[match.Groups["values"]]})" : line[match.Groups["values"]])}",
            "Pour affecter plusieurs variables à la fois, on met des parenthèses : `var (x, y) = (1, 2);`."),
        .. line.Rule(
            @"(?<=\breturn\s+)(?<values>" + Rest + @"(?:,\s+" + Rest + ")+)",
            "($values)",
            "Une fonction rend un couple entre parenthèses, et l'annonce : `(double, double) f(…)`."),
        .. line.Rule($@"\bnew (?<type>double|int|long|bool)\((?<n>{Rest})\)", "new $type[$n]", "La taille d'un tableau va entre crochets."),
        .. line.Rule(@"\b(?<type>double|int|long|bool)\s+(?<name>\w+)\[\]", "$type[] $name", "Les crochets d'un tableau suivent le type, et non le nom."),
        .. line.Rule(
            @"\b(?<type>double|int|long|bool)\s+(?<name>\w+)\[(?<n>[^\]]+)\](?=\s*;)",
            "var $name = new $type[$n]",
            "Un tableau se crée par `new`, avec sa taille."),
    ];

    private static IEnumerable<Slip> Lists(FaultyLine line) =>
    [
        .. line.Rule(
            $@"(?:\[|(?<=\w\())(?<value>(?:{Brackets}|[^\[\]()])+?)\s+for\s+(?<x>\w+)\s+in\s+(?<items>(?:{Brackets}|[^\[\]()])+?)(?:\s+if\s+(?<test>(?:{Brackets}|[^\[\]()])+?))?(?:\]|(?=\)))",
            match => line[match.Groups["items"]] + (match.Groups["test"].Success ? $".Where({match.Groups["x"]} => {line[match.Groups["test"]]})" : "")
                + $".Select({match.Groups["x"]} => {line[match.Groups["value"]]}).ToArray()",
            "Une liste en compréhension s'écrit avec `Select`, qui transforme chaque élément, et `Where`, qui filtre."),
        .. line.Rule(
            @"(?<=[\w)\]]\[)(?<from>-?[\w +\-]*):(?<to>-?[\w +\-]*)(?=\])",
            match => string.Join("..", new[] { match.Groups["from"], match.Groups["to"] }.Select(bound => bound.Value.Trim() switch
            {
                ['-', .. var back] => $"^{back}",
                "end" => "",
                var index => Regex.IsMatch(index, @"\W") ? $"({index})" : index,
            })),
            "Une tranche s'écrit `xs[a..b]` : de la case `a` incluse à la case `b` exclue, en comptant à partir de 0."),
        .. line.Rule(@"(?<=\w)[(\[](?:end|\$)[)\]]", "[^1]", "La dernière case d'un tableau s'écrit `[^1]`."),
        .. line.Rule(
            @"(?<=(?:=|\w\()\s*)(?<from>\d+):(?<to>\w+)(?=\s*(?:[;)]|$))",
            match => $"Enumerable.Range({match.Groups["from"]}, {match.Groups["to"]}{match.Groups["from"].Value switch { "1" => "", "0" => " + 1", var from => $" - {from} + 1" }}).ToArray()",
            "`Enumerable.Range(a, n)` énumère `n` entiers à partir de `a`."),
        .. line.Rule(
            @"(?<![\w)\]])\[\s*(?<items>-?[\d.,/]*\d(?:(?:\s*;\s*|\s+)-?[\d.,/]*\d)+)\s*\]",
            match => $"[{Regex.Replace(match.Groups["items"].Value.Replace(',', '.'), @"\s*;\s*|\s+", ", ")}]",
            "Les valeurs d'un tableau sont séparées par des virgules, et leurs décimales suivent un point."),
    ];

    private static IEnumerable<Slip> Numbers(FaultyLine line) =>
    [
        .. line.Rule(@"(?<![\w.])(?<n>\d+)\.(?![\w.])", "$n.0", "Après le point d'un nombre, il faut un chiffre : `1.0`."),
        .. line.Rule(@"%(?<name>pi|e|inf|nan)\b(?<![\w)\]]\s*%\w+)", "$name", "Les constantes usuelles sont dans `Math` : `Math.PI`, `Math.E`."),
        .. line.Rule($@"(?<n>{Number})(?![uUlLfFdDmM]\b|[uU][lL]\b|_)\s*(?=\(|(?!{Keyword}|\w+\s+\d)\p{{L}})", "$n * ", Product),
        .. line.Matches(@"(?<![\w.])(?<whole>\d+),(?<decimals>\d+)(?![\d.])").Where(_ => line.Cell.SyntaxErrors.Count > 0)
            .Select(match => new Slip(DecimalPoint, line.Replace(match, match.Value.Replace(',', '.'))).AsGuess()),
    ];

    private static IEnumerable<Slip> Signs(FaultyLine line) =>
    [
        .. line.Rule(
            @"(?<=[\w)\]]\s*)\.(?<sign>[*/^])", "$sign", "Il n'y a pas d'opérateur terme à terme comme `.*` : sur un tableau, on utilise `Select`."),
        .. Powers.Find(line, @"\*\*").Take(1).Select(power => Powers.Mend(line, power, $"L'opérateur `**` n'existe pas en C#. {Powers.Rule}")),
        .. line.Rule(
            $@"(?<=(?:[^=!<>]=|=>|\breturn|[(,])\s*)(?<yes>(?!\s)(?:{Brackets}|[^,;=()\[\]])+?)\s+if\s+(?<test>.+?)\s+else\s+",
            "$test ? $yes : ",
            "« a si test, sinon b » s'écrit `test ? a : b`."),
        .. line.Rule($@"(?<=[\w)\]]){NoPattern}\s+(?:and|et|AND)\s+(?=[\w(!-])", " && ", Logic),
        .. line.Rule($@"(?<=[\w)\]]){NoPattern}\s+(?:or|ou|OR)\s+(?=[\w(!-])", " || ", Logic),
        .. line.Rule(
            $@"{NoPattern}\bnot\b\s*(?<test>(?:{Brackets}|[^()&|;?])*(?:{Brackets}|\w))",
            match => $"!({Powers.Unwrap(line[match.Groups["test"]])})",
            Logic),
        .. line.Rule(@"(?<=[\w)\]]\s*)(?:<>|~=|!==|=/=)(?=\s*[\w(-])", "!=", "« Différent de » s'écrit `!=`."),
        .. line.Rule("===", "==", "L'égalité s'écrit `==`."),
        .. line.Rule("=<|< =", "<=", "« Inférieur ou égal » s'écrit `<=`."),
        .. line.Rule(@"(?<=\b(?:if|while)\s*\([^()]*)=>|> =", ">=", "« Supérieur ou égal » s'écrit `>=`."),
        .. line.Rule(@"%%|(?<=[\w)]\s+)mod(?=\s+[\w(])", "%", "Le reste d'une division s'écrit `%`."),
        .. line.Rule(
            @"(?<![\w.]|\bnew\s+)(?<type>int|long|float|double)(?=\()",
            match => match.Value == "float" ? "(double)" : $"({match.Value})",
            "Pour convertir un nombre, on met le type entre parenthèses devant lui : `(int)x`."),
        .. line.Rule($@"(?<![\w.])(?<f>sin|cos|tan|ln|log|exp|sqrt) +(?<x>{Operand})", "$f($x)", "L'argument d'une fonction va entre parenthèses."),
        .. line.Rule("%/%", "/", "Entre deux entiers, `/` est déjà la division entière."),
        .. line.Rule(@"(?<=(?:^|[=(,+\-*/<>]|\breturn)\s*)\|(?<x>[^|]+)\|", "Math.Abs($x)", "La valeur absolue s'écrit `Math.Abs(x)`."),
    ];
}
