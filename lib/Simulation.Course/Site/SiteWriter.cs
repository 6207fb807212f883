namespace Simulation.Course;

/// <summary>Writes one edition of the site. It adds to its folder and deletes nothing.</summary>
internal sealed class SiteWriter
{
    public const string DataFolder = "fichiers/notebooks/donnees";

    private readonly CourseFolder course;
    private readonly string site;
    private readonly Layout layout;
    private readonly HashSet<string> included = [];

    private SiteWriter(CourseFolder course, string site, Layout layout) => (this.course, this.site, this.layout) = (course, site, layout);

    /// <summary>The pages of the site's chapters.</summary>
    private HashSet<string> Published { get; init; } = [];

    /// <summary>Without solutions, no link leads to a missing chapter, and no linked text keeps a solution.</summary>
    private bool IsSecret { get; init; }

    /// <summary>Returns whether the formulas can be set with no network.</summary>
    public static Task<bool> WriteAsync(CourseFolder course, string site, IReadOnlyList<ChapterRun> runs, bool solutions, CancellationToken stop) =>
        WriteAsync(course, site, runs, solutions ? SolutionsAre.InPlace : SolutionsAre.Folded, stop);

    /// <inheritdoc cref="WriteAsync(CourseFolder, string, IReadOnlyList{ChapterRun}, bool, CancellationToken)"/>
    public static async Task<bool> WriteAsync(
        CourseFolder course, string site, IReadOnlyList<ChapterRun> runs, SolutionsAre edition, CancellationToken stop)
    {
        bool solutions = edition == SolutionsAre.InPlace;
        string katex = await Assets.WriteAsync(course, site, stop);

        // When only some chapters were run, the pages of earlier runs stay in the table of contents.
        IEnumerable<Chapter> earlier = course.ChapterFiles.Concat(course.HomeworkFiles)
            .Except(runs.Select(run => run.Chapter.File))
            .Where(file => File.Exists(Path.Combine(site, Layout.PageOf(file)))).Select(Chapter.LoadOrEmpty);
        Chapter[] chapters = [.. course.InOrder(runs.Select(run => run.Chapter).Concat(earlier), chapter => chapter.File)];
        IReadOnlyList<Guide> guides = Guide.Of(course);
        var writer = new SiteWriter(course, site, new Layout(course.Settings, chapters, guides, katex, solutions))
        {
            Published = [.. chapters.Select(chapter => Layout.PageOf(chapter.File))],
            IsSecret = edition == SolutionsAre.Removed,
        };
        foreach (Guide guide in guides)
        {
            writer.Link(Path.GetFileName(guide.File), course.Notebooks, onlyPublished: true);
        }

        foreach (ChapterRun run in runs)
        {
            var prose = new Prose(url =>
                writer.Link(url, run.Chapter.Folder, onlyPublished: writer.IsSecret || run.Chapter.IsHomework));
            string body = ChapterBody.ToHtml(run, prose, solutions);
            string page = Layout.PageOf(run.Chapter.File);
            writer.Write(page, writer.layout.Page(TitleOf(run.Chapter), page, prose.Sections, body));
        }

        writer.Write("index.html", writer.layout.Index());
        File.WriteAllBytes(Path.Combine(site, "assets", "search.json.gz"), Gzip.Of(SearchIndex.Of(chapters, guides)));
        foreach (string file in course.DataFiles)
        {
            writer.Copy(file, $"fichiers/{Path.GetRelativePath(course.Root, file)}");
        }

        SiteManifest.Write(site);
        return katex != Assets.OnlineKatex;
    }

    private static string TitleOf(Chapter chapter) => Html.ToText(Prose.Inline(chapter.Title));

    private void Write(string name, string html) => File.WriteAllText(Path.Combine(site, name), html);

    private void Copy(string file, string name)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(site, name))!);
        File.Copy(file, Path.Combine(site, name), overwrite: true);
    }

    /// <summary>A linked file comes into the site, so that the site can be copied elsewhere whole.</summary>
    private string? Link(string url, string fromFolder, bool onlyPublished)
    {
        if (LocalLink.Parse(url, fromFolder) is not { } link || !CourseFolder.IsInside(link.File, course.Root))
        {
            return url;
        }

        string extension = Path.GetExtension(link.File);
        if (extension == ".ipynb")
        {
            string page = Layout.PageOf(link.File);
            return onlyPublished && !Published.Contains(page) ? null : Html.Href(page) + link.Fragment;
        }

        if (!File.Exists(link.File))
        {
            return url;
        }

        string relative = Path.GetRelativePath(course.Root, link.File).Replace('\\', '/');
        bool asPage = extension is ".md" or ".cs" or ".csx" or ".dib";
        string name = asPage ? relative.Replace('/', '-') + ".html" : $"fichiers/{relative}";
        if (included.Add(name))
        {
            if (asPage)
            {
                var prose = new Prose(inner => Link(inner, Path.GetDirectoryName(link.File)!, onlyPublished));
                string text = File.ReadAllText(link.File);
                string body = extension == ".md"
                    ? prose.ToHtml(IsSecret ? Cell.WithoutSolutions(text) : text)
                    : $"<h1 class=\"file\">{Html.Escape(relative)}</h1>{Html.Code(text, "csharp")}";
                string title = extension == ".md" ? TitleOf(new Chapter(link.File, [new Cell(1, "markdown", text)])) : relative;
                Write(name, layout.Page(title, name, prose.Sections, body));
            }
            else
            {
                Copy(link.File, name);
            }
        }

        return Html.Href(name) + link.Fragment;
    }
}
