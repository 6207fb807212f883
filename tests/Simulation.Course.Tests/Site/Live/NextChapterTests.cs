namespace Simulation.Course.Tests;

/// <summary>An engine that goes from one page to the next is as good as a new one, or is replaced.</summary>
public sealed class NextChapterTests(Chromium chromium) : IClassFixture<Chromium>
{
    private const string Next = "08-suite.html", Draw = "new Rng(seed: 1).Uniform() + \" \" + 0.5";

    // Counts the cells that the engine has ever loaded. It uses reflection, so that engine serves no further page.
    private const string Age = "AppDomain.CurrentDomain.GetAssemblies().Count(a => a.FullName.StartsWith(\"Cell\"))";

    private static readonly string Draft = LivePage.Cell(3);
    private static readonly string[] Cells = ["# Essai", Cell.SetUpLine, "1"];

    [BrowserFact]
    public async Task The_next_chapter_gets_a_warm_engine_and_nothing_that_the_last_one_left()
    {
        await using Published site = await PublishAsync();
        LivePage page = await site.OpenAsync();
        string drawn = await page.RunAsync(Draft, Draw);
        await page.AddDataAsync(site.Course.Write("notes.csv", "4\n5"));
        for (int i = 0; i < 10; i++)
        {
            await page.RunAsync(Draft, $"var reste = {i};");
        }

        await page.GoAsync(site.Host.Address + Next);
        Assert.Contains("CS0103", await page.RunAsync(Draft, "reste"), StringComparison.Ordinal);
        Assert.Equal(drawn, await page.RunAsync(Draft, Draw));
        Assert.Equal("4\n5", await page.RunAsync(Draft, "System.IO.File.ReadAllText(\"donnees/notes.csv\")"));
        Assert.InRange(await AgeAsync(page), 12, 30);

        await page.RunAsync(Draft,
            "System.Globalization.CultureInfo.DefaultThreadCurrentCulture = new(\"en-US\"); var reste = 1;");
        await page.GoAsync(site.Host.Address + Published.Page);
        Assert.Equal(drawn, await page.RunAsync(Draft, Draw));
        Assert.InRange(await AgeAsync(page), 1, 6);
        Assert.Empty(page.Faults);
    }

    [BrowserFact]
    public async Task A_cell_left_running_the_back_button_and_a_second_tab_spoil_no_page()
    {
        await using Published site = await PublishAsync();
        LivePage page = await site.OpenAsync();
        foreach (string endless in new[] { "while (true) { }", "System.Threading.Thread.Sleep(20_000);" })
        {
            await page.RunAsync(Draft, "1");
            await page.WriteAsync(Draft, endless);
            await page.PressAsync("Exécuter", Draft);
            await page.WaitAsync($"document.querySelector(\"{Draft}[data-state=running]\")");
            await page.GoAsync(site.Host.Address + Next);
            Assert.Equal("42", await page.RunAsync(Draft, "var mien = 42; mien"));

            await page.Page.EvaluateExpressionAsync("history.back()");
            await page.WaitAsync($"location.href.endsWith('{Published.Page}') && document.querySelector('.toolbar')");
            Assert.Contains("CS0103", await page.RunAsync(Draft, "mien"), StringComparison.Ordinal);
        }

        await page.RunAsync(Draft, "var mien = 1;");
        LivePage other = await site.OpenAsync(Next);
        Assert.Equal("2", await other.RunAsync(Draft, "var mien = 2; mien"));
        Assert.Equal("1", await page.RunAsync(Draft, "mien"));
    }

    private static async Task<int> AgeAsync(LivePage page) =>
        int.Parse(await page.RunAsync(Draft, Age), System.Globalization.CultureInfo.InvariantCulture);

    private async Task<Published> PublishAsync()
    {
        Published site = await Published.OfAsync(chromium, Cells);
        Chapter Write(string file, string[] cells) => Chapter.Load(site.Course.WriteNotebook(file, cells));
        Chapter[] chapters = [Write(Sample.File, Cells), Write("notebooks/08-suite.ipynb", ["# Suite", Cells[1], "2"])];
        await SiteWriter.WriteAsync(
            Checkout.Course, site.Host.Folder, [.. chapters.Select(one => new ChapterRun(one, []))], false, default);
        return site;
    }
}
