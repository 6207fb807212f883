using System.Globalization;

namespace Simulation.Course;

/// <summary>Chapters as one page to print: a polycopié, or a sheet of exercises.</summary>
internal sealed class PaperPage(CourseSettings settings, string katex)
{
    private static readonly string[] Pictures = [".png", ".jpg", ".jpeg", ".gif", ".svg", ".webp"];
    private static readonly string[] Definitions = ["newcommand", @"\def\"];

    /// <summary>The polycopié, given the page on which each anchor falls, if that is known.</summary>
    public Func<IReadOnlyDictionary<string, int>, string> Book(IReadOnlyList<ChapterRun> runs)
    {
        // One Prose for all the chapters keeps their anchors apart.
        string folder = "";
        var prose = new Prose(url => Link(url, folder));
        List<(Chapter Chapter, (string Anchor, string Html)[] Sections)> outline = [];
        string body = "";
        foreach (ChapterRun run in runs)
        {
            (folder, int known) = (run.Chapter.Folder, prose.Sections.Count);
            body += $$"""
                <style>@page c{{outline.Count}} { @top-right { content: {{CssText(Heading(run.Chapter))}}; } }</style>
                <article id="partie-{{outline.Count}}" style="page: c{{outline.Count}}">
                {{ChapterBody.Cells(run, prose, solutions: false)}}</article>

                """;
            outline.Add((run.Chapter, [.. prose.Sections.Skip(known)]));
        }

        return folios =>
        {
            string Line(string anchor, string html) => $"""
                <a href="#{Html.Escape(anchor)}"><span>{html}</span>
                <span class="folio">{(folios.TryGetValue(anchor, out int folio) ? folio : null)}</span></a>
                """;

            string Item((string Anchor, string Html) section) => $"<li>{Line(section.Anchor, section.Html)}</li>";
            IEnumerable<string> contents = outline.Select((part, i) => $"""
                <li>{Line($"partie-{i}", Heading(part.Chapter))}
                <ol>{string.Concat(part.Sections.Select(Item))}</ol></li>
                """);
            return Page(settings.Title, $"""
                <header class="cover"><h1>{Html.Escape(settings.Title)}</h1>
                <p>{Html.Escape(settings.Authors)}</p><p>{Html.Escape(settings.Institution)}</p></header>
                <section class="toc"><h1>Table des matières</h1><ol>{string.Concat(contents)}</ol></section>
                {body}
                """);
        };
    }

    /// <exception cref="CourseException">No chapter has an exercise.</exception>
    public string Sheet(IEnumerable<Chapter> chapters, bool solutions)
    {
        string Exercises(Chapter chapter)
        {
            var prose = new Prose(url => Link(url, chapter.Folder));
            string Of(Cell cell) => prose.ToHtml(Statement(cell)) + (solutions ? prose.ToHtml(Solution(cell)) : "");
            Cell[] cells = [.. chapter.Cells.Where(cell => !cell.IsCode).SkipWhile(cell => cell.StatementOf is null)];
            return cells is [] ? "" : $"{Macros(chapter)}<h2>{Heading(chapter)}</h2>\n{string.Concat(cells.Select(Of))}";
        }

        string body = string.Concat(chapters.Select(Exercises));
        string title = solutions ? "Travaux dirigés : corrigé" : "Travaux dirigés";
        string course = string.Join(" — ", new[] { settings.Title, settings.Byline }.Where(text => text != ""));
        return body == ""
            ? throw new CourseException("Il n'y a aucun exercice (titre « ### Exercice 4.1 ») dans ces chapitres.")
            : Page(title, $"<p>{Html.Escape(course)}</p><h1>{title}</h1>\n{body}");
    }

    /// <summary>The formulas that define macros, unseen: a sheet leaves out the lesson that holds them.</summary>
    private static string Macros(Chapter chapter) => string.Concat(
        from cell in chapter.Cells
        from tex in cell.IsCode ? [] : cell.Source.Split('$')
        where Definitions.Any(command => tex.Contains(command, StringComparison.Ordinal))
        select $"<span class=\"math\" hidden>{Html.Escape(tex)}</span>");

    // A hint or a solution may be folded in the statement's own cell.
    private static string Statement(Cell cell) =>
        cell.StatementOf is null ? "" : cell.Source[cell.StatementStart..].Split("<details")[0];

    private static string Solution(Cell cell) => Cell.WithoutSolutions(cell.Source) == cell.Source
        ? ""
        : cell.Source[cell.Source.IndexOf("<details", StringComparison.Ordinal)..]
            .Replace("<details>", "<details open>", StringComparison.Ordinal);

    /// <summary>On paper a link to a file of the course is only its text. A picture is kept.</summary>
    private static string? Link(string url, string folder) => LocalLink.Parse(url, folder) switch
    {
        null => url.StartsWith('#') ? null : url,
        var (file, _) when Pictures.Contains(Path.GetExtension(file).ToLowerInvariant()) => new Uri(file).AbsoluteUri,
        _ => null,
    };

    private static string Heading(Chapter chapter) =>
        (int.TryParse(Layout.NumberOf(chapter), CultureInfo.InvariantCulture, out int number) ? $"{number}. " : "")
        + Prose.Inline(chapter.Title);

    /// <summary>Every character is escaped, so that no title can end the string or the style.</summary>
    private static string CssText(string html) =>
        $"\"{string.Concat(Html.ToText(html).EnumerateRunes().Select(sign => $"\\{sign.Value:X6}"))}\"";

    private string Page(string title, string body) => $"""
        <!DOCTYPE html>
        <html lang="fr">
        <head>
        {Layout.Head(title, katex, isPaper: true)}
        <script src="assets/{Assets.Plotly}"></script>
        </head>
        <body><main id="contenu" class="paper">
        {body}
        </main></body>
        </html>

        """;
}
