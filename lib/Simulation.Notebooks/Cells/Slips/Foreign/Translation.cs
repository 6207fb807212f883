using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;
using Simulation.Notebooks.Runtime;

namespace Simulation.Notebooks.Cells;

/// <summary>
/// A cell thought in another language: all of it in C#, with notes on what differs, or no result and the obstacle.
/// Unless it is final, the cell may still be mended as C#.
/// </summary>
internal sealed record Translation(Dialect Dialect, CellCode? Result, IReadOnlyList<Note> Notes, bool IsFinal)
{
    /// <summary>What an empty list, set or dictionary may be meant to hold.</summary>
    private static readonly string[] Blanks = ["double", "string", "(double, double)", "double[]", "List<double>"];

    public static Translation Of(CellCode typed, Dialect dialect) =>
        Blanks.Take(Regex.IsMatch(typed.Text, @"= *(?:\[\]|\{\}|set\(\))") ? Blanks.Length : 1)
            .Select(blank => Of(typed, dialect, blank)).FirstOrDefault(found => found.Result is not null)
        ?? Of(typed, dialect, Blanks[0]);

    /// <summary>One foreign expression in a cell of C#.</summary>
    public static Slip? OfExpression(CellCode cell, TextSpan span, bool isOperand)
    {
        string text = cell.Source.ToString(span);
        try
        {
            Dialect dialect = Dialect.Of(cell, text) with { IsHalfCSharp = true };
            Value value = new Translator(cell, span.Start, dialect, text, Blanks[0]).Expression();
            string code = isOperand ? value.Tight : value.Code;
            return code == "" ? null : new($"En C#, `{text}` s'écrit `{code}`.", new TextChange(span, code));
        }
        catch (RefusalException refusal)
        {
            return refusal.IsDoubt ? new(refusal.Message) : null;
        }
    }

    private static Translation Of(CellCode typed, Dialect dialect, string blank)
    {
        Translator translator = new(typed.With(""), 0, dialect, typed.Text, blank);
        try
        {
            string text = translator.Cell();
            CellCode result = typed.With(text);
            result = result.Errors.Any(error => error.Id == "CS0103") ? typed.With($"var alea = new Rng();\n{text}")
                : result;
            return result.Errors.Count == 0
                ? new(dialect, result, [.. translator.Reasons.Select(why => new Note(0, why))], IsFinal: true)
                : throw new RefusalException("Une valeur de cette cellule change de type, ou peut manquer.", line: 0);
        }
        catch (RefusalException refusal)
        {
            bool isFinal = refusal.IsDoubt || dialect is { IsMarked: true, IsHalfCSharp: false };
            return new(dialect, null, [new(refusal.Line ?? translator.Line, refusal.Message)], isFinal);
        }
    }
}

/// <summary>
/// The language of a whole text, decided once. One with no mark of any, such as `p = 1 / 3`, is read as Python.
/// It is half C# if it declares types, and mostly C# if none of its statements is foreign.
/// </summary>
internal sealed record Dialect(Language Language, bool IsMarked, bool IsHalfCSharp, bool IsMostlyCSharp)
{
    /// <summary>Python's `//`, before what reads as a divisor rather than as a comment.</summary>
    public const string Quotient = @"(?<=[\w)\]] *)//(?= *(?:[\d(-]|\w+(?:[(\[.]| *(?:$|[-+*/)\],;:<>=%]))))";

    public static Dialect Of(CellCode cell, string text)
    {
        string code = Regex.Replace(text, """(?m)(?<=^|[;{}]) *//.*|#.*|(?<=")[^"\n]*(?=")|'[^'\n]*'""", "");
        bool Has(string pattern) => Regex.IsMatch(code, pattern, RegexOptions.Multiline, TimeSpan.FromSeconds(2));
        bool IsOfR(Match word) => cell.Model.LookupSymbols(0, name: word.Value).IsEmpty
            && (word.Value is "c" or "cat" or "var" or "replicate" or "paste" or "TRUE" or "FALSE"
                || (Vocabulary.IsFunction(word.Value, Language.R)
                    && !Vocabulary.IsFunction(word.Value, Language.Python)));
        bool isR = Has(@"(?:^|[;{)]|\belse) *[\w.]+(?:\[.*\])? *<<?-|\bfunction *\(|\\\(|%[\w/]*%|\bfor *\(\w+ in (?!range)");
        bool isPython = Has(
            $@"^\s*(?:(?:def|import|from)\b|(?:if|for .* in|while|else)\b[^?\n]*:(?!.*;\s*$))|{Quotient}");
        bool hasPython = Has(@"\b(?:np|numpy|math|random|plt|stats|rd)\.|\b(?:range|len)\(|[=(] *\[|\bfor \w.* in ");
        bool hasR = Has(@"(?<!for \w+ *)[(=] *\w+:[\w(]") || Regex.Matches(code, @"[\w.]+(?=\()|TRUE|FALSE").Any(IsOfR);
        bool isHalf = Has(@"\b(?:double|int|long|bool|var|void|string)(?:\[\])? +(?!if\b|for\b)\w|=>|\bnew ");
        bool isMarked = isR || isPython || hasPython || hasR;
        Language language = isR || (hasR && !isPython && !hasPython) ? Language.R : Language.Python;
        return new(language, isMarked, isHalf, isHalf ? !isR && !isPython : !isMarked && Has(@";\s*$"));
    }
}
