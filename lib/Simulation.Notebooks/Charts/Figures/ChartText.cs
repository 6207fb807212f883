using System.Text;
using System.Text.RegularExpressions;
using Simulation.Notebooks.Html;

namespace Simulation.Notebooks.Charts;

/// <summary>Text for Plotly, which would otherwise read tags, links, $…$ and %{…} in it.</summary>
internal static partial class ChartText
{
    public static string Escape(string text) => new StringBuilder(text)
        .Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("$", "&#36;").Replace("%{", "&#37;{").ToString();

    /// <summary>A short text on one line: a legend entry, a tick.</summary>
    public static string Name(string? text) => Escape(ShortText.Of(text ?? "", 70));

    /// <summary>WebGL labels know tags but no entities, so the brackets give way to look-alikes.</summary>
    public static string ForScene(string text) => ShortText.Of(text, 30).Replace('<', '˂').Replace('>', '˃');

    /// <summary>Escaped lines of about this width, since Plotly never wraps.</summary>
    public static List<string> Lines(string text, int width) => Wrap(text, width, 3 * width).ConvertAll(Escape);

    public static List<string> Wrap(string text, int width, int maxLength)
    {
        List<string> lines = [];
        foreach (string word in Words().Matches(ShortText.Of(text, maxLength)).Select(match => match.Value))
        {
            if (lines.Count > 0 && lines[^1].Length + word.Length < width)
            {
                lines[^1] += " " + word;
            }
            else
            {
                lines.Add(word);
            }
        }

        return lines;
    }

    /// <summary>"1 valeur", "12 valeurs": every word takes the plural.</summary>
    public static string Counted(long n, string words) =>
        $"{French.Count(n)} {(n > 1 ? words.Replace(" ", "s ", StringComparison.Ordinal) + "s" : words)}";

    public static string Percent(double share) => French.Number(100 * share, share is > 0.999 and < 1 ? 8 : 3) + "\u202F%";

    /// <summary>A law's name stays with its parameters.</summary>
    [GeneratedRegex(@"(?:\([^()\r\n]{0,45}\)|[^ \r\n])+")]
    private static partial Regex Words();
}
