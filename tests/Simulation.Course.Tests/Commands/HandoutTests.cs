using System.Text.RegularExpressions;

namespace Simulation.Course.Tests;

public class HandoutTests
{
    [Fact]
    public async Task Moved_elsewhere_it_runs_chapter_04_with_no_SDK_and_no_package_source()
    {
        using var place = new Scratch();
        (await Outcome.OfAsync("handout", place["écrit ici"], "4", "--no-solutions")).Succeeded();
        Directory.Move(place["écrit ici"], place["TP n°1 de Zoé"]);
        place.Write("TP n°1 de Zoé/global.json", """{ "sdk": { "version": "99.0.100" } }""");
        place.Write("nuget.config", "<configuration><packageSources><clear /></packageSources></configuration>");

        var handout = new CourseFolder(place["TP n°1 de Zoé"]);
        Chapter chapter = Chapter.Load(Assert.Single(handout.ChapterFiles)), original = Editions.Load("4");
        ChapterRun run = await ChapterRun.RunAsync(chapter, await Checkout.ToolAsync(), Checkout.Patience, (_, _) => { }, default);

        Assert.Empty(run.Faults(solutions: false));
        Assert.NotEmpty(run.Charts);
        Assert.Equal(original.Checks.Select(_ => "todo"), run.Checks.Select(check => check.Result.Verdict));
        Assert.Equal(original.Cells.Where(cell => cell.Solution is null).Select(Words), chapter.Cells.Select(Words));
        string[] expected =
            ["notebooks/README.md", "notebooks/memo.md", "notebooks/donnees/mesures.csv", ".vscode/settings.json", "lib/prebuilt/Simulation.xml"];
        Assert.All(expected, file => Assert.True(File.Exists(Path.Combine(handout.Root, file)), file));
        Assert.False(Directory.Exists(handout.Artifacts));
    }

    [Fact]
    public async Task It_has_no_dead_link_nothing_for_the_teacher_and_the_notice_of_all_that_it_ships()
    {
        using var handout = new Scratch();
        (await Outcome.OfAsync("handout", handout.Root, "0", "4")).Succeeded();
        string guide = await File.ReadAllTextAsync(handout["notebooks/README.md"]);
        IEnumerable<LocalLink> links = Directory.GetFiles(handout["notebooks"], "*.md")
            .SelectMany(page => Prose.Links(File.ReadAllText(page))).Select(url => LocalLink.Parse(url, handout["notebooks"])).OfType<LocalLink>()
            .Concat(new CourseFolder(handout.Root).ChapterFiles.Select(Chapter.Load).SelectMany(LocalLink.In));
        Assert.Contains(links, link => link.File == handout["notebooks/04-rejet.ipynb"]);
        Assert.All(links, link => Assert.True(File.Exists(link.File), link.File));

        var page = new Prose(url => url);
        page.ToHtml(guide);
        Assert.All(Prose.Links(guide).Where(url => url.StartsWith('#')), anchor => Assert.Contains(anchor[1..], page.Anchors));
        Assert.DoesNotMatch("dotnet run|doctor|`cours |## Pour l'enseignant|<!--", guide);
        Assert.True(File.Exists(handout["notebooks/.vscode/settings.json"]));

        string notices = await File.ReadAllTextAsync(handout[Notice.FileName]);
        string[] works =
            [.. Directory.GetFiles(handout["lib"], "*.dll", SearchOption.AllDirectories).Select(dll => Path.GetFileNameWithoutExtension(dll))];
        Assert.All(
            works.Where(name => name.Split('.')[0] is not ("Simulation" or "enregistrer")).Append("plotly.js"),
            name => Assert.Matches($@"(?m)^{Regex.Escape(name)}\S* v?\d\S*\nLicence : (?!non)", notices));

        Assert.Contains("dotnet lib/jupyter/enregistrer.dll", guide, StringComparison.Ordinal);
        await Checkout.RunAsync(KernelTool.Dotnet, handout.Root, ["lib/jupyter/enregistrer.dll", "--data-dir", handout["jupyter"]]);
        Assert.Contains("--http-local-only", await File.ReadAllTextAsync(handout["jupyter/kernels/.net-csharp/kernel.json"]), StringComparison.Ordinal);
    }

    [Fact]
    public async Task It_can_be_written_again_but_never_over_a_file_that_differs()
    {
        using Scratch course = await Scratch.CourseAsync();
        course.WriteNotebook(Sample.File, Sample.Cells);
        (await course.CommandAsync("handout", course["tp"])).Succeeded();
        (await course.CommandAsync("handout", course["tp"])).Succeeded();
        Assert.Equal(Sample.Cells, Chapter.Load(course[$"tp/{Sample.File}"]).Cells.Select(cell => cell.Source));

        string work = course.Write($"tp/{Sample.File}", "le travail d'un étudiant");
        File.Delete(course["tp/lib/setup.dib"]);
        Assert.Matches("(?s)Rien n'a été écrit.*07-essai", (await course.CommandAsync("handout", course["tp"])).Failed());
        Assert.Equal("le travail d'un étudiant", await File.ReadAllTextAsync(work));
        Assert.False(File.Exists(course["tp/lib/setup.dib"]));
        Assert.Contains("sources du cours", (await course.CommandAsync("handout", course.Root)).Failed(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("a<details><summary>Solution</summary>x<details>y</details>z</details>b", "ab")]
    [InlineData("a<details open>\n<summary><b>Solution 2</b></summary>x", "a")]
    [InlineData("<details><summary>Indice</summary>x</details>", "<details><summary>Indice</summary>x</details>")]
    public void A_solution_goes_whole_and_alone(string markdown, string rest) => Assert.Equal(rest, Cell.WithoutSolutions(markdown));

    /// <summary>A link to a chapter that is not handed out keeps its words.</summary>
    private static string Words(Cell cell) =>
        cell.IsCode ? cell.Source : Html.ToText(Regex.Replace(new Prose(url => url).ToHtml(cell.Source), @"</?a\b[^>]*>", ""));
}
