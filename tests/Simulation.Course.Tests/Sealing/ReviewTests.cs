namespace Simulation.Course.Tests;

/// <summary>What an author is told, and what a reader never gets.</summary>
public sealed class ReviewTests(Chromium chromium) : IClassFixture<Chromium>
{
    private const string Wrong = "```csharp\n// Erreurs 1.1\n// Piste : secret.\ndouble x = 2;\n```";
    private const string Exact = "```cs\r\n//valeurs exactes 1.1\r\ndouble secret = 2;\r\n```";

    [Theory]
    [InlineData("DM1.1", "### Exercice DM1.1 — Un dé")]
    [InlineData("DM1.1", "### DM1.1 — Un dé")]
    [InlineData("Exercice 3", "## Exercice 3")]
    [InlineData("DM1.1", "// Vérification DM1.1\nCheck.Number(1, 1)")]
    [InlineData("1.1 n'a pas de cellule", "### Exercice 1.1", "// Exercice 1.1")]
    [InlineData("déjà celui", "// Vérification 1.1", "// Vérification 1.1")]
    [InlineData("cellule de texte", "// Erreurs 1.1\n// Piste : a.\ndouble x = 2;")]
    [InlineData("aucune vérification", "<p>\n\n" + Wrong)]
    [InlineData("Il manque une ligne", "// Vérification 1.1\nCheck.Number(x)", "<details><summary>Solution</summary>\n"
        + "```csharp\n// Exercice 1.1\nint x = 1;\n```\n```csharp\n// Erreurs 1.1\n// Pist : a.\nint x = "
        + "2;\n```\n</details>")]
    public void A_silent_fault_gets_one_warning(string words, params string[] cells) =>
        Assert.Contains(words, Assert.Single(Review.Of(Of(cells))), StringComparison.Ordinal);

    [Theory]
    [InlineData("<details><summary>Corrigé</summary>a</details>", 1)]
    [InlineData("<details><summary><b>Voir la solution</b></summary>a</details>", 1)]
    [InlineData("<details><summary>Réponse</summary>\n\n```csharp\n// Exercice 1.1\n```\n</details>", 1)]
    [InlineData("<details><summary>Solution</summary><details><summary>Corrigé</summary></details></details>", 0)]
    [InlineData("<details><summary>Variance corrigée</summary>a</details>", 0)]
    public void A_solution_under_another_name_is_pointed_out(string text, int warnings) =>
        Assert.Equal(warnings, Review.OfLeaks(Of(text)).Count());

    [Theory]
    [InlineData($"a\n\n{Wrong}\n\nb")]
    [InlineData($"a\n\n<details><summary>Notes</summary>\n\n{Exact}\n\n{Wrong}\n\n</details>\n\nb")]
    public void A_source_is_removed_wherever_it_stands(string text) =>
        Assert.Equal(("a\n\nb", "a\n\nb"), (SourceBlocks.Remove(text), Cell.WithoutSolutions(text)));

    [Fact]
    public void The_course_gets_no_warning_and_its_checks_are_short_and_hold_no_lead()
    {
        Chapter[] chapters = [.. Checkout.Course.ChapterFiles.Select(Chapter.Load)];
        Assert.Empty(chapters.SelectMany(chapter => Review.Of(chapter).Concat(Review.OfLeaks(chapter))));
        Assert.Empty(chapters.SelectMany(chapter => chapter.Checks
            .Where(check => new ExerciseSource(chapter, check).WrongAnswers.Count == 0
                || check.Source.Contains(".Mistake(", StringComparison.Ordinal))
            .Select(check => check.CheckOf)));
        int[] lines = [.. chapters.SelectMany(chapter => chapter.Checks)
            .Select(check => check.Source.Split('\n').Length).Order()];
        Assert.InRange(lines[lines.Length / 2], 3, 7);
    }

    [EditorFact]
    public async Task The_main_command_warns_and_the_site_has_the_macros_of_a_notebook_but_not_its_sources()
    {
        using Scratch course = await Scratch.CourseAsync();
        course.WriteNotebook(
            "notebooks/01-un.ipynb",
            "# Un\n\n$\\newcommand{\\R}{\\mathbf{R}} \\newcommand\\E[1]{E(#1)}$",
                "## Sur $\\E{Y}$\n\n$$\\E{X} \\in \\R$$ \n\n$\\inconnu$",
            $"<details><summary>Corrigé</summary>\n\n{Wrong}\n\nVoilà.</details>");

        string log = (await course.CommandAsync("--no-engine", "--no-solutions")).Succeeded();
        Assert.Contains("« Corrigé » ressemble à une solution", log, StringComparison.Ordinal);
        Assert.Contains("« \\inconnu »", Assert.Single(log.Split('\n'), line =>
            line.Contains("KaTeX", StringComparison.Ordinal)), StringComparison.Ordinal);

        (await course.CommandAsync("--no-engine")).Succeeded();
        (await course.CommandAsync("handout", course["tp"])).Succeeded();
        string[] given = ["artifacts/site/01-un.html", "artifacts/site-sans-solutions/01-un.html",
            "tp/notebooks/01-un.ipynb"];
        Assert.All(given, file =>
            Assert.DoesNotContain("secret", File.ReadAllText(course[file]), StringComparison.Ordinal));

        await using Tab tab = await chromium.OpenAsync(new Uri(course[given[0]]).AbsoluteUri);
        Assert.Contains("inconnu", Assert.Single(await tab.FormulaFaultsAsync()), StringComparison.Ordinal);
    }

    private static Chapter Of(params string[] cells) =>
        Chapter.Load("01-un.ipynb",
            new MemoryStream(System.Text.Encoding.UTF8.GetBytes(Scratch.Notebook(cells).ToJsonString())));
}
