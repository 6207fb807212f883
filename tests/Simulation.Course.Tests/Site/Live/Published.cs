using PuppeteerSharp;

namespace Simulation.Course.Tests;

/// <summary>A small course on a host, and a student's browser profile. Its pages are written without a kernel, so they hold no output.</summary>
internal sealed class Published(Scratch course, StaticHost host, IBrowserContext profile) : IAsyncDisposable
{
    public const string Page = "07-essai.html";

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

    public async Task PublishAsync(string[] cells, string under = "", string file = Sample.File)
    {
        // The checkout's own cache of npm and of the engine serves every test.
        var run = new ChapterRun(Chapter.Load(course.WriteNotebook(file, cells)), []);
        string site = Directory.CreateDirectory(course[$"www/{under}"]).FullName;
        await SiteWriter.WriteAsync(Checkout.Course, site, [run], solutions: false, default);
        await EngineWriter.WriteAsync(Checkout.Course, site, TextWriter.Null, default);
    }

    public Task<LivePage> OpenAsync(string page = Page, string? before = null) => LivePage.OpenAsync(profile, host.Address + page, before);

    /// <summary>For a test that runs no cell: the page gets a worker that never answers, and spares the engine's start.</summary>
    public Task<LivePage> OpenWithoutEngineAsync(string page = Page, string before = "") =>
        OpenAsync(page, "window.Worker = class extends EventTarget { postMessage() {} terminate() {} };" + before);

    public async ValueTask DisposeAsync()
    {
        await profile.CloseAsync();
        await host.DisposeAsync();
        course.Dispose();
    }
}
