namespace Simulation.Course.Tests;

/// <summary>No edit is lost, whatever the student, the teacher or the browser does.</summary>
public sealed class KeptWorkTests(Chromium chromium) : IClassFixture<Chromium>
{
    private const string Lesson = "var alea = new Rng(seed: 1);\nvar tirages = Law.Normal(0, 1).Sample(alea, 100);";
    private const string Other = "Console.WriteLine(\"autre\");";
    private const string Load = "Charger un notebook…";
    private const string Scratch = "[data-kind=scratch]";

    private static readonly string[] Cells = ["# Essai", Cell.SetUpLine, Lesson, "## Suite", Other, .. Sample.Cells[2..7]];
    private static readonly string Answer = LivePage.Cell(7);

    [BrowserFact]
    public async Task Two_tabs_share_their_edits_and_a_course_in_a_sub_folder_has_its_own()
    {
        await using Published site = await Published.OfAsync(chromium, Cells);
        await site.PublishAsync(Cells, under: "autre");
        LivePage first = await site.OpenWithoutEngineAsync(), second = await site.OpenWithoutEngineAsync();

        await first.WriteAsync(LivePage.Cell(3), "// un");
        await second.WriteAsync(Answer, "// deux");
        await second.PressAsync("Ajouter une cellule", Answer);
        await second.WriteAsync(Scratch, "// trois");
        await first.Page.BringToFrontAsync();
        await first.WaitAsync($"document.querySelector('{Scratch} [role=textbox]')?.matches(':is(textarea), :has(span)')");
        string[] expected = [Cell.SetUpLine, "// un", Other, "// deux", "// trois", Sample.Check1];
        Assert.Equal(expected, await first.CodesAsync());
        await first.ReloadAsync();
        Assert.Equal(expected, await first.CodesAsync());

        LivePage elsewhere = await site.OpenWithoutEngineAsync($"autre/{Published.Page}");
        Assert.Equal([Cell.SetUpLine, Lesson, Other, Sample.Skeleton1, Sample.Check1], await elsewhere.CodesAsync());
        await elsewhere.WaitAsync("navigator.serviceWorker.controller?.scriptURL.includes('/autre/')");
        await elsewhere.Page.WaitForFunctionAsync("async () => (await caches.keys()).length == 2");
    }

    [BrowserFact]
    public async Task Edits_outlive_a_new_version_that_adds_rewords_and_removes_cells()
    {
        await using Published site = await Published.OfAsync(chromium, Cells);
        LivePage page = await site.OpenWithoutEngineAsync();
        await page.WriteAsync(LivePage.Cell(3), "// ma leçon");
        await page.WriteAsync(LivePage.Cell(5), "// orpheline");
        await page.WriteAsync(Answer, "// ma réponse");

        string reworded = Lesson.Replace("100", "1000", StringComparison.Ordinal), skeleton = Sample.Skeleton1 + " vite";
        await site.PublishAsync(["# Essai", Cell.SetUpLine, "int nouvelle;", reworded, Cells[5], skeleton, .. Cells[7..]]);
        await page.ReloadAsync();

        Assert.Equal([Cell.SetUpLine, "int nouvelle;", "// ma leçon", "// orpheline", "// ma réponse", Sample.Check1], await page.CodesAsync());
        Assert.Equal(["edit", "edit", "edit", "aside", "edit", "edit"], await page.AllAsync("[data-cell]", "data-kind"));
        Assert.Contains("a changé cette cellule", await page.TextAsync(LivePage.Cell(6)), StringComparison.Ordinal);

        await page.PressAsync("Rétablir l'original", LivePage.Cell(6));
        await page.PressAsync("Rétablir l'original", LivePage.Cell(4));
        await page.PressAsync("Annuler");
        await page.ReloadAsync();
        Assert.Equal([Cell.SetUpLine, "int nouvelle;", "// ma leçon", "// orpheline", skeleton, Sample.Check1], await page.CodesAsync());
    }

    [BrowserFact]
    public async Task A_loaded_notebook_gives_its_code_alone_runs_nothing_and_sets_aside_what_it_replaces()
    {
        await using Published site = await Published.OfAsync(chromium, Cells);
        LivePage page = await site.OpenWithoutEngineAsync();
        await page.WriteAsync(LivePage.Cell(3), "// gardée");
        await page.WriteAsync(Answer, "// ancienne");
        Assert.Equal(["edit: // gardée", "edit: // ancienne"], await page.WorkAsync());

        const string Markup = "<img src=x onerror=\"document.title='lu'\">";
        string copy = site.Course.WriteNotebook("copie.ipynb", [Cells[0], Markup, .. Cells[1..4], "// refaite", Cells[5], Sample.Solution1, $"// {Markup}", .. Cells[7..]]);
        await page.ChooseFileAsync(Load, copy);
        await page.NoticeAsync("3 cellules reprises");
        string[] expected = [Cell.SetUpLine, "// gardée", "// refaite", "// ancienne", Sample.Solution1, $"// {Markup}", Sample.Check1];
        Assert.Equal(expected, await page.CodesAsync());
        Assert.All(await page.AllAsync("[data-cell]", "data-state"), state => Assert.Equal("idle", state));
        Assert.Empty(await page.AllAsync("main img[src=x]", "src"));

        string saved = await page.SaveAsync(site.Course["reçus"], () => page.PressAsync("Télécharger"));
        IReadOnlyList<Cell> downloaded = Chapter.Load(saved).Cells;
        Assert.Equal(expected.Except(["// ancienne"]),
            downloaded.Where(cell => cell.IsCode).Select(cell => cell.Source));
        Assert.Contains(
            downloaded, cell => cell.Source == "Ancienne version, mise de côté :\n\n```csharp\n// ancienne\n```");
        (string File, string Notice)[] harmless =
        [
            (saved, "aucun code nouveau"),
            (site.Course.Write("coupé.ipynb", "{\"cells\": ["), "il est coupé"),
            (site.Course.Write("vide.ipynb", ""), "il est vide"),
            (site.Course.Write("bancal.ipynb", "{\"cells\": [null]}"), "mal formée"),
            (site.Course.WriteNotebook("autre.ipynb", "// Exercice 3.1"), "ceux du chapitre 3"),
        ];
        foreach ((string file, string notice) in harmless)
        {
            await page.ChooseFileAsync(Load, file);
            await page.NoticeAsync(notice);
            Assert.Equal(expected, await page.CodesAsync());
        }
    }

    [BrowserTheory]
    [InlineData("Object.defineProperty(window, 'localStorage', { get() { throw new DOMException('', 'SecurityError'); } });")]
    [InlineData("Storage.prototype.setItem = () => { throw new DOMException('', 'QuotaExceededError'); };")]
    public async Task Without_storage_the_page_says_so_and_the_download_still_has_the_work(string failure)
    {
        await using Published site = await Published.OfAsync(chromium, Cells);
        LivePage page = await site.OpenWithoutEngineAsync(before: failure);
        await page.NoticeAsync("ne peut pas enregistrer votre travail");
        await page.WriteAsync(Answer, Sample.Solution1);
        await page.PressAsync("Ajouter une cellule", Answer);

        string saved = await page.SaveAsync(site.Course["reçus"], () => page.PressAsync("Télécharger"));
        Assert.Contains(Chapter.Load(saved).Cells, cell => cell.Source == Sample.Solution1);
    }

    [BrowserFact]
    public async Task A_page_that_was_left_as_it_made_the_database_does_not_hold_up_the_next()
    {
        await using Published site = await Published.OfAsync(chromium, Cells);
        LivePage page = await site.OpenWithoutEngineAsync("index.html");

        // The browser freezes the page for its Back button, unless a service worker takes it over meanwhile.
        await page.WaitAsync("navigator.serviceWorker.controller");
        await page.Page.WaitForNetworkIdleAsync();
        await page.Page.EvaluateExpressionAsync("""
            document.addEventListener('freeze', () => {
              const opening = indexedDB.open(`simulation ${new URL('.', location).pathname}`, 1);
              opening.onupgradeneeded = () => opening.result.createObjectStore('files', { keyPath: 'path' });
            })
            """);
        await page.GoAsync(site.Host.Address + Published.Page);

        await page.AddDataAsync(site.Course.Write("notes.csv", "1"));
        await page.ReloadAsync();
        Assert.Equal(["donnees/notes.csv"], await page.DataFilesAsync());
    }

    [BrowserFact]
    public async Task A_record_of_a_later_format_is_reported_and_never_written_over()
    {
        await using Published site = await Published.OfAsync(chromium, Cells);
        LivePage page = await site.OpenWithoutEngineAsync();
        await page.WriteAsync(Answer, "// avant");
        const string Later = """{"version":2,"text":"du futur"}""";
        await page.Page.EvaluateFunctionAsync("later => localStorage.setItem(localStorage.key(0), later)", Later);

        await page.ReloadAsync();
        await page.NoticeAsync("autre version du site");
        await page.WriteAsync(Answer, "// après");
        string[] stored = await page.Page.EvaluateExpressionAsync<string[]>("Object.values(localStorage)");
        Assert.Contains(Later, stored);
        Assert.Contains(stored, record => record.StartsWith("""{"version":1,"kind":"edit","code":"// après",""", StringComparison.Ordinal));
    }
}
