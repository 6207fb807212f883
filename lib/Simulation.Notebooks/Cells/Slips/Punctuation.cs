using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static Simulation.Notebooks.Cells.FaultyLine;

namespace Simulation.Notebooks.Cells;

/// <summary>A sign that is missing, or one too many, in a line that is otherwise C#.</summary>
internal static class Punctuation
{
    public const string Semicolon = "Chaque instruction se termine par un point-virgule, `;`.";

    public static IEnumerable<Slip> Find(FaultyLine line, Fault[] faults)
    {
        string code = line.Code.Split(Slip.Break)[0].TrimEnd();
        int end = line.Start + code.Length, beforeSemicolon = line.Start + code.TrimEnd(';', '{', ' ').Length;
        if (faults.Any(fault => fault.Id == "CS1010"))
        {
            yield return new(
                "Un texte commence par un guillemet, et il manque celui qui le termine.",
                Slip.Insert(line.Start + code.TrimEnd(';', ')').Length, "\""));
        }

        foreach (Slip slip in line.Matches(@"(?<=[\w)\]] *)//(?= *[\w.(]+(?: *[-+*/] *[\w.]+)*\)* *;|\w+\)|(?<! //)\w)", raw: true).Take(1)
            .Select(match =>
            new Slip("En C#, `//` commence un commentaire. Entre deux entiers, `/` est déjà la division entière.", line.Replace(match, "/")).AsGuess()))
        {
            yield return slip;
        }

        foreach (var word in line.Matches(@"(?<=\b(?:double|int|long|var|bool)(?:\[\])?\s+)\w+")
            .Where(word => SyntaxFacts.IsReservedKeyword(SyntaxFacts.GetKeywordKind(word.Value))))
        {
            yield return new($"`{word}` est un mot réservé de C# : donnez un autre nom à cette variable.");
        }

        foreach (var name in line.Matches(@"(?<=\b(?:double|int|long|var|bool)(?:\[\])?\s+)\w+(?:[ '’-]\w+)+(?=\s*=)"))
        {
            yield return new(
                "Un nom s'écrit d'un seul tenant, sans espace, tiret ni apostrophe.",
                line.Replace(name, string.Join('_', name.Value.Split(' ', '\'', '’', '-'))));
        }

        foreach ((char open, char close, string what) in new[] { ('(', ')', "une parenthèse"), ('[', ']', "un crochet") })
        {
            int excess = code.Count(sign => sign == open) - code.Count(sign => sign == close);
            if (excess > 0)
            {
                yield return new Slip(
                    $"Il manque {what} `{close}`. Vérifiez sa place.", Slip.Insert(beforeSemicolon, new string(close, excess))).AsGuess();
            }
            else if (excess < 0)
            {
                yield return new Slip(
                    $"Il y a {what} `{close}` de trop, ou bien il manque un `{open}`.",
                    line.Replace(line.Matches($@"\{close}").Last(), "")).AsGuess();
            }
        }

        if (code.Length > 0 && faults.Any(fault => fault.Span.Start >= end - 1 && fault.Id is "CS1002" or "CS1003"))
        {
            yield return new Slip(Semicolon, Slip.Insert(end, ";")).AsGuess();
        }

        foreach (Slip slip in line.Matches(
            $@"(?<=[\p{{L}}\d)])(?<!^\s*\w+|\b(?:double|int|long|var|return|new|else|in|out|bool|string)|\b(?:if|while|for|foreach)\s*{Brackets})\s*(?<=[\s)])(?=[\p{{L}}\d])")
            .Select(gap => new Slip(ForeignOperators.Product, line.Replace(gap, " * ")).AsGuess()))
        {
            yield return slip;
        }

        foreach (Slip slip in line.Matches($@"(?<=\w\((?:{Brackets}|[^()])*)(?<!\bfor\s*\(.*);")
            .Select(sign => new Slip("Les arguments d'une fonction sont séparés par des virgules.", line.Replace(sign, ",")).AsGuess()))
        {
            yield return slip;
        }

        foreach (Slip slip in faults.Reverse().SelectMany(fault => Expected(line, fault)))
        {
            yield return slip;
        }
    }

    private static IEnumerable<Slip> Expected(FaultyLine line, Fault fault)
    {
        SyntaxToken before = line.Cell.Root.FindToken(Math.Max(0, fault.Span.Start - 1));
        int position = before.Span.End <= fault.Span.Start ? before.Span.End : fault.Span.Start;
        return fault.Id switch
        {
            "CS1002" => [new Slip(Semicolon, Slip.Insert(position, ";")).AsGuess()],
            "CS1026" => [new Slip("Il manque une parenthèse `)`. Vérifiez sa place.", Slip.Insert(position, ")")).AsGuess()],
            "CS1513" => [new Slip(
                "Une accolade `{` n'est pas refermée : il manque `}`. Vérifiez sa place.", Slip.Insert(position, $"{Slip.Break}}}")).AsGuess()],
            "CS1022" or "CS7017" =>
                line.Matches(@"\}").TakeLast(1).Select(brace => new Slip("Cette accolade `}` ne ferme rien.", line.Replace(brace, "")).AsGuess()),
            "CS1003" => [new Slip("Il manque sans doute une virgule entre deux valeurs.", Slip.Insert(position, ",")).AsGuess()],
            _ => [],
        };
    }
}
