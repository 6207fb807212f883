using System.Collections.Concurrent;
using PuppeteerSharp;

namespace Simulation.Course.Tests;

/// <summary>A page of a served site, used as a student uses it. A cell is given by a CSS selector.</summary>
internal sealed class LivePage(IPage page)
{
    private static readonly WaitForFunctionOptions Polling = new() { PollingInterval = 50 };

    public IPage Page => page;

    /// <summary>Uncaught errors, and requests to another origin.</summary>
    public ConcurrentQueue<string> Faults { get; } = new();

    public static string Cell(int number) => $"[data-cell='{number}']";

    /// <summary><paramref name="before"/> is a script that runs ahead of the page's own.</summary>
    public static async Task<LivePage> OpenAsync(IBrowserContext profile, string address, string? before = null)
    {
        var live = new LivePage(await profile.NewPageAsync());
        string origin = new Uri(address).GetLeftPart(UriPartial.Authority) + "/";
        live.Page.DefaultTimeout = (int)Headless.Patience.TotalMilliseconds;
        live.Page.PageError += (_, error) => live.Faults.Enqueue(error.Message);
        live.Page.Request += (_, sent) =>
        {
            if (sent.Request.Url.StartsWith("http", StringComparison.Ordinal) && !sent.Request.Url.StartsWith(origin, StringComparison.Ordinal))
            {
                live.Faults.Enqueue(sent.Request.Url);
            }
        };
        await live.Page.SetViewportAsync(new ViewPortOptions { Width = 1100, Height = 1000 });
        await live.Page.EvaluateExpressionOnNewDocumentAsync(before ?? "0");
        await live.GoAsync(address);
        return live;
    }

    /// <summary>Waits for the page's scripts, but not for the engine.</summary>
    public async Task GoAsync(string address)
    {
        await page.GoToAsync(address);
        await WaitAsync("document.querySelector('#notebook') ? document.querySelector('.toolbar') : document.querySelector('html.live .offline')");
    }

    public Task ReloadAsync() => GoAsync(page.Url);

    public Task WaitAsync(string condition) => page.WaitForFunctionAsync($"() => !!({condition})", Polling);

    public Task IdleAsync() => WaitAsync(
        "document.querySelector('[data-engine=ready], [data-engine=failed]') && !document.querySelector('[data-state=queued], [data-state=running]')");

    public Task PressAsync(string label, string within = "body") => page.EvaluateFunctionAsync(
        "(label, within) => [...document.querySelector(within).querySelectorAll('button')].find(b => b.textContent == label && !b.hidden).click()",
        label, within);

    /// <summary>Selects all of a cell's code and pastes over it.</summary>
    public async Task WriteAsync(string cell, string code)
    {
        await page.BringToFrontAsync();
        await page.FocusAsync($"{cell} [role=textbox]");
        await ChordAsync("Control", "a");
        await page.Keyboard.SendCharacterAsync(code);
    }

    public async Task ChordAsync(string modifier, string key)
    {
        await page.Keyboard.DownAsync(modifier);
        await page.Keyboard.PressAsync(key);
        await page.Keyboard.UpAsync(modifier);
    }

    /// <summary>Returns the text of the cell's outputs.</summary>
    public async Task<string> RunAsync(string cell, string? code = null)
    {
        if (code is not null)
        {
            await WriteAsync(cell, code);
        }

        await PressAsync("Exécuter", cell);
        await IdleAsync();
        return await TextAsync($"{cell} .outputs");
    }

    public Task<string> TextAsync(string selector) => page.EvaluateFunctionAsync<string>("s => document.querySelector(s).innerText", selector);

    /// <summary>An attribute of each element that a selector finds.</summary>
    public Task<string[]> AllAsync(string selector, string attribute) =>
        page.EvaluateFunctionAsync<string[]>("(s, a) => [...document.querySelectorAll(s)].map(e => e.getAttribute(a))", selector, attribute);

    /// <summary>The code of every cell, in order. CodeMirror draws only the lines in sight, so it is asked.</summary>
    public Task<string[]> CodesAsync() => page.EvaluateFunctionAsync<string[]>("""
        () => Promise.all([...document.querySelectorAll('[data-cell] [role=textbox]')].map(async box =>
          box.value ?? (await import('@codemirror/view')).EditorView.findFromDOM(box).state.doc.toString()))
        """);

    public async Task ChooseFileAsync(string label, string file) =>
        await (await page.QuerySelectorAsync($"input[aria-label='{label}']")).UploadFileAsync(file);

    /// <summary>Waits for a message that holds these words.</summary>
    public Task NoticeAsync(string words) =>
        page.WaitForFunctionAsync("words => document.querySelector('.notices').textContent.includes(words)", Polling, words);

    /// <summary>Does what starts a download, and returns the file that the browser then writes into an empty folder.</summary>
    public async Task<string> SaveAsync(string folder, Func<Task> start)
    {
        await page.Client.SendAsync(
            "Browser.setDownloadBehavior",
            new { behavior = "allow", downloadPath = Directory.CreateDirectory(folder).FullName, browserContextId = page.BrowserContext.Id });
        await start();
        using var patience = new CancellationTokenSource(Headless.Patience);
        for (; ; await Task.Delay(50, patience.Token))
        {
            if (Directory.GetFiles(folder) is [var file] && Path.GetExtension(file) != ".crdownload" && Path.GetFileName(file)[0] != '.')
            {
                return file;
            }
        }
    }
}
