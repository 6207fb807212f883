using System.Text.RegularExpressions;

namespace Simulation.Course;

/// <summary>The Markdown of the course, as it must read in a folder that holds only part of it.</summary>
internal static partial class HandoutText
{
    /// <summary>
    /// What stands between the comments "complet" and "/complet" is for the full course and goes; a comment that starts with "distribué"
    /// gives its text. A link to a file that is not <paramref name="shipped"/> leaves its words.
    /// </summary>
    public static string Of(string markdown, string folder, Func<string, bool> shipped)
    {
        string text = ForHandout().Replace(ForFullCourse().Replace(markdown, ""), "$1");
        HashSet<string> dead = [.. Prose.Links(text).Where(url => LocalLink.Parse(url, folder) is { } link && !shipped(link.File))];
        return Link().Replace(text, link => dead.Contains(link.Groups["url"].Value) ? link.Groups["words"].Value : link.Value);
    }

    [GeneratedRegex(@"(?m:^)<!-- complet -->\r?\n.*?<!-- /complet -->\r?\n|<!-- complet -->.*?<!-- /complet -->", RegexOptions.Singleline)]
    private static partial Regex ForFullCourse();

    [GeneratedRegex(@"<!-- distribué\s(.*?)\s-->", RegexOptions.Singleline)]
    private static partial Regex ForHandout();

    [GeneratedRegex(@"!?\[(?<words>(?:[^\[\]]|\[[^\[\]]*\])*)\]\(<?(?<url>[^()<>""]*?)>?(?:\s+""[^""]*"")?\)")]
    private static partial Regex Link();
}
