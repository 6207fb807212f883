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

    /// <summary>The guide under the course's own title and authors and, if the settings order them, with its chapters.</summary>
    public static string Headed(string guide, CourseSettings settings, IEnumerable<string> chapters)
    {
        IEnumerable<string> links = chapters.Select(Chapter.Load).Select((chapter, i) =>
            $"{i + 1}. [{chapter.Title}]({Uri.EscapeDataString(Path.GetFileName(chapter.File))})");
        string[] head =
        [
            $"# {Sign().Replace(settings.Title, @"\$0")}",
            Sign().Replace(settings.Byline, @"\$0"),
            settings.Order.Count == 0 ? "" : $"Les chapitres se suivent dans cet ordre :\n\n{string.Join('\n', links)}",
        ];
        return FirstHeading().Replace(guide, _ => string.Join("\n\n", head.Where(part => part != "")));
    }

    [GeneratedRegex(@"\A# [^\r\n]*")]
    private static partial Regex FirstHeading();

    // What Markdown would not take as text.
    [GeneratedRegex(@"[\\`*_\[\]<>$&#~|]")]
    private static partial Regex Sign();

    [GeneratedRegex(@"(?m:^)<!-- complet -->\r?\n.*?<!-- /complet -->\r?\n|<!-- complet -->.*?<!-- /complet -->", RegexOptions.Singleline)]
    private static partial Regex ForFullCourse();

    [GeneratedRegex(@"<!-- distribué\s(.*?)\s-->", RegexOptions.Singleline)]
    private static partial Regex ForHandout();

    [GeneratedRegex(@"!?\[(?<words>(?:[^\[\]]|\[[^\[\]]*\])*)\]\(<?(?<url>[^()<>""]*?)>?(?:\s+""[^""]*"")?\)")]
    private static partial Regex Link();
}
