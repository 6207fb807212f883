using System.Text;
using Microsoft.CodeAnalysis.Text;

namespace Simulation.Notebooks.Runtime;

/// <summary>Text to put on both sides of a piece of code. It holds no line break, so every line keeps its number.</summary>
internal sealed record Wrap(TextSpan Span, string Before, string After = "")
{
    public const string Guards = "global::Simulation.Notebooks.CellGuards";

    public static Wrap At(int position, string text) => new(new TextSpan(position, 0), text);

    /// <summary>The wraps come outermost first.</summary>
    public static string Apply(string code, IReadOnlyList<Wrap> wraps)
    {
        // At one position, what ends there is closed, from the inside out, before what starts there is opened.
        IEnumerable<(int Position, int Order, string Text)> insertions = wraps.SelectMany((wrap, i) =>
            new[] { (wrap.Span.Start, i + 1, wrap.Before), (wrap.Span.End, -i - 1, wrap.After) });
        StringBuilder result = new();
        int copied = 0;
        foreach ((int position, _, string text) in insertions.OrderBy(insertion => (insertion.Position, insertion.Order)))
        {
            result.Append(code, copied, position - copied).Append(text);
            copied = position;
        }

        return result.Append(code, copied, code.Length - copied).ToString();
    }
}
