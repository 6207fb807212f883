namespace Simulation.Course.Tests;

/// <summary>What the page says of a cell is true of its present text, and of the files as they now are.</summary>
public sealed class RunningTests(Chromium chromium) : IClassFixture<Chromium>
{
    private const string Wrong = "// Exercice 7.1\ndouble Tirer(Rng alea) => alea.Uniform();";

    private static readonly string Draft = LivePage.Cell(3), Answer = LivePage.Cell(5), Check = LivePage.Cell(6);
    private static readonly string[] Cells = [.. Sample.Cells[..2], "1", .. Sample.Cells[2..5]];

    [BrowserFact]
    public async Task Verdicts_follow_their_answer_and_a_cell_is_found_stopped_mended_and_kept_from_flooding()
    {
        await using Published site = await Published.OfAsync(chromium, Cells);
        LivePage index = await site.OpenAsync("index.html"), page = await site.OpenAsync();
        Task IndexSaysAsync(string status) =>
            index.WaitAsync($"document.querySelector('[data-exercise][data-status={status}]')");
        async Task<bool> IsOutOfDateAsync() =>
            (await page.TextAsync(Check)).Contains("Ce verdict est périmé", StringComparison.Ordinal);

        await page.WriteAsync(Answer, Sample.Solution1);
        Assert.Contains("Juste", await page.RunAsync(Check), StringComparison.Ordinal);
        await IndexSaysAsync("right");
        Assert.False(await IsOutOfDateAsync());
        await page.WriteAsync(Answer, Wrong);
        Assert.True(await IsOutOfDateAsync());
        await IndexSaysAsync("stale");
        await page.WriteAsync(Answer, Sample.Solution1);
        Assert.False(await IsOutOfDateAsync());

        // The check waits behind an endless cell.
        await page.WriteAsync(Draft, "// sans fin\nwhile (true) { }");
        await page.PressAsync("Exécuter", Check);
        await page.WaitAsync($"document.querySelector(\"{Draft}[data-state=running]\")");
        Assert.Contains("En attente de « // sans fin »", await page.TextAsync(Check), StringComparison.Ordinal);
        await page.PressAsync("« // sans fin »", ".toolbar");
        await page.WaitAsync($"document.activeElement.matches(\"{Draft} .stop\")");
        await page.Page.Keyboard.PressAsync("Enter");
        await page.IdleAsync();
        Assert.Equal(["stopped"], await page.AllAsync(Draft, "data-state"));

        // The answer is spoilt while the check waits.
        await page.WriteAsync(Draft, "await Task.Delay(300);");
        await page.Page.EvaluateFunctionAsync("""
            (check, answer) => {
              document.querySelector(`${check} .run`).click();
              document.querySelector(`${answer} [role=textbox]`).focus();
              document.execCommand('selectAll');
              document.execCommand('insertText', false, 'double Tirer(Rng alea) => 1;');
            }
            """, Check, Answer);
        await page.IdleAsync();
        Assert.DoesNotContain("Juste", await page.TextAsync(Check), StringComparison.Ordinal);

        // A right version that was set aside runs, and is not what the check judges.
        await page.WriteAsync(Answer, Sample.Solution1);
        await page.PressAsync("Rétablir l'original", Answer);
        await page.RunAsync(Answer, Wrong);
        await page.PressAsync("Annuler", ".notices");
        await page.RunAsync("[data-kind=aside]");
        Assert.Contains("Faux", await page.RunAsync(Check), StringComparison.Ordinal);

        await page.WriteAsync(Answer, Sample.Solution1);
        await page.RunAsync(Check);
        await MendAsync(page);
        await DrawInALoopAsync(page);

        await site.PublishAsync([.. Cells.Select(cell => cell.Replace("7.1", "8.4", StringComparison.Ordinal))],
            file: "notebooks/08-essai.ipynb");
        await index.ReloadAsync();
        Assert.Equal(["8.4"], await index.AllAsync("[data-status=right]", "data-exercise"));
        page = await site.OpenWithoutEngineAsync("08-essai.html");
        Assert.Contains("Juste", await page.TextAsync(Check), StringComparison.Ordinal);
        await page.PressAsync("Rétablir l'original", Answer);
        Assert.True(await IsOutOfDateAsync());
        await IndexSaysAsync("todo");
    }

    [BrowserFact]
    public async Task A_cell_reads_the_file_that_was_last_added_under_its_name_in_any_tab()
    {
        await using Published site = await Published.OfAsync(chromium, "# Essai", Cell.SetUpLine, "1", "2");
        LivePage other = await site.OpenWithoutEngineAsync(), page = await site.OpenAsync();
        string reader = LivePage.Cell(4);
        await page.IdleAsync();

        await other.AddDataAsync(site.Course.Write("notes.csv", "un"));
        Assert.Equal("un", await page.RunAsync(reader, "File.ReadAllText(\"donnees/notes.csv\")"));
        Assert.Contains(
            "notes-ancien.csv", await other.AddDataAsync(site.Course.Write("notes.csv", "deux")),
                StringComparison.Ordinal);
        await page.WaitAsync($"document.querySelector(\"{reader}.stale\")");
        Assert.Equal("deux", await page.RunAsync(reader));
        Assert.Equal("un", await page.RunAsync(Draft, "File.ReadAllText(\"donnees/notes-ancien.csv\")"));

        // As chapter 12 does with its workbook, which is written only if it is not there.
        await page.RunAsync(Draft, "if (!File.Exists(\"livre.txt\")) File.WriteAllText(\"livre.txt\", \"écrit\");");
        await page.RunAsync(Draft);
        Assert.Equal(["livre.txt"], await page.AllAsync($"{Draft} a", "download"));
        await page.AddDataAsync(site.Course.Write("livre (1).txt", "corrigé"));
        Assert.Equal("corrigé", await page.RunAsync(reader, "File.ReadAllText(\"livre.txt\")"));
        Assert.Empty(await page.AllAsync($"{Draft} a", "download"));
        await page.DataFilesAsync();
        await page.PressAsync("Retirer", ".menu li:last-child");
        await page.NoticeAsync("livre.txt est retiré");
        Assert.Equal("écrit", await page.RunAsync(reader));

        site.Course.Write($"www/{SiteWriter.DataFolder}/notes.csv", "du cours");
        SiteManifest.Write(site.Course["www"]);
        await page.ReloadAsync();
        Assert.Matches("(?s)^deux.*le cours en a un du même nom",
            await page.RunAsync(reader, "File.ReadAllText(\"donnees/notes.csv\")"));
    }

    private static async Task MendAsync(LivePage page)
    {
        const string Slip = "#!csharp\ndouble x = 3;\nx**2 < 10 && \"&amp;\" != \"\"";
        await page.RunAsync(Draft, Slip);
        await page.PressAsync("Appliquer", Draft);
        Assert.Equal(Slip.Replace("x**2", "Math.Pow(x, 2)", StringComparison.Ordinal), (await page.CodesAsync())[1]);
        await page.PressAsync("Annuler", Draft);
        Assert.Equal(Slip, (await page.CodesAsync())[1]);
        await page.WriteAsync(Draft, "// depuis");
        await page.PressAsync("Appliquer", Draft);
        Assert.Equal("// depuis", (await page.CodesAsync())[1]);
    }

    private static async Task DrawInALoopAsync(LivePage page)
    {
        // Drawing is counted and not done, and takes no time, so only the page's own bound holds it back.
        await page.Page.EvaluateExpressionAsync("""
            simulationPlotly.then(() => {
              window.drawn = 0;
              window.simulationDraw = Plotly.newPlot = async chart => { drawn++; chart.style.height = '400px'; };
            })
            """);
        await page.RunAsync(
            Draft, "for (int i = 0; i < 40; i++) display(HTML(\"<div class='simulation-chart'>{}</div>\"));");
        Assert.InRange(await page.Page.EvaluateExpressionAsync<int>("drawn"), 1, 12);
        await page.Page.EvaluateExpressionAsync(
            "[...document.querySelectorAll('.simulation-chart')].at(-1).scrollIntoView()");
        await page.WaitAsync("![...document.querySelectorAll('.simulation-chart')].at(-1).matches('.undrawn')");
    }
}
