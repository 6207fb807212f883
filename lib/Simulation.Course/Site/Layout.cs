namespace Simulation.Course;

/// <summary>What the pages of one edition share: the head, the list of chapters, the way to the previous and the next.</summary>
internal sealed class Layout(IReadOnlyList<Chapter> chapters, string katex, bool solutions)
{
    private const string Subject = "Simulation de variables aléatoires";

    public static string PageOf(string notebook) => Path.GetFileNameWithoutExtension(notebook) + ".html";

    public string Index()
    {
        static string Card(Chapter chapter) => $"""
            <li><a href="{Html.Href(PageOf(chapter.File))}">{Entry(chapter)}</a>
            <p>{string.Join(" · ", Prose.Outline(chapter).Sections.Select(section => section.Html))}</p>{Exercises(chapter)}</li>
            """;

        return Page(Subject, current: null, sections: [], $"""
            <h1>{Subject}</h1>
            <p class="lead">Comment un ordinateur tire-t-il au hasard selon une loi donnée, et que peut-on calculer ainsi&nbsp;?
            Chaque chapitre démontre une méthode, la programme en C#, puis la met à l'épreuve sur des graphiques.</p>
            <p>Ces pages montrent les notebooks déjà exécutés{(solutions ? ", avec la solution de chaque exercice" : "")}.
            <span class="when-live">Chaque cellule se modifie et s'exécute ici même, sans rien installer. Votre travail reste dans ce navigateur :
            pour le rendre, l'emporter ou l'ouvrir dans VS Code, utilisez le bouton «&nbsp;Télécharger&nbsp;» du chapitre.</span></p>
            <ol class="contents">{string.Concat(chapters.Select(Card))}</ol>
            <p><small><a href="{Notice.FileName}">Logiciels tiers et leurs licences</a></small></p>
            """);
    }

    public string Page(string title, Chapter? current, IReadOnlyList<(string Anchor, string Html)> sections, string body)
    {
        string outline = string.Concat(sections.Select(section => $"<li><a href=\"#{Html.Escape(section.Anchor)}\">{section.Html}</a></li>"));
        string Item(Chapter chapter) => chapter.File == current?.File
            ? $"<li><a aria-current=\"page\" href=\"#\">{Entry(chapter)}</a><ul>{outline}</ul></li>\n"
            : $"<li><a href=\"{Html.Href(PageOf(chapter.File))}\">{Entry(chapter)}</a></li>\n";

        int position = chapters.Select(chapter => chapter.File).ToList().IndexOf(current?.File ?? "");
        string Neighbour(int step, string relation, string label) => position >= 0 && chapters.ElementAtOrDefault(position + step) is { } other
            ? $"<a rel=\"{relation}\" href=\"{Html.Href(PageOf(other.File))}\"><small>{label}</small>{Prose.Inline(other.Title)}</a>"
            : "";

        return $"""
            <!DOCTYPE html>
            <html lang="fr" data-edition="{(solutions ? "corrige" : "cours")}">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{Html.Escape(title)}{(solutions ? " (corrigé)" : "")}</title>
            <link rel="icon" href="data:,">
            <link rel="stylesheet" href="assets/site.css">
            <link rel="stylesheet" href="assets/live.css">
            <link rel="stylesheet" href="{katex}/katex.min.css">
            <script defer src="{katex}/katex.min.js"></script>
            <script defer src="assets/site.js"></script>
            <script type="importmap">{Editor.ImportMap}</script>
            <script src="assets/scripts/start.js"{(current is null ? "" : " data-charts")}></script>
            </head>
            <body>
            <a class="skip" href="#contenu">Aller au contenu</a>
            <nav aria-label="Sommaire">
            <a class="brand" href="index.html">Simulation{(solutions ? " <small>corrigé</small>" : "")}</a>
            <details open><summary>Sommaire</summary><ol>{string.Concat(chapters.Select(Item))}</ol></details>
            </nav>
            <main id="contenu">
            {body}
            <footer>{Neighbour(-1, "prev", "← Chapitre précédent")}{Neighbour(1, "next", "Chapitre suivant →")}</footer>
            </main>
            </body>
            </html>

            """;
    }

    /// <summary>A link to each exercise, which the page's script marks as done or not.</summary>
    private static string Exercises(Chapter chapter) => chapter.Checks.Any()
        ? $"<p class=\"exercises when-live\" data-chapter=\"{Html.Escape(chapter.Name)}\">" + string.Concat(chapter.Checks.DistinctBy(check => check.CheckOf).Select(check =>
            $"<a data-exercise=\"{check.CheckOf}\" href=\"{Html.Href(PageOf(chapter.File))}#exercice-{check.CheckOf}\">{check.CheckOf}</a> ")) + "</p>"
        : "";

    private static string Entry(Chapter chapter) =>
        $"<span class=\"number\">{string.Concat(chapter.Name.TakeWhile(char.IsAsciiDigit))}</span><span>{Prose.Inline(chapter.Title)}</span>";
}
