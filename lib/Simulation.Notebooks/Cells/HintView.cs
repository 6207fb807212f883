using System.Net;
using System.Text;
using Simulation.Notebooks.Html;
using Simulation.Notebooks.Runtime;

namespace Simulation.Notebooks.Cells;

/// <summary>Shows the line at fault, what was probably meant, and the line mended. All of the student's code is escaped.</summary>
internal static class HintView
{
    private const int MaxLinesExplained = 4;
    private const int MaxLinesShown = 40;
    private const int MaxWidth = 300;
    private const string Amber = "#E69F00";
    private const string Red = "#DC2626";
    private const string Memo =
        "Le mémo « Python, R et C# » (`memo.md`) donne les écritures courantes dans les trois langages.";
    private const string Basics =
        "En C#, une variable annonce son type, une instruction finit par `;` et un bloc va entre accolades.";

    public static string? Slips(Mending mending, int firstLine)
    {
        string? body = mending.Translation is { } translation
            ? Translated(mending.Typed, translation, firstLine)
            : Patched(mending, firstLine);
        return body is null ? null : Card(
            "data-hint" + MendedAttribute(mending.Result),
            Red,
            "Cette cellule n'a pas été exécutée : C# ne la comprend pas",
            body);
    }

    private static string Translated(CellCode typed, Translation translation, int firstLine)
    {
        string read = translation.Dialect.IsMarked
            ? $"Elle se lit comme du {translation.Dialect.Language}."
            : "Il lui manque les types ou la ponctuation de C#.";
        IEnumerable<string> reasons = translation.Notes.Select(note => note.Why).Distinct();
        return Reasons([read]) + (translation is { Result: null, Notes: [var obstacle] }
            ? Entry(firstLine + obstacle.Line, typed.Line(obstacle.Line), [obstacle.Why, Memo], null)
            : Reasons([Basics, .. reasons.Take(MaxLinesExplained + 2)])
                + Heading("Le même calcul en C# :") + Code(translation.Result!.Text, Palette.Green));
    }

    private static string? Patched(Mending mending, int firstLine)
    {
        IGrouping<int, Note>[] lines = [.. mending.Notes.GroupBy(note => note.Line).OrderBy(line => line.Key).Take(MaxLinesExplained)];
        int[] changed = [.. Enumerable.Range(0, mending.Typed.Source.Lines.Count).Where(line => mending.Typed.Line(line) != mending.Result.Line(line))];
        string whole = changed.Except(lines.Select(line => line.Key)).Any() || changed.Length > 2
            ? Heading(mending.Result.Errors.Count == 0 ? "Avec toutes ces corrections :" : "Avec ces premières corrections :")
                + Code(
                    string.Join('\n', Enumerable.Range(changed[0], changed[^1] - changed[0] + 1).Take(MaxLinesShown).Select(mending.Result.Line)),
                    Palette.Green)
            : "";
        return lines.Length == 0 ? null : string.Concat(lines.Select(line => Entry(
            firstLine + line.Key,
            mending.Typed.Line(line.Key),
            line.Select(note => note.Why),
            changed.Contains(line.Key) ? mending.Result.Line(line.Key) : null))) + whole;
    }

    /// <summary>A remark whose slip has no edit is shown in words alone, and then the card has no whole mend.</summary>
    public static string Remarks(CellCode cell, IReadOnlyList<Remark> remarks, int firstLine)
    {
        string Mended(IEnumerable<Remark> some) =>
            new Slip("", [.. some.SelectMany(remark => remark.Slip.Edits)]).ApplyTo(cell.Source);
        string Explained(IGrouping<int, Remark> line)
        {
            int count = Math.Min(line.Max(remark => remark.LastLine) - line.Key, MaxLinesShown) + 1;
            bool isMended = line.Any(remark => remark.Slip.Edits.Length > 0);
            return Entry(
                firstLine + line.Key,
                string.Join('\n', Enumerable.Range(line.Key, count).Select(cell.Line)),
                line.Select(remark => remark.Slip.Why),
                isMended ? string.Join('\n', Mended(line).Split('\n').Skip(line.Key).Take(count)) : null);
        }

        IGrouping<int, Remark>[] lines = [.. remarks.GroupBy(remark => remark.FirstLine)];
        bool isWhole = lines.Length <= MaxLinesExplained && remarks.All(remark => remark.Slip.Edits.Length > 0);
        return Card(
            "data-remark" + MendedAttribute(isWhole ? cell.With(Mended(remarks)) : null),
            Amber,
            "Remarque : ce code s'exécute, mais ne fait sans doute pas ce que vous voulez",
            string.Concat(lines.Take(MaxLinesExplained).Select(Explained)));
    }

    /// <summary>The whole cell, for a host that can put it in the editor.</summary>
    private static string MendedAttribute(CellCode? cell) => cell is { Errors.Count: 0 }
        ? $" data-mended=\"{WebUtility.HtmlEncode(cell.Text.Replace(Slip.Break, '\n')).ReplaceLineEndings("&#10;")}\""
        : "";

    private static string Card(string attribute, string color, string title, string body) =>
        $"<div {attribute} role=\"note\" class=\"tex2jax_ignore mathjax_ignore\" style=\"box-sizing:border-box;max-width:52em;margin:.3em "
            + "0;padding:.6em 1em;"
        + $"line-height:1.45;overflow-wrap:anywhere;border-radius:6px;border-left:6px solid {color};background:{Palette.Translucent(color, 0.1)}\">"
        + $"<strong>{title}</strong>{body}</div>";

    private static string Entry(int number, string typed, IEnumerable<string> reasons, string? mended) =>
        Heading($"À la ligne {number} :") + Code(typed, Red)
        + Reasons(reasons)
        + (mended is null ? "" : string.IsNullOrWhiteSpace(mended)
            ? "<div>Supprimez cette ligne.</div>\n"
            : $"<div>Essayez :</div>\n{Code(mended, Palette.Green)}");

    private static string Reasons(IEnumerable<string> reasons) =>
        string.Concat(reasons.Distinct().Select(why => $"<div style=\"margin:.25em 0\">{Prose(why)}</div>\n"));

    private static string Heading(string text) => $"\n<div style=\"margin-top:.6em;font-weight:600\">{text}</div>\n";

    private static string Code(string code, string color)
    {
        string[] lines = [.. code.Split('\n', Slip.Break).Where(line => !string.IsNullOrWhiteSpace(line)).Select(line => line.TrimEnd())];
        int margin = lines.Select(line => line.Length - line.TrimStart().Length).DefaultIfEmpty().Min();
        return $"<pre style=\"margin:.25em 0;padding:.3em .6em;white-space:pre-wrap;border-left:3px solid {color};background:rgba(128,128,128,.12)\">"
            + Markup.Text(string.Join('\n', lines.Select(line => ShortText.Of(line[margin..], MaxWidth)))) + "</pre>\n";
    }

    private static string Prose(string why)
    {
        StringBuilder html = new();
        foreach ((int i, string part) in why.Split('`').Index())
        {
            html.Append(i % 2 == 0 ? Markup.Text(part) : $"<code>{Markup.Text(ShortText.Of(part, MaxWidth))}</code>");
        }

        return html.ToString();
    }
}
