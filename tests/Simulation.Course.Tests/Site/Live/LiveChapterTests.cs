namespace Simulation.Course.Tests;

/// <summary>
/// Every chapter in the browser's engine, one after the other in a tab, so most get the engine of the one before.
/// Two classes share them, so that both cores work.
/// </summary>
public abstract class LiveChapterTests(LiveChapterTests.Visit visit) : IClassFixture<LiveChapterTests.Visit>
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
        Published site = visit.Site ??= await Published.StartAsync(visit.Chromium, new Scratch());
        StaticHost host = site.Host;
        await Published.WriteAsync(edition.Run, host.Folder, solutions: false);
        await (visit.Page?.GoAsync($"{host.Address}{name}.html") ?? Task.CompletedTask);
        LivePage page = visit.Page ??= await site.OpenAsync($"{name}.html", CountingPlotly);
        bool writesWorkbook =
            edition.Run.Results.Any(ran => ran.Cell.Source.Contains("Spreadsheet.Write", StringComparison.Ordinal));
        bool isFitForNext = false;
        try
        {
            Assert.Equal(SetUpText(edition), await page.RunAsync(LivePage.Cell(edition.Run.Results[0].Cell.Number)));
            await page.KeptAsync();
            Assert.DoesNotContain(host.Sent, IsForWorkbooks);
            string[] atStart = host.EngineFiles;
            await page.RunAsync(LivePage.Cell(edition.Run.Results[1].Cell.Number));
            Assert.InRange(SentFor(name, host), MaxSent / 2, MaxSent);
            await AnswerAsync(page, edition.Run.Chapter);

            await page.RunAsync(LivePage.Cell(edition.Run.Results[^1].Cell.Number));
            Assert.Equal("", await page.Page.EvaluateExpressionAsync<string>(
                "[...document.querySelectorAll('[data-cell]:is(:not([data-state=done]), :has([data-remark]))')].map(cell => cell.innerText).join()"));
            Assert.InRange((await page.AllAsync("[data-traces]", "data-traces")).Count(traces => traces != "0"), edition.Run.Charts.Count(), 99);
            Assert.Equal(writesWorkbook, host.Sent.Any(IsForWorkbooks));
            Assert.Empty(writesWorkbook ? [] : host.EngineFiles.Except(atStart));
            Assert.Empty(host.Missed);
            Assert.DoesNotContain(page.Faults, fault => Needs.InCi || !fault.StartsWith(Assets.OnlineKatex, StringComparison.Ordinal));

            // The workbook's files, once in the cache, would hide a later chapter's need of them.
            isFitForNext = !writesWorkbook;
        }
        finally
        {
            await (isFitForNext ? Task.CompletedTask : visit.EndAsync());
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

    /// <summary>As in a first visit: each file once, and no page of the chapters that this tab had before.</summary>
    private static long SentFor(string name, StaticHost host) => host.Sent.DistinctBy(file => file.Path)
        .ExceptBy(Checkout.Course.ChapterFiles.Select(Layout.PageOf).Except([$"{name}.html"]), file => file.Path)
        .Sum(file => file.Size);

    public sealed class Visit : IAsyncLifetime
    {
        internal Chromium Chromium { get; } = new();

        internal Published? Site { get; set; }

        internal LivePage? Page { get; set; }

        public Task InitializeAsync() => Task.CompletedTask;

        public async Task DisposeAsync()
        {
            await EndAsync();
            await Chromium.DisposeAsync();
        }

        internal async Task EndAsync()
        {
            Published? site = Site;
            (Site, Page) = (null, null);
            await (site?.DisposeAsync() ?? ValueTask.CompletedTask);
        }
    }
}

public sealed class EvenLiveChapterTests(LiveChapterTests.Visit visit) : LiveChapterTests(visit)
{
    public static TheoryData<string> Chapters => Half(0);

    [BrowserTheory]
    [MemberData(nameof(Chapters))]
    public Task Every_cell_runs_and_each_check_goes_from_not_done_to_right(string name) => WorkThroughAsync(name);
}

public sealed class OddLiveChapterTests(LiveChapterTests.Visit visit) : LiveChapterTests(visit)
{
    public static TheoryData<string> Chapters => Half(1);

    [BrowserTheory]
    [MemberData(nameof(Chapters))]
    public Task Every_cell_runs_and_each_check_goes_from_not_done_to_right(string name) => WorkThroughAsync(name);
}
