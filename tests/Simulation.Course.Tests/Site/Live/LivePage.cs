using System.Collections.Concurrent;
using PuppeteerSharp;

namespace Simulation.Course.Tests;

/// <summary>A page of a served site, used as a student uses it. A cell is given by a CSS selector.</summary>
internal sealed class LivePage(IPage page)
{
    public const string IsKept = """
        await (async () => {
          const page = location.href.replace(/content\/\d+/, 'content/-');
          const find = path => caches.match(new URL(path, page));
          const site = await find('engine/started.json') && await (await find('site.json'))?.json();
          return !!site && (await Promise.all([page, ...site.assets].map(find))).every(Boolean);
        })()
        """;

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

    /// <summary>Waits until this chapter and its engine are kept for use offline.</summary>
    public Task KeptAsync() => page.WaitForFunctionAsync($"async () => {IsKept}", Polling);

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

    /// <summary>Presses a button that downloads, and returns the file.</summary>
    public Task<string> DownloadAsync(string under, string label = "Télécharger") =>
        SaveAsync(Path.Combine(under, $"{Guid.NewGuid()}"), () => PressAsync(label));

    /// <summary>Gives a file to a button that asks for one, and returns what the page then says.</summary>
    public async Task<string> LoadAsync(string file, string label = "Charger un notebook…", string topic = "load")
    {
        await page.EvaluateExpressionAsync($"document.querySelector('[data-topic={topic}]')?.remove()");
        await ChooseFileAsync(label, file);
        await WaitAsync($"document.querySelector('[data-topic={topic}]')");
        return await TextAsync($"[data-topic={topic}]");
    }

    public Task<string> AddDataAsync(string file) => LoadAsync(file, "Ajouter un fichier de données…", "data");

    /// <summary>Each cell that is not as the course has it, as "kind: code".</summary>
    public async Task<string[]> WorkAsync()
    {
        string[] kinds = await page.EvaluateExpressionAsync<string[]>("""
            [...document.querySelectorAll('[data-cell]')].map(cell => [...cell.querySelectorAll('.controls button')]
              .some(button => button.hidden && button.textContent.startsWith('Rétablir')) ? '' : cell.dataset.kind)
            """);
        return [.. kinds.Zip(await CodesAsync()).Where(cell => cell.First != "")
            .Select(cell => $"{cell.First}: {cell.Second}")];
    }

    /// <summary>The student's data files, as the menu lists them.</summary>
    public async Task<string[]> DataFilesAsync()
    {
        await page.EvaluateExpressionAsync(
            "document.querySelector('.menu ul').replaceChildren();"
            + "document.querySelector('.toolbar details').open = true");
        await WaitAsync("document.querySelector('.menu li')");
        await page.EvaluateExpressionAsync("document.querySelector('.toolbar details').open = false");
        return await page.EvaluateExpressionAsync<string[]>(
            "[...document.querySelectorAll('.menu code')].map(path => path.textContent)");
    }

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
        return await DownloadedAsync(folder);
    }

    public static async Task<string> DownloadedAsync(string folder)
    {
        using var patience = new CancellationTokenSource(Headless.Patience);
        for (; ; await Task.Delay(50, patience.Token))
        {
            if (Directory.GetFiles(folder) is [var file] && Path.GetExtension(file) is not (".crdownload" or ".part")
                && Path.GetFileName(file)[0] != '.' && new FileInfo(file).Length > 0)
            {
                return file;
            }
        }
    }
}
