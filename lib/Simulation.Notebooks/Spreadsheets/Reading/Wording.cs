using System.Globalization;
using System.Text.RegularExpressions;

namespace Simulation.Notebooks.Spreadsheets;

/// <summary>What the text of a cell that is not a number most likely stands for.</summary>
internal static partial class Wording
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>Longer text is prose, and not worth a pattern's time.</summary>
    private const int LongestToken = 60;

    public static CellKind KindOf(string text) =>
        text.Length > LongestToken ? CellKind.Text
        : ErrorValue().IsMatch(text) ? CellKind.Error
        : DateOrTime().IsMatch(text) ? CellKind.Date
        : TruthValue().IsMatch(text) ? CellKind.Boolean
        : CellKind.Text;

    /// <summary>True for 1O,5 or env. 12 or =A1*2, false for x1 or Essai 2: whether text could be a value gone wrong.</summary>
    public static bool IsBotchedNumber(string text) => text.Length <= LongestToken && BotchedNumber().IsMatch(text);

    /// <summary>1000 tirages, 1er essai: a heading, although it starts with a digit.</summary>
    public static bool IsCountedHeading(string text) => text.Length <= LongestToken && CountedHeading().IsMatch(text);

    /// <summary>12,5 kg or 3 s: a measurement with something stuck to it.</summary>
    public static bool IsQuantity(string text) => text.Length <= LongestToken && Quantity().IsMatch(text);

    /// <summary>0 à 4 ans, 15-24, 75+, [0 ; 5[, 2020-2021.</summary>
    public static bool IsBand(string text) => text.Length <= LongestToken && Band().IsMatch(text);

    /// <summary>From 1800 to 2199, perhaps with the mark of a provisional figure: 2024 (p).</summary>
    public static bool IsYear(string text) => text.Length <= LongestToken && Year().IsMatch(text);

    public static bool HasDecimals(string text) => Decimals().IsMatch(text);

    /// <summary>Source : …, Lecture : …</summary>
    public static bool OpensNote(string text) => NoteWord().IsMatch(text);

    /// <summary>(1) Hors Mayotte, * provisoire, p : provisoire, © Insee.</summary>
    public static bool RefersToNote(string text) => NoteMark().IsMatch(text);

    public static bool IsSentence(string text) => text.Split(' ', 20).Count(word => word.Count(char.IsLetter) > 1) >= 4;

    public static bool IsUnit(string text) => text is ['(', .., ')'] or ['[', .., ']'];

    public static bool IsTotal(string text) => text.Length <= LongestToken && Total().IsMatch(text);

    public static bool IsStatistic(string text) => text.Length <= LongestToken && Statistic().IsMatch(text);

    /// <summary>Ways to compare a name with a heading, from the strictest: as typed, without case or accents, without the unit.</summary>
    public static IEnumerable<Func<string, bool>> Matchers(string name)
    {
        name = WrittenNumber.Trim(name);
        yield return text => text == name;
        yield return text => Alike(text, name);
        yield return text => Alike(text.Split('(', '[')[0].TrimStart('#'), name);
    }

    private static bool Alike(string a, string b) =>
        CultureInfo.InvariantCulture.CompareInfo.Compare(Spaced(a), Spaced(b), CompareOptions.IgnoreCase | CompareOptions.IgnoreNonSpace) == 0;

    private static string Spaced(string text) =>
        string.Join(' ', text.Replace('’', '\'').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    [GeneratedRegex("""
        ^( \#[\p{L}/0_.¡¿]+\s?[!?] | \#(N/?[ADV]|NOM|NAME|NUM|VALUE|VALEUR|NOMBRE|REF|ERROR|ERREUR) | \#{3,} | Err\s?:\s?\d+
         | [-+−]?(nan|inf|infini|infinity|∞) | n/?a | n[./][acdr]\.? | nd | null | none | <na> | [-–—?.…/:]+
         | abs | absente?s? | manquante?s? | missing | erreur | error | inconnue? | unknown | vide | non\s(mesuré|renseigné|disponible)e? )$
        """, AnyCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex ErrorValue();

    [GeneratedRegex("""
        ^( \d{1,4}([-/.])\d{1,2}\2\d{1,4}([T\s].*)? | \d{1,2}\s?[:h]\s?\d\d.* | \d{1,2}/\d{4} | \d{4}-\d\d
         | \d{4}[-\s]?[TQSBMW]\d\d? | [TQS]\d[-\s]\d{4}
         | \d{1,2}[-\s](jan|f[eé][bv]|ma[riy]|a[pv]r|jui?[nl]|ao[uû]|aug|sep|oct|nov|d[eé]c)\p{L}*\.?([-\s]\d+)? )$
        """, AnyCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex DateOrTime();

    [GeneratedRegex("^(vrai|faux|true|false)$", AnyCase)]
    private static partial Regex TruthValue();

    [GeneratedRegex("""
        ^( = | [^\p{L}\d\#]*\d | [oli]\d\d+$ | \p{L}\d*[.,]\d | [ol][.,][ol\d]+$ | [^\s,]+,\d+$ | (nan|inf|n/?a)\.\d+$
         | \p{L}+\.?\s+[-−]?\d+[.,]\d+$ | (env|environ|approx|about|ca|circa|vers)\.?\s*[-−]?\d )
        """, AnyCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex BotchedNumber();

    [GeneratedRegex(@"^\d[\d\s]*(er|re|ère|e|ème|nde?)?\s(-\s)?\p{L}{4}", AnyCase)]
    private static partial Regex CountedHeading();

    [GeneratedRegex(@"^[-+−(]?\d+([.,]|\s+[^\d\s]+$)")]
    private static partial Regex Quantity();

    [GeneratedRegex("""
        ^( [\[\]]\s?\d[\d\s.,]*[;,-]\s?(\d[\d\s.,]*|\+?∞\s?)[\[\])] | (<|≤|>|≥|[<>]=|[-+]\s?de)\s?\d[\d\s]*\p{L}{2,}
         | \d[\d\s]*(\p{L}+\s)?(\+ | ([-–] | \b(à|a|to)\s(moins\sde)?)\s?\d[\d\s]* | \b(et|ou|and|or)\s(plus|moins|over|more|\+)) )[\s\p{L}²€%]*$
        """, AnyCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Band();

    [GeneratedRegex(@"^(1[89]|2[01])[0-9][0-9](\.0|\s?(\(\w{1,3}\)|[pre*]))?$")]
    private static partial Regex Year();

    [GeneratedRegex(@"\d[.,]\d")]
    private static partial Regex Decimals();

    [GeneratedRegex("""
        ^(sources? | champ | lecture | notes?(\sde\slecture)? | n\.?b\.? | remarques? | unités? | avertissement | définitions? | légende
         | mise\sà\sjour | scope | coverage | reading\snote)\s?\d?\s?:
        """, AnyCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex NoteWord();

    [GeneratedRegex(@"^((\(\w{1,2}\)|\*+|\d\.|[¹²³]|(\p{Ll}{1,2}|n\.[ds]\.?)\s?:|#\s)\s?:?\s?\p{L}{2}|©|Sources?\s\p{L})")]
    private static partial Regex NoteMark();

    [GeneratedRegex(@"^((sous|sub|grand)[-\s]?)?(total|totaux)\b", AnyCase)]
    private static partial Regex Total();

    [GeneratedRegex("""
        ^( somme | sum | moyenne | moy | mean | average | [eé]cart[-\s]?type | std | stdev | variance | m[eé]diane? | min | minimum
         | max | maximum | effectif | nombre | count | ensemble | cumul | france\s(entière|m[eé]tropolitaine|hors) )(\W|$)
        """, AnyCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Statistic();
}
