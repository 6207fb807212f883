using System.Diagnostics;
using System.Text.Json;
using WebDriverBiDi;
using WebDriverBiDi.BrowsingContext;
using WebDriverBiDi.Script;

namespace Simulation.Course.Tests;

/// <summary>
/// One tab of a headless Firefox that can reach no other machine.
/// PuppeteerSharp cannot drive it: it was built against an older WebDriverBiDi.
/// </summary>
internal sealed class Firefox(Process process) : IAsyncDisposable
{
    private readonly BiDiDriver driver = new(Headless.Patience);
    private string tab = "";

    public static string? Program { get; } = Tool.Find("firefox-esr") ?? Tool.Find("firefox");

    public static async Task<Firefox> StartAsync(string profile, string downloads)
    {
        await File.WriteAllTextAsync(Path.Combine(Directory.CreateDirectory(profile).FullName, "user.js"), $"""
            user_pref("network.dns.disabled", true);
            user_pref("network.proxy.type", 0);
            user_pref("browser.download.folderList", 2);
            user_pref("browser.download.dir", {Quoted(Directory.CreateDirectory(downloads).FullName)});
            """);
        var start = new ProcessStartInfo(
            Program ?? throw new InvalidOperationException("No Firefox was found on the PATH."),
            ["--headless", "--no-remote", "--profile", profile, "--remote-debugging-port", "0"])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        var firefox = new Firefox(Process.Start(start)!);
        try
        {
            await firefox.ConnectAsync();
            return firefox;
        }
        catch
        {
            await firefox.DisposeAsync();
            throw;
        }
    }

    public async Task GoAsync(string address)
    {
        await driver.BrowsingContext.NavigateAsync(new(tab, address) { Wait = ReadinessState.Complete });
        await WaitAsync("document.querySelector('.toolbar, .strays')");
    }

    public async Task WaitAsync(string condition)
    {
        for (var waited = Stopwatch.StartNew(); await EvaluateAsync($"!!({condition})") != "true"; await Task.Delay(50))
        {
            if (waited.Elapsed > Headless.Patience)
            {
                throw new TimeoutException($"{condition}\n{await EvaluateAsync("document.body.innerText")}");
            }
        }
    }

    public Task WaitForTextAsync(string selector, string words) =>
        WaitAsync($"document.querySelector({Quoted(selector)})?.textContent.includes({Quoted(words)})");

    public Task PressAsync(string within, string label) => EvaluateAsync($"""
        [...document.querySelectorAll({Quoted($"{within} button")})].find(b => b.textContent == {Quoted(label)}).click()
        """);

    /// <summary>Selects all of a cell's code and types over it.</summary>
    public async Task WriteAsync(string cell, string code)
    {
        await EvaluateAsync($"document.querySelector({Quoted($"{cell} [role=textbox]")}).focus()");
        await EvaluateAsync("document.execCommand('selectAll')");
        await EvaluateAsync($"document.execCommand('insertText', false, {Quoted(code)})");
    }

    public async ValueTask DisposeAsync()
    {
        await driver.DisposeAsync();
        process.Kill(entireProcessTree: true);
        await process.WaitForExitAsync();
        process.Dispose();
    }

    private static string Quoted(string text) => JsonSerializer.Serialize(text);

    private async Task ConnectAsync()
    {
        var address = new TaskCompletionSource<string>(TaskCreationOptions.RunContinuationsAsynchronously);
        process.ErrorDataReceived += (_, line) =>
        {
            if (line.Data?.Split("WebDriver BiDi listening on ") is [_, var found])
            {
                address.TrySetResult(found);
            }
        };
        process.BeginErrorReadLine();
        process.BeginOutputReadLine();
        await driver.StartAsync($"{await address.Task.WaitAsync(Headless.Patience)}/session");
        await driver.Session.NewSessionAsync(new());
        tab = (await driver.BrowsingContext.CreateAsync(new(CreateType.Tab))).BrowsingContextId;
    }

    private async Task<string> EvaluateAsync(string expression)
    {
        EvaluateResult result = await driver.Script.EvaluateAsync(
            new($"(async () => String({expression}))()", new ContextTarget(tab), awaitPromise: true));
        return result is EvaluateResultSuccess success
            ? success.Result.As<StringRemoteValue>().Value
            : throw new InvalidOperationException(
                $"{expression}\n{((EvaluateResultException)result).ExceptionDetails.Text}");
    }
}

internal sealed class FirefoxFactAttribute : FactAttribute
{
    public FirefoxFactAttribute() =>
        Skip = Firefox.Program is null && !Needs.InCi ? "No Firefox was found on the PATH." : null;
}
