using System.Text.Json.Nodes;
using static Simulation.Course.Tests.Printing;

namespace Simulation.Course.Tests;

/// <summary>Work belongs to the student's course: not to an edition, a file's name, a number or a browser.</summary>
public sealed class MovedWorkTests(Chromium chromium) : IClassFixture<Chromium>
{
    private const string Scratch = "[data-kind=scratch]";

    [BrowserFact]
    public async Task Work_follows_its_cells_through_editions_numbers_and_file_names_or_is_shown_apart()
    {
        await using Published site = await Published.OfAsync(chromium, First.Cells);
        LivePage page = await site.OpenWithoutEngineAsync();
        await First.WriteAsync(page, Tirer, "// a");
        await page.PressAsync("Ajouter une cellule", First.Find(Tirer)!);
        await page.WriteAsync(Scratch, "// b");
        await First.WriteAsync(page, F, "// c");
        await page.AddDataAsync(site.Course.Write("notes.csv", "1"));

        await Corrected.PublishAsync(site);
        await page.ReloadAsync();
        Assert.Equal(
            ["edit: // Exercice 7.1\n// a", "scratch: // b", "edit: // Exercice 7.2\n// c"], await page.WorkAsync());
        Assert.Equal(["donnees/notes.csv"], await page.DataFilesAsync());

        await Renamed.PublishAsync(site);
        await page.ReloadAsync();
        await page.NoticeAsync("une nouvelle page");
        await page.GoAsync(site.Host.Address + Renamed.Page);
        Assert.Equal(
            ["edit: // Exercice 9.2\n// a", "scratch: // b", "aside: // Exercice 7.2\n// c"], await page.WorkAsync());

        await Updated.PublishAsync(site);
        await page.GoAsync(site.Host.Address + Updated.Page);
        Assert.Equal(
            ["edit: // Exercice 7.2\n// c", "edit: // Exercice 7.3\n// a", "scratch: // b"], await page.WorkAsync());

        // The same numbers and even the same function, in a chapter that is another.
        await site.PublishAsync(
            ["# Autre", Cell.SetUpLine, "### Exercice 7.1 — Autre", Sample.Skeleton1],
                file: "notebooks/07-autre.ipynb");
        await page.GoAsync(site.Host.Address + "07-autre.html");
        Assert.Empty(await page.WorkAsync());
        await page.GoAsync(site.Host.Address);
        Assert.Matches("(?s)07-essai n'est plus.*// a.*// b.*// c", await page.TextAsync(".strays"));
    }

    [BrowserTheory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_renamed_chapter_is_known_by_its_title_or_else_by_its_cells_even_if_the_exercise_is_gone(
        bool keepsTitle)
    {
        Printing before = keepsTitle ? Updated : First;
        await using Published site = await Published.OfAsync(chromium, before.Cells);
        LivePage page = await site.OpenWithoutEngineAsync();
        await before.WriteAsync(page, F, "// a");

        Printing after = Renamed with { Cells = [keepsTitle ? "# 9. Essai" : "# Tirages", .. Renamed.Cells[1..]] };
        await after.PublishAsync(site);
        await page.GoAsync(site.Host.Address + after.Page);
        Assert.Equal(["aside: // Exercice 7.2\n// a"], await page.WorkAsync());
    }

    [BrowserFact]
    public async Task Another_chapter_with_the_same_title_and_function_gets_none_of_the_work()
    {
        await using Published site = await Published.OfAsync(chromium, First.Cells);
        LivePage page = await site.OpenWithoutEngineAsync();
        await First.WriteAsync(page, Tirer, "// a");

        await site.PublishAsync(
            ["# 8. Essai", Cell.SetUpLine, "### Exercice 8.1 — Autre", "// Exercice 8.1\ndouble Tirer(Rng alea) => 0;"],
            file: "notebooks/08-autre.ipynb");
        await page.GoAsync(site.Host.Address + "08-autre.html");
        Assert.Empty(await page.WorkAsync());
        await page.GoAsync(site.Host.Address);
        Assert.Matches("(?s)07-essai n'est plus.*// a", await page.TextAsync(".strays"));
    }

    [BrowserFact]
    public async Task The_work_of_a_chapter_that_is_gone_is_listed_as_it_was_written_whatever_the_clock()
    {
        // A record's key is the time in base 36. Here it goes from "19" to "1a", which a numeric order would swap.
        await using Published site = await Published.OfAsync(chromium, First.Cells);
        LivePage page = await site.OpenWithoutEngineAsync(before: "Date.now = () => parseInt('mzzzzz19', 36);");
        await First.WriteAsync(page, Tirer, "// a");
        await First.WriteAsync(page, F, "// b");

        await site.PublishAsync(["# Autre", Cell.SetUpLine], file: "notebooks/07-autre.ipynb");
        await page.GoAsync(site.Host.Address);
        Assert.Matches("(?s)07-essai n'est plus.*// a.*// b", await page.TextAsync(".strays"));
    }

    [BrowserFact]
    public async Task A_correction_that_goes_back_and_forth_stays_in_its_cell_and_one_file_carries_everything()
    {
        await using Published site = await Published.OfAsync(chromium, First.Cells);
        LivePage a = await site.OpenWithoutEngineAsync(), b = await site.OpenElsewhereAsync();
        await First.WriteAsync(a, Tirer, "// faux");
        await b.LoadAsync(await a.DownloadAsync(site.Course.Root));
        await First.WriteAsync(b, Tirer, "// juste");
        await a.LoadAsync(await b.DownloadAsync(site.Course.Root));
        await b.LoadAsync(await a.DownloadAsync(site.Course.Root));
        string[] expected = ["aside: // Exercice 7.1\n// faux", "edit: // Exercice 7.1\n// juste"];
        Assert.Equal(expected, await a.WorkAsync());
        Assert.Equal(expected, await b.WorkAsync());

        await a.AddDataAsync(site.Course.Write("notes.csv", "é"));
        string all = await a.DownloadAsync(site.Course.Root, "Télécharger tout mon travail");
        LivePage c = await site.OpenElsewhereAsync("index.html");
        const string LoadAll = "Charger tout mon travail…";
        Assert.Contains("2 cellules reprises", await c.LoadAsync(all, LoadAll), StringComparison.Ordinal);
        Assert.Contains("aucun code nouveau", await c.LoadAsync(all, LoadAll), StringComparison.Ordinal);
        string cut = site.Course.Write("coupé.json", (await File.ReadAllTextAsync(all))[..200]);
        Assert.Contains("abîmé", await c.LoadAsync(cut, LoadAll), StringComparison.Ordinal);
        await c.GoAsync(site.Host.Address + First.Page);
        Assert.Equal(expected, await c.WorkAsync());
        Assert.Equal(["donnees/notes.csv"], await c.DataFilesAsync());

        await a.PressAsync("Rétablir l'original", First.Find(Tirer)!);
        await First.WriteAsync(a, Tirer, "// neuf");
        await a.PressAsync("Annuler");
        Assert.Equal([expected[0], "aside: // Exercice 7.1\n// juste", "edit: // Exercice 7.1\n// neuf"],
            await a.WorkAsync());
    }

    [BrowserFact]
    public async Task A_download_from_before_an_update_brings_the_student_s_cells_alone_and_never_over_newer_ones()
    {
        await using Published site = await Published.OfAsync(chromium, First.Cells);
        LivePage page = await site.OpenWithoutEngineAsync();
        const string Older = "double Tirer(Rng alea) => 0;";
        string untouched = await page.DownloadAsync(site.Course.Root);
        await First.WriteAsync(page, Tirer, Older);
        string old = await page.DownloadAsync(site.Course.Root);
        await Updated.PublishAsync(site);
        await page.ReloadAsync();
        await Updated.WriteAsync(page, Tirer, "// récent");

        Assert.Contains("aucun code nouveau", await page.LoadAsync(untouched), StringComparison.Ordinal);
        Assert.Contains("plus récent", await page.LoadAsync(old), StringComparison.Ordinal);
        Assert.Equal([$"aside: // Exercice 7.3\n{Older}", "edit: // Exercice 7.3\n// récent"], await page.WorkAsync());

        // An editor has kept the marks, and the student has answered there.
        JsonNode edited = JsonNode.Parse(await File.ReadAllTextAsync(untouched))!;
        edited["cells"]!.AsArray()
            .Single(cell => NotebookFile.SourceOf(cell!) == Sample.Skeleton2)!["source"] = "// sans titre";
        await page.LoadAsync(site.Course.Write("modifié.ipynb", edited.ToJsonString()));
        Assert.Equal("edit: // sans titre", (await page.WorkAsync())[0]);

        // With no mark, an old lesson or check cannot be told from an edit: it is shown, and replaces nothing.
        LivePage elsewhere = await site.OpenElsewhereAsync();
        await elsewhere.LoadAsync(site.Course.Write("nu.ipynb", NotebookFile.ReadClean(old).ToJsonString()));
        string[] work = await elsewhere.WorkAsync();
        Assert.Equal([$"edit: // Exercice 7.3\n{Older}"],
            work.Where(cell => !cell.StartsWith("aside", StringComparison.Ordinal)));
    }

    // Released/ holds what Chromium stored and downloaded after some work on chapter 2, on the site of bc50a1c.
    [BrowserFact]
    public async Task The_storage_and_the_download_of_the_released_site_open_on_today_s_chapter()
    {
        string folder = Path.Combine(Checkout.Course.Root, "tests/Simulation.Course.Tests/Site/Live/Released");
        Chapter chapter = Chapter.Load(
            Checkout.Course.ChapterFiles.Single(file => file.EndsWith("02-inversion.ipynb", StringComparison.Ordinal)));
        await using Published site = await Published.StartAsync(chromium, new Scratch());
        await Published.WriteAsync(chapter, site.Course["www"], solutions: false);
        LivePage page = await site.OpenWithoutEngineAsync("index.html");
        await page.Page.EvaluateFunctionAsync("""
            text => new Promise(done => {
              const { localStorage: records, indexedDB: { name, version, files } } = JSON.parse(text);
              for (const [key, value] of Object.entries(records)) localStorage.setItem(key, value);
              const opening = indexedDB.open(name, version);
              opening.onupgradeneeded = () => {
                const store = opening.result.createObjectStore('files', { keyPath: 'path' });
                for (const { path, content } of files) store.put({ path, content: new Uint8Array(content) });
              };
              opening.onsuccess = () => done(opening.result.close());
            })
            """, await File.ReadAllTextAsync(Path.Combine(folder, "storage.json")));

        static void AssertWhole(string[] work) => Assert.Collection(
            work,
            lesson => Assert.EndsWith("// ma remarque", lesson, StringComparison.Ordinal),
            first => Assert.Equal("aside: // Exercice 2.1\ndouble TirerCube(Rng alea) => alea.Uniform();", first),
            second => Assert.Equal(
                "edit: // Exercice 2.1\ndouble TirerCube(Rng alea) => Math.Cbrt(alea.Uniform());", second),
            wrong => Assert.Equal("edit: // Exercice 2.2\ndouble garantie = 12;", wrong),
            added => Assert.Equal("scratch: // mon brouillon", added));

        await page.ReloadAsync();
        Assert.Equal(["right", "wrong", "todo"], (await page.AllAsync("[data-exercise]", "data-status"))[..3]);
        await page.GoAsync(site.Host.Address + "02-inversion.html");
        AssertWhole(await page.WorkAsync());
        Assert.Equal(["right", "wrong"], await page.AllAsync("[data-verdict]", "data-verdict"));
        Assert.Equal(["donnees/notes.csv"], await page.DataFilesAsync());

        string download = Path.Combine(folder, "02-inversion.ipynb");
        Assert.Contains("aucun code nouveau", await page.LoadAsync(download), StringComparison.Ordinal);
        LivePage elsewhere = await site.OpenElsewhereAsync("02-inversion.html");
        await elsewhere.LoadAsync(download);
        AssertWhole(await elsewhere.WorkAsync());
    }
}
