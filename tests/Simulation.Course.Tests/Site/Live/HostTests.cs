using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;

namespace Simulation.Course.Tests;

/// <summary>Hosts and browsers that are not the plain case, each mimicked on loopback.</summary>
public sealed partial class HostTests(Chromium chromium) : IClassFixture<Chromium>
{
    private static readonly string Draft = LivePage.Cell(3);
    private static readonly string[] Cells = ["# Essai", Cell.SetUpLine, "1"];

    [BrowserFact]
    public async Task In_Moodle_work_and_engine_outlive_a_revision_an_expired_session_and_a_damaged_cache()
    {
        await using Published site = await Published.OfAsync(chromium, Cells);
        bool isExpired = false;
        site.Host.Quirk = async (path, response) =>
        {
            if (path == "/login")
            {
                response.ContentType = "text/html";
                await response.WriteAsync("<h1>Connexion</h1>");
                return null;
            }

            return isExpired && path.Contains("/engine/", StringComparison.Ordinal)
                ? Redirect(response, "/login") : Revision().Replace(path, "");
        };
        string At(int revision) => $"pluginfile.php/5/mod_resource/content/{revision}/{Published.Page}";

        isExpired = true;
        LivePage page = await site.OpenAsync(At(9));
        await page.NoticeAsync("Le moteur n'a pas pu être chargé");
        isExpired = false;
        Assert.Equal("42", await page.RunAsync(Draft, "6 * 7"));
        await page.AddDataAsync(site.Course.Write("notes.csv", "1"));
        await page.KeptAsync();

        // A login page, a file that is cut short, and a module that is not the one named.
        await page.Page.EvaluateFunctionAsync("""
            async () => {
              const cache = await caches.open((await caches.keys())[0]), keys = await cache.keys();
              const find = name => keys.find(({ url }) => url.includes(`/engine/${name}.`));
              await cache.put(find('CsvHelper'),
                  new Response('<h1>Connexion</h1>', { headers: { 'Content-Type': 'text/html' } }));
              await cache.put(find('FSharp.Core'),
                  new Response((await (await cache.match(find('FSharp.Core'))).blob()).slice(0, 100)));
              await cache.put(find('dotnet.runtime'),
                  new Response('?', { headers: { 'Content-Type': 'text/javascript' } }));
            }
            """);
        site.Host.Sent.Clear();
        await page.GoAsync(site.Host.Address + At(10));
        Assert.Equal("42", await page.RunAsync(Draft));
        Assert.Equal(["donnees/notes.csv"], await page.DataFilesAsync());
        Assert.Equal("1", await page.RunAsync(Draft, "SampleFile.Read(\"donnees/notes.csv\").Length"));
        Assert.Equal(["CsvHelper", "FSharp", "dotnet", "engine"],
            site.Host.EngineFiles.Select(path => path.Split('/', '.')[1]).Order(StringComparer.Ordinal));
    }

    // The aim for a first result is 13 MB, of which a chapter's page and its assets take one.
    [BrowserFact]
    public async Task A_first_result_a_chart_and_a_verdict_need_under_12_MB_of_the_engine()
    {
        await using Published site = await Published.OfAsync(chromium, Cells);
        long sent = 0;
        site.Host.Quirk = (path, _) => Task.FromResult<string?>(
            path.StartsWith("engine/", StringComparison.Ordinal)
            && Interlocked.Add(ref sent, new FileInfo(site.Course[$"www/{path}"]).Length) > 12_000_000
                ? "absent"
                : path);
        LivePage page = await site.OpenAsync();

        Assert.Equal("42", await page.RunAsync(Draft, "6 * 7"));
        await page.RunAsync(Draft, "Plot.Histogram(Law.Normal(0, 1).Sample(new Rng(seed: 1), 100))");
        await page.WaitAsync("document.querySelector('.js-plotly-plot')");
        Assert.Contains("Juste", await page.RunAsync(Draft, "Check.Sampler(a => a.Uniform(), Law.Uniform(0, 1))"),
            StringComparison.Ordinal);
    }

    [BrowserFact]
    public async Task A_part_of_the_engine_that_has_not_come_is_named_as_the_cause_at_each_try_and_a_reload_cures_it()
    {
        const string Cause = "Une partie du moteur n'a pas pu être téléchargée. Connectez-vous, puis rechargez la page.";
        const string Reading = "SampleFile.Read(\"donnees/notes.csv\").Length";
        await using Published site = await Published.OfAsync(chromium, Cells);
        site.Host.Quirk = (path, _) =>
            Task.FromResult<string?>(path.Contains("CsvHelper", StringComparison.Ordinal) ? "absent" : path);
        LivePage page = await site.OpenAsync();
        await page.AddDataAsync(site.Course.Write("notes.csv", "1"));

        Assert.StartsWith(Cause, await page.RunAsync(Draft, Reading), StringComparison.Ordinal);
        Assert.StartsWith(Cause, await page.RunAsync(Draft), StringComparison.Ordinal);
        Assert.Equal("42", await page.RunAsync(Draft, "6 * 7"));

        site.Host.Quirk = (path, _) => Task.FromResult<string?>(path);
        await page.ReloadAsync();
        Assert.Equal("1", await page.RunAsync(Draft, Reading));
    }

    [BrowserFact]
    public async Task An_engine_that_ends_for_want_of_a_file_does_not_blame_memory_and_runs_once_the_file_is_there()
    {
        await using Published site = await Published.OfAsync(chromium, Cells);
        site.Host.Quirk = (path, _) =>
            Task.FromResult<string?>(path.Contains("Xml", StringComparison.Ordinal) ? "absent" : path);
        using (var book = new ClosedXML.Excel.XLWorkbook())
        {
            book.AddWorksheet().Cell("A1").InsertData(Enumerable.Range(1, 4));
            book.SaveAs(site.Course["classeur.xlsx"]);
        }

        LivePage page = await site.OpenAsync();
        await page.AddDataAsync(site.Course["classeur.xlsx"]);
        Assert.StartsWith(
            "Le moteur s'est arrêté, et l'un de ses fichiers n'a pas pu être téléchargé",
            await page.RunAsync(Draft, "SampleFile.Read(\"donnees/classeur.xlsx\").Sum()"), StringComparison.Ordinal);

        site.Host.Quirk = (path, _) => Task.FromResult<string?>(path);
        Assert.Equal("10", await page.RunAsync(Draft));
    }

    [BrowserFact]
    public async Task A_chart_that_is_still_to_be_drawn_says_so_in_words_that_hold_on_the_site()
    {
        Edition edition = await Editions.OfAsync("04-rejet");
        await using Published site = await Published.StartAsync(chromium, new Scratch());
        await Published.WriteAsync(edition.Run, site.Host.Folder, solutions: false);
        var arrival = new TaskCompletionSource();
        site.Host.Quirk = async (path, _) =>
        {
            await (path.Contains("plotly.min", StringComparison.Ordinal) ? arrival.Task : Task.CompletedTask);
            return path;
        };
        LivePage page = await site.OpenWithoutEngineAsync("04-rejet.html");

        await page.WaitAsync($"document.querySelectorAll('.undrawn').length == {edition.Run.Charts.Count()}");
        string waiting = await page.Page.EvaluateExpressionAsync<string>(
            "[...new Set([...document.querySelectorAll('.undrawn')].map(chart => chart.textContent))].join()");
        arrival.SetResult();
        Assert.Equal("Graphique en cours de tracé. Pour l'imprimer, attendez qu'il apparaisse.", waiting);
        await page.WaitAsync(
            "[...document.querySelectorAll('.simulation-chart')].every(chart => chart.matches('.js-plotly-plot'))");
    }

    [BrowserFact]
    public async Task A_host_that_drops_html_from_addresses_and_refuses_some_files_still_gives_an_offline_copy()
    {
        await using Published site = await Published.OfAsync(chromium, Cells);
        site.Host.Quirk = (path, response) => Task.FromResult(path switch
        {
            "index.html" => Redirect(response, site.Host.Address),
            Published.Page => Redirect(response, site.Host.Address + "07-essai"),
            "07-essai" or "forum.php" => Published.Page,
            _ => Path.GetExtension(path) == ".woff2" || (path != "" && !Path.HasExtension(path)) ? "absent" : path,
        });
        LivePage page = await site.OpenWithoutEngineAsync();
        await page.PressAsync("Garder tout le cours hors ligne");
        await page.WaitAsync("/disponible|incomplète/.test(document.querySelector('.offline').textContent)");
        Assert.Contains("disponible", await page.TextAsync(".offline"), StringComparison.Ordinal);

        // The teacher's other pages may lie in the same folder.
        await page.Page.GoToAsync(site.Host.Address + "forum.php");
        Assert.Equal("Essai", await page.TextAsync("h1"));
        await page.GoAsync(site.Host.Address + Published.Page);
        await site.Host.StopAsync();

        foreach (string address in new[] { Published.Page, "07-essai", "index.html", "" })
        {
            await page.GoAsync(site.Host.Address + address);
        }

        Assert.Contains("Essai", await page.TextAsync(".contents"), StringComparison.Ordinal);
    }

    [BrowserFact]
    public async Task A_browser_that_is_too_old_or_will_not_promise_to_keep_the_work_is_said_to_be_so()
    {
        await using Published site = await Published.OfAsync(chromium, Cells);
        LivePage page = await site.OpenWithoutEngineAsync(
            before: "let asked = 0; navigator.storage.persist = async () => !++asked;");
        Assert.Equal(0, await page.Page.EvaluateExpressionAsync<int>("asked"));
        await page.WriteAsync(Draft, "2");
        await page.NoticeAsync("la seule copie sûre");
        Assert.EndsWith(
            ".json", await page.DownloadAsync(site.Course.Root, "Tout télécharger"), StringComparison.Ordinal);
        Assert.Empty(await page.AllAsync("input[accept]", "accept"));

        await page.Page.EvaluateExpressionOnNewDocumentAsync("delete Array.prototype.toSpliced");
        await page.Page.ReloadAsync();
        Assert.Contains("Firefox 115, ou Safari 16.4", await page.TextAsync("main"), StringComparison.Ordinal);
    }

    [BrowserFact]
    public async Task Where_a_worker_cannot_ask_for_a_blob_a_long_cell_does_not_stop_itself()
    {
        await using Published site = await Published.OfAsync(chromium, Cells);
        LivePage page = await site.OpenAsync(
            before: "URL.createObjectURL = (make => b => b.size ? make(b) : 'blob:none')(URL.createObjectURL);");
        Assert.Equal("fini", await page.RunAsync(
            Draft, "var début = DateTime.UtcNow;\nwhile ((DateTime.UtcNow - début).TotalSeconds < 0.5) { }\n\"fini\""));
    }

    private static string? Redirect(HttpResponse response, string address)
    {
        response.Redirect(address);
        return null;
    }

    [GeneratedRegex(@"^pluginfile\.php/5/mod_resource/content/\d+/")]
    private static partial Regex Revision();
}
