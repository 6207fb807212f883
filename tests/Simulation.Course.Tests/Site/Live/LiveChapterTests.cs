using PuppeteerSharp;

namespace Simulation.Course.Tests;

/// <summary>Every chapter in the browser's engine. Two classes share them, so that both cores work.</summary>
public abstract class LiveChapterTests(Chromium chromium) : IClassFixture<Chromium>
{
    private const long MaxSent = 22_000_000;

    // Other tests watch Plotly draw. Here it only counts, since drawing would take longer than the cells.
    private const string CountingPlotly = """
        window.Plotly = { newPlot: (chart, figure) => chart.dataset.traces = figure.data.length, purge() {} };
        Object.defineProperty(window, 'Plotly', { writable: false });
        """;

    protected static TheoryData<string> Half(int parity) =>
        [.. Checkout.Course.ChapterFiles.Where((_, i) => i % 2 == parity).Select(file => Path.GetFileNameWithoutExtension(file))];

    /// <summary>From top to bottom as a student goes: each check is run on the skeleton, then on the solution.</summary>
    protected async Task WorkThroughAsync(string name)
    {
        Edition edition = await Editions.OfAsync(name);
        using var folder = new Scratch();
        await SiteWriter.WriteAsync(Checkout.Course, folder.Root, [edition.Run], solutions: false, default);
        await EngineWriter.WriteAsync(Checkout.Course, folder.Root, TextWriter.Null, default);
        await using StaticHost host = await StaticHost.StartAsync(folder.Root);
        IBrowserContext profile = await chromium.NewProfileAsync();
        try
        {
            LivePage page = await LivePage.OpenAsync(profile, $"{host.Address}{name}.html", CountingPlotly);
            Assert.Equal(SetUpText(edition), await page.RunAsync(LivePage.Cell(edition.Run.Results[0].Cell.Number)));
            Assert.DoesNotContain(host.Sent, IsForWorkbooks);
            string[] atStart = host.EngineFiles;
            await page.RunAsync(LivePage.Cell(edition.Run.Results[1].Cell.Number));
            Assert.InRange(host.Sent.Sum(file => file.Size), MaxSent / 2, MaxSent);
            await AnswerAsync(page, edition.Run.Chapter);

            await page.RunAsync(LivePage.Cell(edition.Run.Results[^1].Cell.Number));
            Assert.Equal("", await page.Page.EvaluateExpressionAsync<string>(
                "[...document.querySelectorAll('[data-cell]:is(:not([data-state=done]), :has([data-remark]))')].map(cell => cell.innerText).join()"));
            Assert.InRange((await page.AllAsync("[data-traces]", "data-traces")).Count(traces => traces != "0"), edition.Run.Charts.Count(), 99);
            bool writesWorkbook = edition.Run.Results.Any(ran => ran.Cell.Source.Contains("Spreadsheet.Write", StringComparison.Ordinal));
            Assert.Equal(writesWorkbook, host.Sent.Any(IsForWorkbooks));
            Assert.Empty(writesWorkbook ? [] : host.EngineFiles.Except(atStart));
            Assert.Empty(host.Missed);
            Assert.DoesNotContain(page.Faults, fault => Needs.InCi || !fault.StartsWith(Assets.OnlineKatex, StringComparison.Ordinal));
        }
        finally
        {
            await profile.CloseAsync();
        }
    }

    private static string SetUpText(Edition edition) => edition.Run.Results[0].Result.Outputs[^1][Output.Text]!;

    private static bool IsForWorkbooks((string Path, long Size) file) => file.Path.Contains("OpenXml", StringComparison.Ordinal);

    private static async Task AnswerAsync(LivePage page, Chapter chapter)
    {
        Assert.NotEmpty(chapter.Checks);
        foreach (Cell check in chapter.Checks)
        {
            async Task ExpectAsync(string verdict)
            {
                string shown = await page.RunAsync(LivePage.Cell(check.Number));
                string[] given = await page.AllAsync($"{LivePage.Cell(check.Number)} [data-verdict]", "data-verdict");
                Assert.True(given.LastOrDefault() == verdict, $"{check.CheckOf} should be \"{verdict}\": {shown}");
            }

            await ExpectAsync("todo");
            Cell solution = chapter.WithSolutions().Cells.Single(cell => cell.AnswerOf == check.CheckOf);
            await page.WriteAsync(LivePage.Cell(solution.Number), solution.Source);
            await ExpectAsync("right");
        }
    }
}

public sealed class EvenLiveChapterTests(Chromium chromium) : LiveChapterTests(chromium)
{
    public static TheoryData<string> Chapters => Half(0);

    [BrowserTheory]
    [MemberData(nameof(Chapters))]
    public Task Every_cell_runs_and_each_check_goes_from_not_done_to_right(string name) => WorkThroughAsync(name);
}

public sealed class OddLiveChapterTests(Chromium chromium) : LiveChapterTests(chromium)
{
    public static TheoryData<string> Chapters => Half(1);

    [BrowserTheory]
    [MemberData(nameof(Chapters))]
    public Task Every_cell_runs_and_each_check_goes_from_not_done_to_right(string name) => WorkThroughAsync(name);
}
