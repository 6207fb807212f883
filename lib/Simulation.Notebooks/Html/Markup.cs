using System.Text;

namespace Simulation.Notebooks.Html;

/// <summary>The pieces of every view. Styles are inline and take the page's text colour, so they suit any theme and leak nowhere.</summary>
internal static class Markup
{
    public const string Rule = "1px solid rgba(128,128,128,.4)";

    public static string Text(string text) =>
        new StringBuilder(text).Replace("&", "&amp;")
            .Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;").Replace("$", "<span>$</span>").ToString();

    /// <summary>A framed block: a heading, then fragments that are already HTML.</summary>
    public static string Card(string heading, params string?[] parts) =>
        "<div class=\"tex2jax_ignore mathjax_ignore\" style=\"display:inline-block;box-sizing:border-box;max-width:100%;margin:.3em 0;"
        + $"padding:.6em 1em;font-size:1.1em;line-height:1.45;border:{Rule};border-left:4px solid {Palette.Sky};border-radius:6px\">"
        + $"<div style=\"font-weight:600;font-size:1.1em\">{Text(heading)}</div>{string.Concat(parts)}</div>";

    /// <summary>Values side by side, each under its name.</summary>
    public static string Facts(params (string Name, string Value)[] facts) =>
        "<div style=\"display:flex;flex-wrap:wrap;gap:.3em 1.8em;margin-top:.35em\">"
        + string.Concat(facts.Select(fact =>
            $"<div><div style=\"font-size:.85em;opacity:.8\">{Text(fact.Name)}</div><div>{Text(fact.Value)}</div></div>"))
        + "</div>";

    public static string Paragraph(string text) => $"<div style=\"margin-top:.45em;max-width:48em\">{Text(text)}</div>";

    public static string? Warning(string? text) => text is null ? null
        : "<div role=\"alert\" style=\"margin-top:.6em;padding:.45em .7em;max-width:48em;"
        + "border:2px solid #E69F00;border-radius:4px;background:rgba(230,159,0,.18)\">"
        + $"<strong>⚠ Attention.</strong> {Text(text)}</div>";
}
