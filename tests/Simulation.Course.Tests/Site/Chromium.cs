using PuppeteerSharp;

namespace Simulation.Course.Tests;

/// <summary>A headless browser that reaches nothing but files, and the addresses that a test answers itself.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private readonly Lazy<Task<IBrowser>> browser = new(Headless.LaunchAsync);

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        if (browser.IsValueCreated)
        {
            await (await browser.Value).DisposeAsync();
        }
    }

    /// <summary>With its own storage and caches, and free to reach a host of the test's.</summary>
    internal async Task<IBrowserContext> NewProfileAsync() => await (await browser.Value).CreateBrowserContextAsync();

    internal async Task<Tab> OpenAsync(string url, Dictionary<string, string>? served = null)
    {
        var tab = new Tab(await (await browser.Value).NewPageAsync());
        tab.Page.DefaultTimeout = (int)Checkout.Patience.TotalMilliseconds;
        tab.Page.PageError += (_, error) => tab.Errors.Enqueue(error.Message);
        await tab.Page.SetViewportAsync(new ViewPortOptions { Width = 1100, Height = 1000 });
        await tab.Page.SetRequestInterceptionAsync(true);
        tab.Page.AddRequestInterceptor(request =>
        {
            if (new Uri(request.Url).Scheme is "file" or "data" or "blob")
            {
                return request.ContinueAsync();
            }

            tab.Requests.Enqueue(request.Url);
            return served?.GetValueOrDefault(request.Url) is { } body
                ? request.RespondAsync(new ResponseData
                {
                    Body = body,
                    ContentType = request.Url.EndsWith(".js", StringComparison.Ordinal) ? "text/javascript" : "text/html; charset=utf-8",
                    Headers = new() { ["Access-Control-Allow-Origin"] = "*" },
                })
                : request.AbortAsync();
        });
        await tab.Page.GoToAsync(url);
        return tab;
    }
}
