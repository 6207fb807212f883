using System.Text.RegularExpressions;
using Simulation.Notebooks.Runtime;
using static Simulation.Notebooks.Cells.FaultyLine;

namespace Simulation.Notebooks.Cells;

/// <summary>Loops and tests written as in Python, R, Scilab or MATLAB.</summary>
internal static class ForeignBlocks
{
    private const string Braces = "Ce sont les accolades qui délimitent un bloc, et non `:`, l'indentation ou `end`.";
    private const string Counted = "Une boucle donne son départ, sa condition et son pas : `for (int i = 0; i < n; i++)`.";
    private const string AtStart = @"(?<=(?:^|[{};])\s*)";
    private const string Ending = @"(?:\s*(?<colon>:)|\s+(?:then|do)\b|\s*,|(?=\s*\{)|\s*$)";

    public static IEnumerable<Slip> Find(FaultyLine line)
    {
        IEnumerable<Slip> Block(string pattern, Func<Match, string> header, string why) =>
            line.Matches(AtStart + pattern).Select(match => new Slip($"{why} {Braces}", Blocks.Open(line, match, header(match))));
        string Part(Match match, string name) => line[match.Groups[name]].Trim();

        return
        [
            .. Block(
                $@"for\s*(?<open>\()?\s*(?:int |var )?(?<i>\w+)\s+in\s+range\((?<bounds>(?:{Brackets}|[^()])+)\)(?(open)\s*\))(?:\s*(?<colon>:))?",
                match => line.Split(match.Groups["bounds"], ',') is var bounds && bounds.Length == 1
                    ? For(Part(match, "i"), "0", bounds[0], "1", included: false)
                    : For(Part(match, "i"), bounds[0], bounds[1], bounds.ElementAtOrDefault(2) ?? "1", included: false),
                Counted),
            .. Block(
                $@"for\s*(?<open>\()?\s*(?<i>\w+)\s*(?:=|\sin\s)\s*(?<from>-?[\w.]+|{Brackets})(?::| to | à |\.\.)(?:(?<step>-?[\w.]+):(?=\S))?(?<to>(?:{Brackets}|[^():,{{])+?)(?(open)\s*\)|{Ending})",
                match => For(
                    Part(match, "i"),
                    Part(match, "from"),
                    Powers.Unwrap(Part(match, "to")),
                    Part(match, "step") is { Length: > 0 } step ? step : "1",
                    included: true),
                $"{Counted} Attention : les cases d'un tableau sont numérotées à partir de 0."),
            .. Block(
                $@"(?:for\s*(?<open>\()?\s*(?:\w+\s+)?|foreach\s*(?<open>\()?\s*)(?<x>\w+)\s+in\s+(?<items>(?:{Brackets}|[^():{{])+?)(?(open)\s*\)|{Ending})",
                match => $"foreach (var {Part(match, "x")} in {Part(match, "items")})",
                "Pour parcourir un tableau, on écrit `foreach (var x in tableau)`."),
            .. line.Rule(
                $@"\bfor\s*\((?<a>[^;,]+),(?<b>(?:{Brackets}|[^;,()])+),(?<c>[^;,()]+)\)", "for ($a;$b;$c)",
                "Les trois parties d'un `for` sont séparées par des points-virgules."),
            .. Block(
                $@"(?<word>if|while|elif|elseif|else\s+if)\b(?!\s*{Brackets}\s*(?:$|[\w{{;])(?<!then|do)(?!hen\b|nd\b|r\b))\s*(?<test>(?:{Brackets}|[^():,{{;])+?){Ending}",
                match => $"{(Part(match, "word") is "if" or "while" ? Part(match, "word") : "else if")} ({Powers.Unwrap(Part(match, "test"))})",
                "La condition d'un `if` ou d'un `while` va entre parenthèses."),
            .. line.Rule($@"{AtStart}(?:elif|elseif)\b", "else if", "« Sinon, si » s'écrit `else if`."),
            .. Block(@"else\s*(?<colon>:)", _ => "else", ""),
            .. Block(@"repeat\b(?=\s*\{)", _ => "while (true)", "Une boucle dont on sort par `break` ou `return` s'écrit `while (true)`."),
            .. line.Matches($@"{AtStart}(?<word>for|foreach)\s*{Brackets}\s*(?<colon>:)")
                .Select(match => new Slip(Braces, Blocks.Open(line, match, line[match].TrimEnd(':', ' ')))),
            .. EndedByWord(line.Cell),
            .. line.Matches(@"(?<=^\s*)end\s*;?$").Select(match => new Slip(Braces, line.Replace(match, "")).AsGuess()),
        ];
    }

    /// <summary>`while (x > 1)` is C#, and so is `end x`: the compiler complains somewhere else.</summary>
    private static IEnumerable<Slip> EndedByWord(CellCode cell) =>
        from number in Enumerable.Range(0, cell.Text.Contains("end", StringComparison.Ordinal) ? cell.Source.Lines.Count : 0)
        let line = new FaultyLine(cell, number)
        from header in line.Matches($@"{AtStart}(?:if|while)\s*{Brackets}$")
        where Blocks.HasEnd(line, header)
        select new Slip(Braces, Blocks.Open(line, header, line[header]));

    private static string For(string i, string from, string to, string step, bool included)
    {
        bool down = step.StartsWith('-');
        string move = step is "1" ? $"{i}++" : step is "-1" ? $"{i}--" : $"{i} {(down ? '-' : '+')}= {step.TrimStart('-')}";
        string type = Regex.IsMatch($"{from} {step}", @"\d\.\d") ? "double" : "int";
        return $"for ({type} {i} = {from}; {i} {(down ? '>' : '<')}{(included ? "=" : "")} {to}; {move})";
    }
}
