using System.Diagnostics;
using PuppeteerSharp;
using Simulation.Course;
using Simulation.Course.Tests;

namespace Simulation.Benchmarks;

/// <summary>How long a student waits on the site, in Chromium, beside the kernel. Each chapter is a first visit, to a host on loopback.</summary>
internal static class BrowserLatency
{
    private static readonly CourseFolder Course = CourseFolder.Find();
    private static readonly string Site = Path.Combine(Course.Artifacts, "benchmark-site");

    public static async Task StartAsync()
    {
        KernelTool tool = await KernelTool.EnsureAsync(Course, Console.Out, default);
        await Library.BuildAsync(Course, tool, Console.Out, default);
        Chapter[] chapters = [.. Course.Select(["4", "5"]).Select(Chapter.Load)];
        ChapterRun[] runs = await Task.WhenAll(
            chapters.Select(chapter => ChapterRun.RunAsync(chapter, tool, Headless.Patience, (_, _) => { }, default)));
        await WriteAsync(runs);
        await BrowserStart.RunAsync(Course, new OwnSite(Site, chapters));
    }

    public static async Task ChaptersAsync(string[] names)
    {
        KernelTool tool = await KernelTool.EnsureAsync(Course, Console.Out, default);
        await Library.BuildAsync(Course, tool, Console.Out, default);
        Console.WriteLine("| chapter | first result: kernel | browser | whole chapter: kernel | browser | ratio | MB sent |");
        await using IBrowser browser = await Headless.LaunchAsync();
        foreach (Chapter chapter in Course.Select(names).Select(Chapter.Load))
        {
            // The first result is that of the cell after the set-up line.
            Cell first = chapter.Cells.First(cell => cell is { IsCode: true, IsSetUp: false });
            double kernelFirst = 0, kernelAll = 0;
            var clock = Stopwatch.StartNew();
            ChapterRun run = await ChapterRun.RunAsync(
                chapter, tool, Headless.Patience, (cell, _) => (kernelFirst, kernelAll) = (cell == first ? Now() : kernelFirst, Now()), default);

            await using StaticHost host = await PublishAsync(run);
            IBrowserContext profile = await browser.CreateBrowserContextAsync();
            clock.Restart();
            LivePage page = await LivePage.OpenAsync(profile, host.Address + Layout.PageOf(chapter.File));
            await page.PressAsync("Tout exécuter");
            await page.WaitAsync($"document.querySelector(\"{LivePage.Cell(first.Number)}:is([data-state=done], [data-state=failed])\")");
            (double browserFirst, long sent) = (Now(), host.Sent.Sum(file => file.Size));
            await page.IdleAsync();
            double browserAll = Now();
            string fault = (await page.AllAsync("[data-cell]:not([data-state=done])", "id")).Length > 0 ? " FAILED" : "";
            Console.WriteLine(FormattableString.Invariant(
                $"| {chapter.Name[..2]} | {kernelFirst:F1} | {browserFirst:F1} | {kernelAll:F1} | {browserAll:F1} | {browserAll / kernelAll:F1} | {sent / 1e6:F1} |{fault}"));
            await profile.CloseAsync();

            double Now() => clock.Elapsed.TotalSeconds;
        }
    }

    public static async Task DrawsAsync()
    {
        Chapter chapter = Chapter.Load(Course.ChapterFiles[0]);
        await using StaticHost host = await PublishAsync(new ChapterRun(chapter, []));
        await using IBrowser browser = await Headless.LaunchAsync();
        LivePage page = await LivePage.OpenAsync(browser.DefaultContext, host.Address + Layout.PageOf(chapter.File));
        string contests = await File.ReadAllTextAsync(Path.Combine(AppContext.BaseDirectory, "Browser", "draws.csx"));
        Console.WriteLine("| law | Fill | textbook loop | gain |");
        Console.WriteLine(await page.RunAsync(LivePage.Cell(chapter.Cells.First(cell => cell.IsCode).Number), contests));
    }

    private static async Task<StaticHost> PublishAsync(ChapterRun run)
    {
        await WriteAsync([run]);
        return await StaticHost.StartAsync(Site);
    }

    private static async Task WriteAsync(ChapterRun[] runs)
    {
        await SiteWriter.WriteAsync(Course, Directory.CreateDirectory(Site).FullName, runs, solutions: false, default);
        await EngineWriter.WriteAsync(Course, Site, Console.Out, default);
    }
}
