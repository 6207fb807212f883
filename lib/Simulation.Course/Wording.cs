using System.Globalization;

namespace Simulation.Course;

/// <summary>Small pieces of French for the command line's messages.</summary>
internal static class Wording
{
    public static string Count(int n, string noun) => $"{n} {noun}{(n > 1 ? "s" : "")}";

    public static string Seconds(TimeSpan duration) =>
        duration.TotalSeconds.ToString(duration.TotalSeconds < 10 ? "0.##" : "0", CultureInfo.InvariantCulture).Replace('.', ',') + " s";

    public static string FirstLine(string text, int length = 70) => Shorten(text.TrimStart().Split('\n')[0].TrimEnd(), length);

    public static string Shorten(string text, int length) =>
        text.Length <= length ? text : text[..(char.IsHighSurrogate(text[length - 1]) ? length - 1 : length)] + "…";

    /// <summary>The text as a name that any system allows, and that is no path.</summary>
    public static string FileName(string text) =>
        string.Concat(Shorten(text, 100).Select(c => char.IsControl(c) || "/\\:*?\"<>|".Contains(c, StringComparison.Ordinal) ? '-' : c));

    public static string Indent(string text) => "    " + text.TrimEnd().ReplaceLineEndings("\n    ");
}
