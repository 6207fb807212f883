using System.Text;
using System.Text.RegularExpressions;
using static Simulation.Notebooks.Cells.FaultyLine;

namespace Simulation.Notebooks.Cells;

/// <summary>Comments and quotes from other languages, and what a PDF or a word processor puts in place of plain characters.</summary>
internal static class Characters
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻ⁿ";

    private static readonly (string Seen, string Meant)[] LookAlikes =
    [
        ("−–—‐‑‒", "-"), ("×⋅·∙∗•", "*"), ("÷∕⁄", "/"), ("≤⩽", "<="), ("≥⩾", ">="), ("≠", "!="), ("←≔", "="), ("→↦⇒⟼", "=>"),
        ("∧", "&&"), ("∨", "||"), ("¬", "!"), ("∞", "double.PositiveInfinity"), ("½", "0.5"), ("¼", "0.25"), ("¾", "0.75"), ("\u200B\u2060\u00AD", ""),
    ];

    public static IEnumerable<Slip?> Find(FaultyLine line) =>
    [
        line.Rule(
            @"(?<=^[^#“«‘']*)#+(?![!#]|(?:r|load) +""|(?:if|else|elif|endif|region|endregion|pragma|nullable|define)\b)",
            "//",
            "Un commentaire commence par `//`, et non par `#`."),
        line.Rule(
            "[“”„«][^“”»\"]*[“”»\"]|\"[^“”\"]*[”»]|[‘’][^‘’]*(?:’(?=\\p{L})[^‘’]*)*[‘’]",
            match => $"\"{line[match][1..^1].Trim()}\"",
            "Un texte se met entre guillemets droits, `\"`. Ceux-ci sont typographiques : ils viennent sans doute d'un copier-coller."),
        line.Rule(
            @"(?<!\w)'(?!_+')(?<text>[^']*(?:'(?=\p{L})[^']*)*)'",
            "\"$text\"",
            "Un texte se met entre guillemets doubles, `\"`. Les apostrophes n'entourent qu'un seul caractère."),
        .. LookAlikes.SelectMany(pair => line.Matches($"[{pair.Seen}]").Take(1).Select(first => line.Rule(
            $"[{pair.Seen}]",
            pair.Meant,
            pair.Meant.Length == 0 ? "Cette ligne contient un caractère invisible, sans doute copié d'un PDF : retapez-la."
                : $"Le caractère `{first.Value}` n'existe pas en C# ; il vient sans doute d'un copier-coller. Tapez `{pair.Meant}` au clavier."))),
        line.Rule(
            @"(?<![\w.]|\[[\d\s.,]*)\d{1,3}(?:\p{Zs}\d{3})+(?!\d)|(?<![\w.])\d{1,3}(?:[\p{Zs}-[ ]]\d{3})+(?!\d)",
            match => Regex.Replace(match.Value, @"\p{Zs}", "_"),
            "Un nombre s'écrit sans espace. Pour séparer les milliers, utilisez `_`."),
        line.Rule(
            $@"(?<![\w.])(?<factor>\d+(?:\.\d+)?(?=\p{{L}}))?(?<base>{Operand})(?<power>[{Superscripts}]+)",
            match => match.Groups["factor"].Value + (match.Groups["factor"].Success ? " * " : "")
                + Powers.Write(line[match.Groups["base"]], match.Groups["power"].Value.Normalize(NormalizationForm.FormKC).Replace('−', '-')),
            Powers.Rule),
        line.Rule(
            $@"√\s*(?<x>{Operand})", match => $"Math.Sqrt({Powers.Unwrap(line[match.Groups["x"]])})", "La racine carrée s'écrit `Math.Sqrt(x)`."),
        line.Rule(
            @"(?:\uD835[\uDC00-\uDFFF]|[\uFB00-\uFB06\uFF01-\uFF5E\u210E\u2080-\u2089])+",
            match => match.Value.Normalize(NormalizationForm.FormKC),
            "Certains caractères de cette ligne imitent des lettres ordinaires ; ils viennent sans doute d'un PDF. Retapez-les au clavier."),
    ];
}
