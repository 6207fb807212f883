using System.Globalization;
using Simulation.Course;
using Simulation.Course.Tests;

namespace Simulation.Benchmarks;

/// <summary>Something that runs code in a page.</summary>
internal abstract record Contender(string Name, string Folder)
{
    /// <summary>Opens its first or its second page, and waits for a result there.</summary>
    public abstract Task FirstResultAsync(LivePage page, string host, int rank);

    /// <summary>The milliseconds of 300,000 draws of Beta(2, 2) by rejection, in the page that is open.</summary>
    public abstract Task<double> LoopAsync(LivePage page);
}

/// <summary>Whole chapters, whose second cell is retyped and run.</summary>
internal sealed record OwnSite(string Folder, Chapter[] Chapters) : Contender("Simulation", Folder)
{
    private const string Loop = """
        var hasard = new Rng(seed: 1);
        double somme = 0;
        var montre = System.Diagnostics.Stopwatch.StartNew();
        for (int i = 0; i < 300_000; i++)
        {
            double x;
            do x = hasard.Uniform(); while (hasard.Uniform() > 4 * x * (1 - x));
            somme += x;
        }
        (int)montre.ElapsedMilliseconds
        """;

    public override async Task FirstResultAsync(LivePage page, string host, int rank)
    {
        Cell second = Second(rank);
        string cell = LivePage.Cell(second.Number);
        await page.GoAsync(host + Layout.PageOf(Chapters[rank].File));
        await page.RunAsync(cell, $"{second.Source} ");
        if (await page.AllAsync(cell, "data-state") is not ["done"])
        {
            throw new InvalidOperationException(await page.TextAsync(cell));
        }
    }

    public override async Task<double> LoopAsync(LivePage page) =>
        double.Parse(await page.RunAsync(LivePage.Cell(Second(1).Number), Loop), CultureInfo.InvariantCulture);

    private Cell Second(int rank) => Chapters[rank].Cells.First(cell => cell is { IsCode: true, IsSetUp: false });
}

/// <summary>A bare interpreter on an empty page. <paramref name="Start"/> is a script that defines run(code).</summary>
internal sealed record Peer(string Name, string Folder, string Start, string Loop) : Contender(Name, Folder)
{
    private const string PyodideVersion = "314.0.8", WebRVersion = "0.6.1";

    private const string StartPyodide = """
        const python = await (await import("./pyodide.mjs")).loadPyodide();
        window.run = code => python.runPython(code);
        """;

    private const string StartWebR = """
        const r = new (await import("./webr.js")).WebR({ baseUrl: new URL(".", location).href });
        await r.init();
        window.run = code => r.evalRNumber(code);
        """;

    private const string PythonLoop = """
        from random import random
        from time import perf_counter
        total, start = 0, perf_counter()
        for i in range(300_000):
            x = random()
            while random() > 4 * x * (1 - x):
                x = random()
            total += x
        1000 * (perf_counter() - start)
        """;

    private const string RLoop = """
        total <- 0
        1000 * system.time(for (i in 1:300000) {
          repeat { x <- runif(1); if (runif(1) <= 4 * x * (1 - x)) break }
          total <- total + x
        })[["elapsed"]]
        """;

    public static async Task<Peer[]> FromNpmAsync(CourseFolder course)
    {
        async Task<string> GetAsync(string package, string version) =>
            await Npm.TryGetAsync(course, package, version, default)
            ?? throw new InvalidOperationException($"npm could not fetch {package}.");
        Peer[] peers =
        [
            new($"Pyodide {PyodideVersion}", await GetAsync("pyodide", PyodideVersion), StartPyodide, PythonLoop),
            new($"webR {WebRVersion}", Path.Combine(await GetAsync("webr", WebRVersion), "dist"), StartWebR, RLoop),
        ];
        foreach (Peer peer in peers)
        {
            await File.WriteAllTextAsync(Path.Combine(peer.Folder, "empty.html"), "<!doctype html><title>-</title>");
        }

        return peers;
    }

    public override async Task FirstResultAsync(LivePage page, string host, int rank)
    {
        await page.Page.GoToAsync($"{host}empty.html?{rank}");
        double result =
            await page.Page.EvaluateFunctionAsync<double>($"async () => {{ {Start} return run('6 * 7'); }}");
        if (result != 42)
        {
            throw new InvalidOperationException($"{Name} answered {result}.");
        }
    }

    public override Task<double> LoopAsync(LivePage page) =>
        page.Page.EvaluateFunctionAsync<double>("code => run(code)", Loop);
}
