namespace Simulation.Course;

/// <summary>For each written question, a page with every answer to it, in the order of the workbook's rows.</summary>
internal sealed class WrittenPages(string folder, string katex, HandedFiles files)
{
    private const int MaxText = 100_000;

    private const string Style = """
        body { display: block; } main { margin: auto; padding: 1rem; }
        article { margin: 1.5rem 0; padding: 0 1rem; border: 1px solid var(--rule); border-radius: 8px; }
        article h2 { margin: .8rem 0; font-size: 1.1rem; overflow-wrap: anywhere; }
        article img { display: block; max-width: 100%; max-height: 90vh; margin-bottom: 1rem; }
        """;

    /// <summary>Returns the page's file.</summary>
    public string Write(Exercise question, Chapter chapter, IEnumerable<(GradedCopy Copy, Submission Submission)> rows)
    {
        var prose = new Prose(_ => null);
        IEnumerable<Cell> told = chapter.WithoutSources().Cells.SkipWhile(cell => cell.StatementOf != question.Id)
            .TakeWhile((cell, i) => i == 0 || (cell.StatementOf is null && !cell.Source.StartsWith('#')))
            .Where(cell => !cell.IsCode && cell.WrittenOf is null);
        IEnumerable<string> answers =
            from row in rows.Index()
            where row.Item.Copy.Marks.Count == 0 || row.Item.Copy.Marks.ContainsKey(question)
            select Answer(row.Index + 2, row.Item.Copy, question, [.. files.Of(row.Item.Submission.Owner)]);
        string page = Path.Combine(folder, $"{Wording.FileName(question.Id)}.html");
        File.WriteAllText(page, $"""
            <!DOCTYPE html>
            <html lang="fr">
            <head>
            {Layout.Head($"Réponses à l'exercice {question.Id}", katex, isPaper: false)}
            <style>{Style}</style>
            </head>
            <body><main>
            <h1>Réponses à l'exercice {question.Id}</h1>
            {string.Concat(told.Select(cell => prose.ToHtml(cell.Source[cell.StatementStart..])))}
            <p>Dans le tableau, écrivez les points sous «&nbsp;{GradeTable.HeadingOf(question)}&nbsp;», et ce que
            l'étudiant doit lire sous «&nbsp;{GradeTable.CommentOn(question)}&nbsp;».</p>
            {string.Join('\n', answers)}
            </main></body>
            </html>

            """);
        return page;
    }

    private static string Answer(int line, GradedCopy copy, Exercise question, HandedFile[] handed)
    {
        static string Shown(HandedFile file) => $"<p><a href=\"{file.Link}\">{Html.Escape(file.Name)}</a></p>"
            + (file.IsPicture ? $"<img src=\"{file.Link}\" alt=\"\" loading=\"lazy\">" : "");

        string text = Wording.Shorten(copy.Marks.GetValueOrDefault(question)?.Code ?? "", MaxText);
        string[] left = [.. handed.Where(file => file.Link is null).Select(file => file.Name)];
        return $"""
            <article><h2>{Html.Escape(copy.Name)} <small>(ligne {line})</small></h2>
            {(text is "" ? "<p><em>Aucun texte n'a été trouvé.</em></p>"
                : $"<p class=\"written\">{Html.Escape(text)}</p>")}
            {string.Concat(handed.Where(file => file.Link is not null).Select(Shown))}
            {(left is [] ? "" : $"<p>À voir dans le rendu lui-même&nbsp;: {Html.Escape(Wording.List(left))}.</p>")}
            </article>
            """;
    }
}
