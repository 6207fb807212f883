using PuppeteerSharp;
using PuppeteerSharp.Input;

namespace Simulation.Course.Tests;

/// <summary>Veils, touch, search and accessibility, on the course's own pages.</summary>
public sealed class ReadingTests(Chromium chromium) : IClassFixture<Chromium>
{
    private const string Answer = "comme pour toute loi géométrique";

    [BrowserFact]
    public async Task With_no_engine_the_answer_to_a_prediction_shows_once_it_is_asked_for_and_no_other_does()
    {
        await using Tab tab = await OpenChapter4Async();
        var page = new LivePage(tab.Page);
        string before = await page.TextAsync("main");
        Assert.DoesNotMatch($"{Answer}|moyenne observée : \\d", before);
        Assert.Contains("Théorème (rejet dans une boîte)", before, StringComparison.Ordinal);

        IElementHandle[] veils = await tab.Page.QuerySelectorAllAsync(".veil.veiled button:first-of-type");
        await veils[1].PressAsync("Enter");
        Assert.Matches($"(?s)moyenne observée.: \\d.*{Answer}", await page.TextAsync("main"));
        Assert.Equal(veils.Length - 1, (await page.AllAsync(".veil.veiled", "class")).Length);
    }

    [BrowserFact]
    public async Task On_a_phone_a_swipe_on_a_chart_scrolls_the_page_and_a_finger_moves_a_slider()
    {
        await using Tab tab = await OpenChapter4Async();
        await tab.Page.SetViewportAsync(
            new ViewPortOptions { Width = 390, Height = 800, IsMobile = true, HasTouch = true });
        await tab.ChartFaultsAsync();
        await tab.UnveilAsync();
        var patience = new WaitForFunctionOptions { Timeout = 60_000 };
        const string Chart = "document.querySelector('.simulation-chart')";
        Task<string> ReadAsync(string value) => tab.Page.EvaluateExpressionAsync<string>($"String({value})");
        async Task DragAsync(string selector, decimal from, decimal dx, decimal dy)
        {
            IElementHandle target = await tab.Page.QuerySelectorAsync(selector);
            await target.EvaluateFunctionAsync("target => target.scrollIntoView({ block: 'center' })");
            BoundingBox box = await target.BoundingBoxAsync();
            (decimal x, decimal y) = (box.X + (from * box.Width), box.Y + (box.Height / 2));
            await tab.Page.EvaluateExpressionAsync("window.before = scrollY");
            ITouchHandle finger = await tab.Page.Touchscreen.TouchStartAsync(x, y);
            for (int i = 1; i <= 5; i++)
            {
                await finger.MoveAsync(x + (dx * i / 5), y + (dy * i / 5));
            }

            await finger.EndAsync();
        }

        string label = await ReadAsync($"{Chart}.ariaLabel");
        string frame = await ReadAsync($"{Chart}._fullLayout.yaxis.range");
        Assert.Matches("^Graphique : Des points uniformes dans la boîte. En abscisse : x.*Acceptés "
            + "\\(points\\)", label);
        await DragAsync(".slider input", 0.97m, -150, 0);
        await tab.Page.WaitForFunctionAsync($"() => /acceptés sur (?!200)/.test({Chart}.ariaLabel)", patience);

        await DragAsync(".simulation-chart .nsewdrag", 0.5m, 0, -120);
        await tab.Page.WaitForFunctionAsync("() => scrollY > before + 60", patience);
        Assert.Equal(frame, await ReadAsync($"{Chart}._fullLayout.yaxis.range"));
        Assert.Empty(tab.Errors);
    }

    [EditorFact]
    public async Task Axe_finds_no_serious_fault_on_the_index_or_a_chapter_light_or_dark()
    {
        string package = Assert.IsType<string>(await Npm.TryGetAsync(Checkout.Course, "axe-core", "4.14.1", default));
        string axe = await File.ReadAllTextAsync(Path.Combine(package, "axe.min.js"));
        await using Published site = await PublishAsync([(await Editions.OfAsync("04-rejet")).Run]);
        foreach (string name in (string[])["index.html", "04-rejet.html"])
        {
            LivePage page = await site.OpenWithoutEngineAsync(name);
            await new Tab(page.Page).ChartFaultsAsync();
            await page.Page.EvaluateExpressionAsync("document.querySelector('.veil button')?.click()");
            await page.Page.EvaluateExpressionAsync(axe);
            foreach (string scheme in (string[])["light", "dark"])
            {
                await page.Page.EmulateMediaFeaturesAsync(
                    [new() { MediaFeature = MediaFeature.PrefersColorScheme, Value = scheme }]);

                // Only colours differ in the dark. A formula's many glyphs have the colour of their paragraph.
                Assert.Equal("", await page.Page.EvaluateFunctionAsync<string>(
                    """
                    async isDark => {
                      const rules = isDark ? { runOnly: ['color-contrast', 'link-in-text-block'] } : {};
                      const options = { resultTypes: ['violations'], ...rules };
                      const { violations } = await axe.run({ exclude: ['.katex'] }, options);
                      return violations.filter(({ impact }) => impact == 'serious' || impact == 'critical')
                        .map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`).join('\n');
                    }
                    """,
                    scheme == "dark"));
            }
        }
    }

    [EditorFact]
    public async Task Search_forgives_reaches_every_result_and_finds_the_guide_and_the_memo()
    {
        await using Published site = await PublishAsync(
            [.. Checkout.Course.ChapterFiles.Select(file => new ChapterRun(Chapter.Load(file), []))]);
        LivePage page = await site.OpenWithoutEngineAsync("index.html");
        async Task<string[]> SearchAsync(string query)
        {
            await page.Page.EvaluateFunctionAsync(
                """
                query => {
                  const form = document.querySelector('[role=search]');
                  form.querySelector('[role=status]').textContent = '';
                  form.querySelector('input').value = query;
                  form.querySelector('input').dispatchEvent(new Event('input'));
                }
                """,
                query);
            await page.WaitAsync("document.querySelector('[role=search] [role=status]').textContent");
            return await page.AllAsync("[role=search] a", "href");
        }

        foreach (string guide in (string[])["notebooks-README.md.html", "notebooks-memo.md.html"])
        {
            Assert.Equal(2, (await page.AllAsync($":is(nav, main) a[href='{guide}']", "href")).Length);
        }

        (string Query, string First)[] cases =
        [
            ("chi2", "11-tester"), ("TCL", "08-monte-carlo"), ("« théorème du rejet »", "04-rejet"),
            ("enveloppes de Cauchy", "04-rejet"), ("np.zeros", "memo"), ("Select Kernel", "README"),
            ("l’inverse généralisée", "02-inversion"),
        ];
        foreach ((string query, string first) in cases)
        {
            Assert.Contains(first, (await SearchAsync(query)).FirstOrDefault($"nothing for {query}"),
                StringComparison.Ordinal);
        }

        Assert.Contains(await SearchAsync("khi-deux"), found => found.Contains("11-tester", StringComparison.Ordinal));
        Assert.Equal(await SearchAsync("loi normale"), await SearchAsync("lois normales"));
        Assert.Empty(await SearchAsync("\"contrôle de variable\""));
        Assert.Empty(await SearchAsync("(*[\\"));

        await SearchAsync("lambda");
        await page.Page.ClickAsync("[role=search] button");
        string[] all = await page.AllAsync("[role=search] a", "href");
        Assert.Equal($"{all.Length} résultats", await page.TextAsync("[role=search] [role=status]"));
        Assert.NotEmpty(await page.AllAsync("[role=search] mark .katex", "class"));
        Assert.Empty(await page.AllAsync("[role=search] .katex-error", "title"));
        Assert.DoesNotMatch(@"[⟦⟧]", await page.TextAsync("[role=search]"));

        await page.Page.EvaluateExpressionAsync(
            "addEventListener('click', event => event.preventDefault()); document.activeElement.click()");
        await page.ReloadAsync();
        await page.WaitAsync(
            "document.querySelector('[role=search] a') && document.querySelector('[type=search]').value == 'lambda'");
        Assert.Empty(page.Faults);
    }

    private async Task<Tab> OpenChapter4Async()
    {
        Tab tab = await chromium.OpenAsync(new Uri((await Editions.OfAsync("04-rejet")).Page).AbsoluteUri);
        await tab.ChartFaultsAsync();
        return tab;
    }

    private async Task<Published> PublishAsync(ChapterRun[] runs)
    {
        Published site = await Published.StartAsync(chromium, new Scratch());
        await SiteWriter.WriteAsync(Checkout.Course, site.Course["www"], runs, solutions: false, default);
        await EngineWriter.WriteAsync(Checkout.Course, site.Course["www"], TextWriter.Null, default);
        return site;
    }
}
