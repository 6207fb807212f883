using System.Text.RegularExpressions;
using Simulation.Notebooks.Runtime;

namespace Simulation.Notebooks.Cells;

/// <summary>Imports, keyboard input, and functions defined as in Python, R, Scilab, MATLAB or on the blackboard.</summary>
internal static class ForeignFunctions
{
    private const string Named = "Une fonction annonce le type de son résultat et celui de chaque paramètre, comme dans `double f(double x)`. "
        + "Son corps suit `=>`, ou va entre accolades avec un `return`.";

    private const string Parameters = @"\((?<parameters>[^()]*)\)";

    public static IEnumerable<Slip> Find(FaultyLine line) =>
    [
        .. line.Rule(
            @"^\s*(?:import\s+[\w.]+(?:\s+as\s+\w+)?(?:\s*,\s*\w+)*|from\s+[\w.]+\s+import\s.*|(?:library|require)\(.*\)|using\s+(?:numpy|math|Math)\b.*)\s*;?$",
            "",
            "Il n'y a rien à importer : les fonctions usuelles sont dans `Math`, les lois dans `Law` et les graphiques dans `Plot`."),
        .. line.Rule(
            @"^\s*(?:(?:clear(?: all)?|clc|clf|close all|hold o(?:n|ff)|plt\.(?:show|figure|legend))(?:\(\))?\s*[;,]?\s*)+$",
            "",
            "Cette commande est inutile ici : un graphique s'affiche quand il est la dernière expression de sa cellule."),
        .. line.Rule(@"(?<![\w.])(?:(?:int|float|eval|as\.\w+)\((?:input|readline)\([^()]*\)\)|(?:input|readline)\([^()]*\))", "10", NoKeyboard.Advice),
        .. Definitions(line),
        .. line.Rule(
            @"(?:\blambda\s+(?<x>\w+(?:\s*,\s*\w+)*)\s*:|(?:\bfunction|@|\\)\s*\((?<x>[^()]*)\)|\b(?:fun\s+)?(?<x>\w+)\s*\|?->)\s*",
            match => match.Groups["x"].Value is var names && names.Contains(',', StringComparison.Ordinal) || names.Length == 0
                ? $"({names}) => "
                : $"{names} => ",
            "Une fonction sans nom s'écrit avec la flèche `=>` : `x => x * x`."),
    ];

    private static IEnumerable<Slip> Definitions(FaultyLine line)
    {
        foreach (Match python in line.Matches($@"(?<=^\s*)def\s+(?<name>\w+)\s*{Parameters}(?:\s*->\s*\w+)?\s*(?<colon>:)?"))
        {
            bool returns = Blocks.Indented(line).Prepend(line.Number).Any(inner => Regex.IsMatch(line.CodeOf(inner), @"\breturn\b\s*\S"));
            yield return new(Named, Blocks.Open(line, python, Header(line, python, returns ? "double" : "void")));
        }

        foreach (Match scilab in line.Matches($@"(?<=^\s*)function\s+(?:\[?(?<result>\w+)\]?\s*=\s*)?(?<name>\w+)\s*{Parameters}"))
        {
            string result = scilab.Groups["result"].Value, inside = $"{Slip.Break}{line.Indent}    ";
            yield return new(Named, result.Length == 0
                ? Blocks.Open(line, scilab, Header(line, scilab))
                : Blocks.Open(
                    line, scilab, Header(line, scilab), first: $"{inside}double {result};", last: $"    return {result};{Slip.Break}{line.Indent}"));
        }

        // f <- function(x), f = lambda x:, f = @(x), f(x) =, and a C# header that lacks its types.
        string[] others =
        [
            $@"(?<name>\w+)\s*(?:<-|=)\s*(?:function|@)\s*{Parameters}\s*",
            @"(?<name>\w+)\s*=\s*lambda\s+(?<parameters>[\w\s,]*):\s*",
            $@"(?:double\s+)?(?!(?:if|while|var)\b)(?<name>\w+)\s*\((?<parameters>(?:double +)?\p{{L}}\w*(?:, *(?:double +)?\p{{L}}\w*)*)\)\s*:?=(?![=>])\s*",
            $@"(?:(?<type>double|int|long|bool|void)\s+|var\s+)(?<name>\w+)\s*\((?<parameters>\w+(?:, *\w+)*)\)\s*(?:=>\s*|(?=\{{|$))",
            $@"(?:var\s+)?(?!(?:if|while|for|foreach|catch|using|switch)\b)(?<name>\w+)\s*{Parameters}\s*=>\s*",
        ];
        foreach (Match match in others.SelectMany(pattern => line.Matches($@"(?<=^\s*){pattern}"))
            .Where(match => !IsArray(line, match.Groups["name"].Value)))
        {
            string rest = line.Code[(match.Index + match.Length)..];
            string type = match.Groups["type"] is { Success: true } given ? given.Value : "double";
            yield return new(Named, line.Replace(match, Header(line, match, type) + (rest is "" ? "" : rest[0] == '{' ? " " : " => ")));
        }
    }

    /// <summary>`xs(i) = …` fills a cell of an array, where `f(x) = …` defines a function.</summary>
    private static bool IsArray(FaultyLine line, string name) =>
        line.Cell.Model.LookupSymbols(line.Start + line.Indent.Length, name: name).Any(symbol => symbol.ValueType().Item() is not null)
        || Regex.IsMatch(line.Cell.Text[..line.Start], $@"\b{name}\s*=[^=>]");

    private static string Header(FaultyLine line, Match match, string type = "double") =>
        $"{type} {match.Groups["name"].Value}({string.Join(", ", line.Split(match.Groups["parameters"], ',').Select(Typed))})";

    private static string Typed(string parameter)
    {
        string[] parts = parameter.Split('=', 2, StringSplitOptions.TrimEntries);
        string name = parts[0].Split(':')[0].Trim();
        string type = name.Contains(' ', StringComparison.Ordinal) ? ""
            : name is "alea" or "rng" ? "Rng "
            : name is "xs" or "ys" or "valeurs" or "probas" or "tab" or "liste" or "donnees" ? "double[] "
            : name is "f" or "g" ? "Func<double, double> "
            : Expressions.SoundsWhole(name) || parts[0].EndsWith(": int", StringComparison.Ordinal) ? "int "
            : "double ";
        return type + name + (parts.Length > 1 ? $" = {parts[1]}" : "");
    }
}
