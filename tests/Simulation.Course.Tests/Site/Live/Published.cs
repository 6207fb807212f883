using PuppeteerSharp;

namespace Simulation.Course.Tests;

/// <summary>A small course on a host, and a student's browser profile. Its pages are written without a kernel, so they hold no output.</summary>
internal sealed class Published(Scratch course, StaticHost host, IBrowserContext profile) : IAsyncDisposable
{
    public const string Page = "07-essai.html";

    /// <summary>For a test that runs no cell: a worker that never answers spares the engine's start.</summary>
    public const string NoEngine =
        NoLastingWorker + "window.Worker = class extends EventTarget { postMessage() {} terminate() {} };";

    /// <summary>As in a browser where no worker outlasts its page.</summary>
    public const string NoLastingWorker = "delete window.SharedWorker;";

    private readonly List<IBrowserContext> others = [];

    public Scratch Course => course;

    public StaticHost Host => host;

    /// <summary>Hosts the folder "www" of <paramref name="course"/>, which it then owns.</summary>
    public static async Task<Published> StartAsync(Chromium chromium, Scratch course) =>
        new(course, await StaticHost.StartAsync(course["www"]), await chromium.NewProfileAsync());

    public static async Task<Published> OfAsync(Chromium chromium, params string[] cells)
    {
        Published site = await StartAsync(chromium, new Scratch());
        await site.PublishAsync(cells);
        return site;
    }

    public async Task PublishAsync(string[] cells, string under = "", string file = Sample.File, bool solutions = false)
    {
        Chapter chapter = Chapter.Load(course.WriteNotebook(file, cells));
        await WriteAsync(solutions ? chapter.WithSolutions() : chapter, course[$"www/{under}"], solutions);
    }

    public static Task WriteAsync(Chapter chapter, string site, bool solutions) =>
        WriteAsync(new ChapterRun(chapter, []), site, solutions);

    public static async Task WriteAsync(ChapterRun run, string site, bool solutions)
    {
        // The checkout's own cache of npm and of the engine serves every test.
        Directory.CreateDirectory(site);
        await SiteWriter.WriteAsync(Checkout.Course, site, [run], solutions, default);
        if (!Directory.Exists(Path.Combine(site, EngineWriter.Folder)))
        {
            await EngineWriter.WriteAsync(Checkout.Course, site, TextWriter.Null, default);
        }
    }

    public Task<LivePage> OpenAsync(string page = Page, string? before = null) => LivePage.OpenAsync(profile, host.Address + page, before);

    public Task<LivePage> OpenWithoutEngineAsync(string page = Page, string before = "") =>
        OpenAsync(page, NoEngine + before);

    /// <summary>The same site on another machine.</summary>
    public async Task<LivePage> OpenElsewhereAsync(string page = Page)
    {
        others.Add(await profile.Browser.CreateBrowserContextAsync());
        return await LivePage.OpenAsync(others[^1], host.Address + page, NoEngine);
    }

    public async ValueTask DisposeAsync()
    {
        await Task.WhenAll(others.Append(profile).Select(one => one.CloseAsync()));
        await host.DisposeAsync();
        course.Dispose();
    }
}
