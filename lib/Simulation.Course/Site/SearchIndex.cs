using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Simulation.Course;

/// <summary>The text and code of each section of the chapters, for the search box. No solution is in it, in any edition.</summary>
internal static partial class SearchIndex
{
    public static byte[] Of(IEnumerable<Chapter> chapters) => Encoding.UTF8.GetBytes(new JsonArray([.. chapters.SelectMany(Sections)]).ToJsonString());

    private static IEnumerable<JsonNode> Sections(Chapter chapter)
    {
        // Rendered as on the page, so that the anchors are the same.
        var prose = new Prose(url => url);
        string html = string.Concat(chapter.WithoutSolutions().Cells.Select(cell =>
            !cell.IsCode ? prose.ToHtml(cell.Source) : cell.AnswerOf is null && cell.CheckOf is null ? $"<p>{Html.Escape(cell.Source)}</p>" : ""));
        return Section().Matches(html).Select(section => new JsonObject
        {
            ["url"] = $"{Html.Href(Layout.PageOf(chapter.File))}#{section.Groups["anchor"].Value}",
            ["chapter"] = Readable(Prose.Inline(chapter.Title)),
            ["title"] = Readable(section.Groups["title"].Value),
            ["text"] = Readable(section.Groups["text"].Value),
        });
    }

    private static string Readable(string html) => Html.ToText(TexCommand().Replace(Inline().Replace(html, ""), " $1 "));

    [GeneratedRegex("""<h[1-3] id="(?<anchor>[^"]*)">(?<title>.*?)</h[1-3]>(?<text>.*?)(?=<h[1-3] id=|\z)""", RegexOptions.Singleline)]
    private static partial Regex Section();

    [GeneratedRegex(@"</?(?:span|code|em|strong|a)\b[^>]*>")]
    private static partial Regex Inline();

    // \lambda is found as "lambda".
    [GeneratedRegex(@"\\(?:math\w+|operatorname|text|[td]?frac|left|right|q?quad|[bB]igg?|[,;!]|([A-Za-z]+))")]
    private static partial Regex TexCommand();
}
