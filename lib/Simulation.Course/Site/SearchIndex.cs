using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Simulation.Course;

/// <summary>
/// The text and code of each section of the chapters and guides, for the search box. Formulas are TeX, between ⟦ and ⟧.
/// No solution is in it, in any edition.
/// </summary>
internal static partial class SearchIndex
{
    public static byte[] Of(IEnumerable<Chapter> chapters, IEnumerable<Guide> guides)
    {
        static Chapter Read(string file) => new(file, [new Cell(1, "markdown", File.ReadAllText(file))]);

        IEnumerable<JsonNode> sections = chapters
            .SelectMany(chapter => Sections(Layout.PageOf(chapter.File), Prose.Inline(chapter.Title), chapter))
            .Concat(guides.SelectMany(guide => Sections(guide.Page, guide.Label, Read(guide.File))));
        return Encoding.UTF8.GetBytes(new JsonArray([.. sections]).ToJsonString());
    }

    private static IEnumerable<JsonNode> Sections(string page, string title, Chapter chapter)
    {
        // Rendered as on the page, so that the anchors are the same.
        var prose = new Prose(url => url);
        string html = string.Concat(chapter.WithoutSolutions().Cells.Select(cell =>
            !cell.IsCode ? prose.ToHtml(cell.Source) : cell.AnswerOf is null && cell.CheckOf is null ? $"<p>{Html.Escape(cell.Source)}</p>" : ""));
        return Section().Matches(Comment().Replace(html, "")).Select(section => new JsonObject
        {
            ["url"] = $"{Html.Href(page)}#{section.Groups["anchor"].Value}",
            ["chapter"] = Readable(title),
            ["title"] = Readable(section.Groups["title"].Value),
            ["text"] = Readable(section.Groups["text"].Value),
        });
    }

    private static string Readable(string html) =>
        Html.ToText(Inline().Replace(Formula().Replace(html, "⟦${tex}⟧"), ""));

    [GeneratedRegex("""<h[1-3] id="(?<anchor>[^"]*)">(?<title>.*?)</h[1-3]>(?<text>.*?)(?=<h[1-3] id=|\z)""", RegexOptions.Singleline)]
    private static partial Regex Section();

    [GeneratedRegex("<!--.*?-->", RegexOptions.Singleline)]
    private static partial Regex Comment();

    [GeneratedRegex(@"</?(?:span|code|em|strong|a)\b[^>]*>")]
    private static partial Regex Inline();

    [GeneratedRegex("""<(?:span|div) class="math[^"]*">(?<tex>[^<]*)</(?:span|div)>""")]
    private static partial Regex Formula();
}
