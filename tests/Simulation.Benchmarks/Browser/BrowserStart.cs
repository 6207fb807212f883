using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using PuppeteerSharp;
using Simulation.Course;
using Simulation.Course.Tests;

namespace Simulation.Benchmarks;

/// <summary>The site's start beside Pyodide's and webR's. Each visit has a new Chromium, and they take turns.</summary>
internal static class BrowserStart
{
    private const int Rounds = 3, Packet = 32_000;
    private const double BytesPerSecond = 20e6 / 8;

    // A student reads before going on to the next chapter.
    private static readonly TimeSpan Reading = TimeSpan.FromSeconds(5);

    public static async Task RunAsync(CourseFolder course, Contender site)
    {
        Contender[] contenders = [site, .. await Peer.FromNpmAsync(course)];
        List<(Contender Who, Visit Visit)> visits = [];
        for (int round = 0; round < Rounds; round++)
        {
            foreach (Contender contender in contenders)
            {
                visits.Add((contender, await VisitAsync(contender)));
            }
        }

        (string Label, Func<Visit, double> Figure, string Format)[] rows =
        [
            ("Sent up to a first result (MB)", visit => visit.Sent / 1e6, "F2"),
            ("First result, new profile (s)", visit => visit.First, "F1"),
            ("First result on the next chapter (s)", visit => visit.Next, "F1"),
            ("First result at 20 Mbit/s, new profile (s)", visit => visit.Slow, "F1"),
            ("300,000 draws by a rejection loop (ms)", visit => visit.Loop, "F0"),
            ("Peak memory of the tab (MB)", visit => visit.Peak / 1e6, "F0"),
        ];
        Console.WriteLine($"| | {string.Join(" | ", contenders.Select(contender => contender.Name))} |");
        foreach ((string label, Func<Visit, double> figure, string format) in rows)
        {
            IEnumerable<string> best = visits.GroupBy(one => one.Who, one => figure(one.Visit))
                .Select(figures => figures.Min().ToString(format, CultureInfo.InvariantCulture));
            Console.WriteLine($"| {label} | {string.Join(" | ", best)} |");
        }
    }

    private static async Task<Visit> VisitAsync(Contender contender)
    {
        await using StaticHost host = await StaticHost.StartAsync(contender.Folder);
        async Task<double> TimeAsync(LivePage page, int rank)
        {
            var clock = Stopwatch.StartNew();
            await contender.FirstResultAsync(page, host.Address, rank);
            return clock.Elapsed.TotalSeconds;
        }

        Visit visit;
        await using (IBrowser browser = await Headless.LaunchAsync())
        {
            LivePage page = await BlankAsync(browser);
            (double first, long sent) = (await TimeAsync(page, 0), host.Sent.Sum(file => file.Size));
            await Task.Delay(Reading);
            long peak = await PeakAsync(browser);
            double next = await TimeAsync(page, 1);
            await Task.Delay(Reading);
            visit = new(sent, first, next, await contender.LoopAsync(page), peak);
        }

        Throttle(host);
        await using IBrowser another = await Headless.LaunchAsync();
        return visit with { Slow = await TimeAsync(await BlankAsync(another), 0) };
    }

    /// <summary>A tab, once the browser's own start has left the cores.</summary>
    private static async Task<LivePage> BlankAsync(IBrowser browser)
    {
        var page = new LivePage(await browser.NewPageAsync());
        page.Page.DefaultTimeout = (int)Headless.Patience.TotalMilliseconds;
        await page.Page.SetViewportAsync(new ViewPortOptions { Width = 1100, Height = 1000 });
        await Task.Delay(1500);
        return page;
    }

    /// <summary>The requests share one link, packet by packet. A file is handed over with its last packet.</summary>
    private static void Throttle(StaticHost host)
    {
        var clock = Stopwatch.StartNew();
        double freeAt = 0;
        host.Quirk = async (path, _) =>
        {
            var file = new FileInfo(Path.Combine(host.Folder, path));
            for (long left = file.Exists ? file.Length : 0; left > 0; left -= Packet)
            {
                double wait;
                lock (clock)
                {
                    // A timer that wakes a little late must not slow the link.
                    double now = clock.Elapsed.TotalSeconds;
                    freeAt = Math.Max(freeAt, now - 0.005) + (Math.Min(left, Packet) / BytesPerSecond);
                    wait = Math.Max(0, freeAt - now);
                }

                await Task.Delay(TimeSpan.FromSeconds(wait));
            }

            return path;
        };
    }

    /// <summary>The high-water mark of the largest renderer, which holds a page and its workers. Linux only.</summary>
    private static async Task<long> PeakAsync(IBrowser browser)
    {
        ICDPSession session = await browser.CreateCDPSessionAsync();
        JsonElement answer = (await session.SendAsync("SystemInfo.getProcessInfo"))!.Value;
        return 1024 * answer.GetProperty("processInfo").EnumerateArray()
            .Where(process => process.GetProperty("type").GetString() == "renderer")
            .SelectMany(process => File.ReadLines($"/proc/{process.GetProperty("id")}/status"))
            .Where(line => line.StartsWith("VmHWM:", StringComparison.Ordinal))
            .Max(line => long.Parse(line["VmHWM:".Length..^"kB".Length], CultureInfo.InvariantCulture));
    }

    private sealed record Visit(long Sent, double First, double Next, double Loop, long Peak, double Slow = 0);
}
