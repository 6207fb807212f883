using PuppeteerSharp;

namespace Simulation.Course.Tests;

public sealed class LayoutTests(Chromium chromium) : IClassFixture<Chromium>
{
    [BrowserTheory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task With_either_editor_a_phone_needs_no_sideways_scrolling_and_Tab_goes_from_the_code_to_its_button(bool hasCodeMirror)
    {
        await using Published site = await Published.OfAsync(chromium, [.. Sample.Cells, $"// {new string('x', 200)}"]);
        if (!hasCodeMirror && Directory.Exists(site.Course["www/assets/editor"]))
        {
            Directory.Delete(site.Course["www/assets/editor"], recursive: true);
            SiteManifest.Write(site.Course["www"]);
        }

        LivePage page = await site.OpenWithoutEngineAsync();
        await page.Page.SetViewportAsync(new ViewPortOptions { Width = 320, Height = 640 });
        Assert.Equal(320, await page.Page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth"));
        Assert.True(hasCodeMirror || (await page.AllAsync("textarea", "role")).Length == 6);

        await page.WriteAsync(LivePage.Cell(4), "1");
        await page.Page.Keyboard.PressAsync("Tab");
        Assert.Equal("Exécuter", await page.TextAsync(":focus"));
        await page.ChordAsync("Shift", "Tab");
        await page.ChordAsync("Shift", "Enter");
        Assert.Equal(["queued", "queued", "idle", "idle", "idle", "idle"], await page.AllAsync("[data-cell]", "data-state"));
        await page.PressAsync("Arrêter");
        Assert.Empty(await page.AllAsync("[data-state=queued]", "id"));
        Assert.Equal("1", (await page.CodesAsync())[1]);
        Assert.Empty(site.Host.Missed);
    }

    [BrowserFact]
    public async Task A_check_shows_only_its_first_line_until_it_is_asked_for_entered_or_changed()
    {
        await using Published site = await Published.OfAsync(chromium, "# Essai", "// Exercice 7.1\n1\n2", "// Vérification 7.1\n1\n2");
        LivePage page = await site.OpenWithoutEngineAsync();
        string check = LivePage.Cell(3);
        Task<int> LinesHiddenAsync() => page.Page.EvaluateExpressionAsync<int>(
            "Math.round([...document.querySelectorAll('.cm-editor, textarea')].map(box => box.offsetHeight).reduce((a, b) => a - b) / 22)");

        Assert.Equal(2, await LinesHiddenAsync());
        await page.PressAsync("Voir le code", check);
        Assert.Equal(0, await LinesHiddenAsync());
        await page.PressAsync("Replier le code", check);
        Assert.Equal(2, await LinesHiddenAsync());
        await page.WriteAsync(check, "// Vérification 7.1\n3\n4");
        Assert.Equal(0, await LinesHiddenAsync());
        await page.ReloadAsync();
        Assert.Equal(0, await LinesHiddenAsync());
    }

    [EditorFact]
    public async Task At_no_width_does_a_full_stop_leave_its_formula_which_can_still_break()
    {
        await using Published site = await Published.OfAsync(chromium, "# Essai\n\nOn trouve alors que $a + b + c + d = e + f + g + h$.");
        await using Tab tab = await chromium.OpenAsync(new Uri(site.Course[$"www/{Published.Page}"]).AbsoluteUri);

        Assert.Contains("se lit seulement", await new LivePage(tab.Page).TextAsync("main"), StringComparison.Ordinal);
        Assert.Empty(await tab.Page.EvaluateFunctionAsync<int[]>("""
            () => {
              const line = document.querySelector('.math').closest('p'), last = [...line.querySelectorAll('.katex-html .mord')].at(-1);
              const texts = document.createTreeWalker(line, NodeFilter.SHOW_TEXT), stop = document.createRange();
              stop.selectNode(texts.lastChild());
              return Array.from({ length: 400 }, (_, i) => 100 + i).filter(width => {
                line.style.width = `${width}px`;
                return stop.getBoundingClientRect().left < last.getBoundingClientRect().left || line.scrollWidth > width + 1;
              });
            }
            """));
    }
}
