using System.Globalization;

namespace Simulation.Course;

/// <summary>Small pieces of French for the command line's messages.</summary>
internal static class Wording
{
    public static string Count(int n, string noun) => $"{n} {noun}{(n > 1 ? "s" : "")}";

    public static string Number(double x) => x.ToString("0.##", CultureInfo.InvariantCulture).Replace('.', ',');

    public static string Points(double points) => $"{Number(points)} point{(points >= 2 ? "s" : "")}";

    /// <summary>The first few, and how many are left out.</summary>
    public static string List(IReadOnlyCollection<string> items, int shown = 5) => string.Join(", ", items.Take(shown))
        + (items.Count > shown ? $" et {Count(items.Count - shown, "autre")}" : "");

    public static string Seconds(TimeSpan duration) =>
        $"{Number(duration.TotalSeconds < 10 ? duration.TotalSeconds : Math.Round(duration.TotalSeconds))} s";

    public static string FirstLine(string text, int length = 70) => Shorten(text.TrimStart().Split('\n')[0].TrimEnd(), length);

    public static string Shorten(string text, int length) =>
        text.Length <= length ? text : text[..(char.IsHighSurrogate(text[length - 1]) ? length - 1 : length)] + "…";

    /// <summary>The text as a name that any system allows, and that is no path.</summary>
    public static string FileName(string text) =>
        string.Concat(Shorten(text, 100).Select(c => char.IsControl(c) || "/\\:*?\"<>|".Contains(c, StringComparison.Ordinal) ? '-' : c));

    /// <summary>A terminal would obey the control characters of a name or an error.</summary>
    public static string Printable(string text) =>
        string.Concat(text.Select(c => char.IsControl(c) && c != '\n' ? ' ' : c));

    public static string Indent(string text) => "    " + text.TrimEnd().ReplaceLineEndings("\n    ");
}
