using PuppeteerSharp;

namespace Simulation.Course.Tests;

public sealed class PresentTests(Chromium chromium) : IClassFixture<Chromium>
{
    private const string Lesson =
        "# Essai\n\n**Parcours.** *En séance* : le paragraphe 2. *À la maison* : le paragraphe 1.\n\n"
        + "## 1. Chez soi\n\nLecture du soir.";

    [EditorFact]
    public async Task Chapter_4_is_presented_from_start_to_end_by_keys_with_no_network_and_nothing_cut()
    {
        Edition edition = await Editions.OfAsync("04-rejet");
        await using Published site = await Published.StartAsync(chromium, new Scratch());
        await SiteWriter.WriteAsync(Checkout.Course, site.Course["www"], [edition.Run], solutions: false, default);
        await EngineWriter.WriteAsync(Checkout.Course, site.Course["www"], TextWriter.Null, default);
        LivePage page = await site.OpenAsync("04-rejet.html");
        await page.Page.SetViewportAsync(new ViewPortOptions { Width = 1280, Height = 720 });
        await page.IdleAsync();
        await page.KeptAsync();
        await site.Host.StopAsync();

        var lecture = new Lecture(page.Page);
        await lecture.StartAsync();
        for (int steps = 0; !await lecture.IsOverAsync(); steps++)
        {
            Assert.InRange(steps, 0, 300);
            await lecture.PressAsync(steps % 2 == 0 ? "PageDown" : "ArrowRight");
            Assert.Empty(await lecture.FaultsAsync());
        }

        Assert.Equal("", await page.Page.EvaluateExpressionAsync<string>(
            "[...document.querySelectorAll('main > :is(p, h2, h3, .math):not(.seen, .veil, h1 + p)')].map(missed => "
                + "missed.textContent).join()"));
        Assert.Equal(edition.Run.Charts.Count(), (await page.AllAsync(".simulation-chart:has(.seen)", "role")).Length);
        Assert.Empty(await page.AllAsync(".exercise details[open]", "open"));
        await lecture.PressAsync("Escape");
        await page.WaitAsync("document.querySelector('html:not(.presenting)')");
        await HoverAsync(page);
        Assert.Empty(page.Faults);
    }

    [EditorFact]
    public async Task What_the_teacher_changes_is_stored_only_if_they_ask_and_Escape_stops_a_cell()
    {
        await using Published site = await Published.OfAsync(
            chromium, Lesson, "int six = 6;", "## 2. En classe\n\n**Prédisez.** Combien ?", "six * 7",
                "<p>La grande réponse.</p>");
        LivePage page = await site.OpenAsync();
        var lecture = new Lecture(page.Page);
        async Task RewriteAsync(string code)
        {
            await lecture.PressAsync("m");
            await page.ChordAsync("Control", "a");
            await page.Page.Keyboard.SendCharacterAsync(code);
            await page.ChordAsync("Shift", "Enter");
        }

        async Task<string> StoredAfterAsync(string choice)
        {
            await lecture.PressAsync("PageDown");
            await lecture.PressAsync("Escape");
            await page.WaitAsync("document.querySelector('dialog[open]')");
            await page.Page.FocusAsync($"dialog [value={choice}]");
            await lecture.PressAsync("Enter");
            await page.WaitAsync("document.querySelector('html:not(.presenting)')");
            return await page.Page.EvaluateExpressionAsync<string>("Object.values(localStorage).join()");
        }

        await lecture.StartAsync();
        await page.Page.ClickAsync("[data-home]");
        await lecture.ReachAsync("six * 7");
        Assert.DoesNotContain("42", await lecture.ScreenAsync(), StringComparison.Ordinal);
        await lecture.PressAsync("PageDown");
        Assert.Matches("^(?s)(?!.*grande réponse).*42", await lecture.ScreenAsync());

        await RewriteAsync("while (true) { }");
        await page.WaitAsync("document.querySelector('[data-state=running]')");
        await lecture.PressAsync("Escape");
        Assert.Single(await page.AllAsync(".presenting [data-state=stopped]", "id"));
        await RewriteAsync("six * 111");
        await page.WaitAsync("document.querySelector('main').innerText.includes('666')");
        Assert.DoesNotContain("111", await StoredAfterAsync("drop"), StringComparison.Ordinal);
        Assert.Equal("six * 7", (await page.CodesAsync())[1]);

        await lecture.StartAsync();
        await lecture.ReachAsync("six * 7");
        Assert.DoesNotContain("666", await lecture.ScreenAsync(), StringComparison.Ordinal);
        await RewriteAsync("six * 222");
        await page.IdleAsync();
        Assert.Contains("six * 222", await StoredAfterAsync("keep"), StringComparison.Ordinal);
        Assert.Empty(page.Faults);
    }

    [BrowserFact]
    public async Task From_disk_at_1024_by_768_stored_results_come_at_a_key_and_the_work_for_home_can_be_skipped()
    {
        await using Tab tab = await chromium.OpenAsync(new Uri((await Editions.OfAsync("04-rejet")).Page).AbsoluteUri);
        await tab.Page.SetViewportAsync(new ViewPortOptions { Width = 1024, Height = 768 });
        var lecture = new Lecture(tab.Page);
        await lecture.StartAsync();
        await tab.Page.ClickAsync("[data-home]");
        string all = "";
        for (int steps = 0; !await lecture.IsOverAsync(); steps++)
        {
            Assert.InRange(steps, 0, 300);
            await lecture.PressAsync("PageDown");
            Assert.Empty(await lecture.FaultsAsync());
            all += await lecture.ScreenAsync();
        }

        Assert.All(["Exercice 4.1", "Des points uniformes dans la boîte", "4. Le cas général"], shown =>
            Assert.Contains(shown, all, StringComparison.Ordinal));
        Assert.DoesNotMatch(@"Exercice 4\.2|3\. Un échantillon entier|Vérification", all);
        Assert.Empty(tab.Errors);
    }

    [Theory]
    [InlineData("les paragraphes 1, 2 et 4, avec l'exercice 4.1.",
        "le paragraphe 3, et les exercices 4.2 à 4.4 et 4.10.", "3 4.2 4.3 4.4 4.10")]
    [InlineData("les paragraphes 1 à 3, puis le piège du paragraphe 6.",
        "les paragraphes 4 à 6. *Facultatif* : le § 7.", "4 5 7")]
    [InlineData("tout le chapitre.", "la preuve du paragraphe 3 et l'exercice 2.5.", "2.5")]
    [InlineData("le paragraphe 1.", "relire.\n\nLe paragraphe 2 est beau.", "")]
    public void Only_what_the_Parcours_wholly_leaves_for_home_can_be_skipped(
        string inClass, string atHome, string skipped)
    {
        var opening = new Cell(
            1, "markdown", $"**Parcours.** *En séance (90 min)* : {inClass} *À la maison* : {atHome}");
        Assert.Equal(skipped, string.Join(' ', Presenter.LeftForHome(new Chapter("04-essai.ipynb", [opening]))));
    }

    [Theory]
    [MemberData(nameof(Editions.Chapters), MemberType = typeof(Editions))]
    public void Each_Parcours_of_the_course_names_sections_and_exercises_that_exist_and_keeps_some_for_the_class(
        string name)
    {
        Chapter chapter = Editions.Load(name);
        HashSet<string> parts =
        [
            .. Prose.Outline(chapter).Sections.Select(section => section.Html.Split('.')[0]),
            .. chapter.Cells.Select(cell => cell.StatementOf).OfType<string>(),
        ];
        HashSet<string> skipped = [.. Presenter.LeftForHome(chapter)];
        Assert.NotEmpty(skipped);
        Assert.ProperSubset(parts, skipped);
    }

    /// <summary>Here because an engine has already started.</summary>
    private static async Task HoverAsync(LivePage page)
    {
        string cell = LivePage.Cell(5);
        await page.WriteAsync(cell, "Math.Floor(Law.Normal(0, 1).Mean)");
        Task ShowsAsync(string words) => page.Page.WaitForFunctionAsync(
            "words => document.querySelector('.cm-tooltip-hover')?.textContent.includes(words)",
            new WaitForFunctionOptions { Timeout = 90_000, PollingInterval = 50 }, words);

        IElementHandle first = await page.Page.QuerySelectorAsync($"{cell} .cm-line");
        await first.EvaluateFunctionAsync("line => line.scrollIntoView({ block: 'center' })");
        BoundingBox line = await first.BoundingBoxAsync();
        await page.Page.Mouse.MoveAsync(line.X + 65, line.Y + (line.Height / 2));
        await ShowsAsync("partie entière");
        await page.Page.Mouse.MoveAsync(0, 0);
        await page.Page.Keyboard.PressAsync("ArrowLeft");
        await page.Page.Keyboard.PressAsync("F1");
        await ShowsAsync("spérance");
    }
}
