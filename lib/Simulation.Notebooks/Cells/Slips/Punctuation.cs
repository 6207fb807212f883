using static Simulation.Notebooks.Cells.FaultyLine;

namespace Simulation.Notebooks.Cells;

/// <summary>A sign that is missing, or one too many, in a line that is otherwise C#.</summary>
internal static class Punctuation
{
    private const string Semicolon = "Chaque instruction se termine par un point-virgule, `;`.";

    public static IEnumerable<Slip?> Find(FaultyLine line, Fault[] faults)
    {
        string code = line.Code.Split(Slip.Break)[0].TrimEnd();
        int end = line.Start + code.Length, inside = line.Start + code.TrimEnd(';', '{', ' ').Length;
        int excess = code.Count('(') - code.Count(')');
        static Slip Add(int position, string sign, string why) => new Slip(why, Slip.Insert(position, sign)).AsGuess();
        IEnumerable<Slip> Try(string pattern, string text, string why, bool raw = false) =>
            line.Matches(pattern, raw).Select(match => new Slip(why, line.Replace(match, text)).AsGuess());
        int After(Fault fault) =>
            Math.Min(line.Cell.Root.FindToken(Math.Max(0, fault.Span.Start - 1)).Span.End, fault.Span.Start);
        bool hasQuotient = line.Matches(Dialect.Quotient, raw: true).Any(sign => sign.Index <= code.Length + 1);
        return
        [
            faults.Any(fault => fault.Id == "CS1010")
                ? new("Il manque le guillemet qui termine ce texte.",
                    Slip.Insert(line.Start + code.TrimEnd(';', ')').Length, "\""))
                : null,

            // The rest of the line is a comment to C#, and a `;` before it would hide the quotient.
            .. hasQuotient ? [.. Try(Dialect.Quotient, "/", ForeignOperators.Euclid, raw: true),
                new(ForeignOperators.Euclid)] : Array.Empty<Slip>(),
            line.Advice(@"\b(?:double|int|var) (?:base|in|out|params|fixed|event|object|checked|default)\b",
                "Ce nom est un mot réservé de C# : donnez-en un autre à cette variable."),
            excess > 0 ? Add(inside, new(')', excess), "Il manque une parenthèse `)`. Vérifiez sa place.") : null,
            excess < 0 ? Try(@"\)", "", "Il y a une parenthèse `)` de trop, ou il manque un `(`.").Last() : null,
            faults.Any(fault => fault.Span.Start >= end - 1 && fault.Id is "CS1002" or "CS1003")
                ? Add(end, ";", Semicolon) : null,
            .. Try($@"(?<=[\p{{L}}\d)])(?<!^\s*\w+|\b(?:double|int|long|var|return|new|else|in|out|bool|string)|"
                + $@"\b(?:if|while|for|foreach)\s*{Brackets})\s*(?<=[\s)])(?=[\p{{L}}\d])", " * ",
                    ForeignOperators.Product),
            .. Try($@"(?<=\w\((?:{Brackets}|[^()])*)(?<!\bfor\s*\(.*);", ",", "Une virgule sépare les arguments."),
            .. faults.Reverse().Select(fault => fault.Id switch
            {
                "CS1002" => Add(After(fault), ";", Semicolon),
                "CS1513" => Add(After(fault), $"{Slip.Break}}}", "Il manque une accolade `}`. Vérifiez sa place."),
                "CS1022" or "CS7017" => Try(@"\}", "", "Cette accolade `}` ne ferme rien.").LastOrDefault(),
                "CS1003" => Add(After(fault), ",", "Il manque sans doute une virgule entre deux valeurs."),
                _ => null,
            }),
        ];
    }
}
