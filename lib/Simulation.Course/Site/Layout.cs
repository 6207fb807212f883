namespace Simulation.Course;

/// <summary>What the pages of one edition share: the head, the list of chapters, the way to the previous and the next.</summary>
internal sealed class Layout(
    CourseSettings settings, IReadOnlyList<Chapter> chapters, IReadOnlyList<Guide> guides, string katex, bool solutions)
{
    public static string PageOf(string notebook) => Path.GetFileNameWithoutExtension(notebook) + ".html";

    /// <summary>"04", or nothing for a notebook whose name has no number.</summary>
    public static string NumberOf(Chapter chapter) => string.Concat(chapter.Name.TakeWhile(char.IsAsciiDigit));

    /// <summary>The part of a head that sets text, formulas and charts, on the screen or on paper.</summary>
    public static string Head(string title, string katex, bool isPaper) => $"""
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>{Html.Escape(title)}</title>
        <link rel="icon" href="data:,">
        <link rel="stylesheet" href="assets/site.css">
        <link rel="stylesheet" href="{katex}/katex.min.css">
        <link rel="stylesheet" href="assets/live.css">
        <link rel="stylesheet" href="assets/present.css">
        <link rel="stylesheet" href="assets/print.css" media="{(isPaper ? "all" : "print")}">
        <script src="assets/scripts/charts.js"></script>
        <script defer src="{katex}/katex.min.js"></script>
        <script defer src="assets/site.js"></script>
        <script defer src="assets/scripts/paper.js"></script>
        <script defer src="assets/scripts/written-text.js"></script>
        """;

    public string Index()
    {
        static string Card(Chapter chapter) => $"""
            <li><a href="{Html.Href(PageOf(chapter.File))}">{Entry(chapter)}</a>
            <p>{string.Join(" · ", Prose.Outline(chapter).Sections.Select(section => section.Html))}</p>{Exercises(chapter)}</li>
            """;

        IEnumerable<string> links = guides.Select(guide => $"<a href=\"{Html.Href(guide.Page)}\">{guide.Label}</a>");
        return Page(settings.Title, "index.html", sections: [], $"""
            <h1>{Html.Escape(settings.Title)}</h1>
            {(settings.Byline == "" ? "" : $"<p>{Html.Escape(settings.Byline)}</p>")}
            <p class="lead">Comment un ordinateur tire-t-il au hasard selon une loi donnée, et que peut-on calculer ainsi&nbsp;?
            Chaque chapitre démontre une méthode, la programme en C#, puis la met à l'épreuve sur des graphiques.</p>
            <p>Ces pages montrent les notebooks déjà exécutés{(solutions ? ", avec la solution de chaque exercice" : "")}.
            <span class="when-live">Chaque cellule se modifie et s'exécute ici même, sans rien installer. Votre travail reste dans ce navigateur :
            pour le rendre, l'emporter ou l'ouvrir dans VS Code, utilisez le bouton «&nbsp;Télécharger&nbsp;» du chapitre.</span></p>
            <p>{string.Join(" · ", links)}</p>
            <ol class="contents">{string.Concat(chapters.Select(Card))}</ol>
            <p><small><a href="{Notice.FileName}">Logiciels tiers et leurs licences</a></small></p>
            """);
    }

    /// <summary>The page named <paramref name="name"/>: a chapter's, a guide's or any other.</summary>
    public string Page(string title, string name, IReadOnlyList<(string Anchor, string Html)> sections, string body)
    {
        string outline = string.Concat(sections.Select(section => $"<li><a href=\"#{Html.Escape(section.Anchor)}\">{section.Html}</a></li>"));
        string Item(string page, string label) => page == name
            ? $"<li><a aria-current=\"page\" href=\"#\">{label}</a><ul>{outline}</ul></li>\n"
            : $"<li><a href=\"{Html.Href(page)}\">{label}</a></li>\n";

        int position = chapters.Select(chapter => PageOf(chapter.File)).ToList().IndexOf(name);
        Chapter? current = chapters.ElementAtOrDefault(position);
        string Neighbour(int step, string relation, string label) => position >= 0 && chapters.ElementAtOrDefault(position + step) is { } other
            ? $"<a rel=\"{relation}\" href=\"{Html.Href(PageOf(other.File))}\"><small>{label}</small>{Prose.Inline(other.Title)}</a>"
            : "";

        string brand = settings.Title == new CourseSettings().Title ? "Simulation" : Html.Escape(settings.Title);
        return $"""
            <!DOCTYPE html>
            <html lang="fr" data-edition="{(solutions ? "corrige" : "cours")}">
            <head>
            {Head(title + (solutions ? " (corrigé)" : ""), katex, isPaper: false)}
            <script defer src="assets/scripts/scroll-cues.js"></script>
            <script type="importmap">{Editor.ImportMap}</script>
            <script src="assets/scripts/start.js"{(current is null ? "" : " data-charts")}></script>
            </head>
            <body>
            <a class="skip" href="#contenu">Aller au contenu</a>
            <nav aria-label="Sommaire">
            <a class="brand" href="index.html">{brand}{(solutions ? " <small>corrigé</small>" : "")}</a>
            {(current is null ? "" : Presenter.Button)}
            <details open><summary>Sommaire</summary>
            <ol class="guides">{string.Concat(guides.Select(guide => Item(guide.Page, guide.Label)))}</ol>
            <ol>{string.Concat(chapters.Select(chapter => Item(PageOf(chapter.File), Entry(chapter))))}</ol>
            </details>
            </nav>
            <main id="contenu">
            {body}
            <footer>{Neighbour(-1, "prev", "← Chapitre précédent")}{Neighbour(1, "next", "Chapitre suivant →")}</footer>
            </main>
            {(current is null ? "" : Presenter.Controls(current))}
            </body>
            </html>

            """;
    }

    /// <summary>A link to each exercise, which the page's script marks as done or not. An exam does not tell.</summary>
    private static string Exercises(Chapter chapter) => !chapter.Checks.All(Exam.IsForm)
        ? $"<p class=\"exercises when-live\" data-chapter=\"{Html.Escape(chapter.Name)}\">" + string.Concat(chapter.Checks.DistinctBy(check => check.CheckOf).Select(check =>
            $"<a data-exercise=\"{check.CheckOf}\" href=\"{Html.Href(PageOf(chapter.File))}#exercice-{check.CheckOf}\">{check.CheckOf}</a> ")) + "</p>"
        : "";

    private static string Entry(Chapter chapter) =>
        $"<span class=\"number\">{NumberOf(chapter)}</span><span>{Prose.Inline(chapter.Title)}</span>";
}
