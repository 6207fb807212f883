using Simulation.Course;

namespace Simulation.Benchmarks;

/// <summary>
/// How long a student waits, on real kernels. BenchmarkDotNet does not suit this: the start of a process happens once,
/// and each cell makes the next one a little slower to compile.
/// </summary>
internal static class KernelLatency
{
    private const int Kernels = 5;
    private const int Pairs = 10;
    private const string Trivial = "1 + 1";
    private const string FirstChart = "var loi = Law.Normal(0, 1); var alea = new Rng(seed: 1); Plot.Histogram(loi.Sample(alea, 1000), loi)";
    private const string Million = "Plot.Histogram(loi.Sample(alea, 1_000_000), loi)";

    /// <summary>Each runs on a bare kernel too, so none uses the library.</summary>
    private static readonly (string Name, string Code)[] Guarded =
    [
        ("a one-line cell", "Math.Sqrt(2) + 1"),
        ("a one-line cell with a lambda and an index", "new[] { 1.0, 2 }.Select(x => x / 2).ToArray()[1]"),
        ("5 × 10^7 turns of a sum", "double s = 0; for (int i = 0; i < 50_000_000; i++) s += i; s"),
        ("5 × 10^7 turns on an array", "var t = new int[64]; for (int i = 0; i < 50_000_000; i++) { t[i & 63]++; } t[0]"),
        ("5 × 10^7 turns of a congruential generator",
            "long x = 1, s = 0; for (int i = 0; i < 50_000_000; i++) { x = 16807 * x % 2147483647; s += x; } s"),
        ("2 × 10^7 turns of roots and quotients",
            "double s = 0; for (int i = 1; i < 20_000_000; i++) s += Math.Sqrt(i) / (i + s) * Math.Log(i); s"),
        ("5 × 10^7 turns with two calls",
            "double G(double x) => x * x; double F(double x) => G(x) + 1; double s = 0; for (int i = 0; i < 50_000_000; i++) s += F(i); s"),
    ];

    /// <summary>The price of what Cells/ does to each cell.</summary>
    public static async Task RunGuardsAsync()
    {
        CourseFolder course = CourseFolder.Find();
        KernelTool tool = await KernelTool.EnsureAsync(course, Console.Out, default);
        await using KernelProcess bare = await KernelProcess.StartAsync(tool, course.Notebooks, default);
        await using KernelProcess ours = await KernelProcess.StartAsync(tool, course.Notebooks, default);
        await Library.LoadAsync(ours, default);
        Console.WriteLine($"Medians over {Pairs} interleaved runs, in ms");
        foreach ((string name, string code) in Guarded)
        {
            List<double> without = [], with = [];
            for (int i = 0; i < Pairs; i++)
            {
                without.Add(await TimeAsync(bare, code));
                with.Add(await TimeAsync(ours, code));
            }

            Report(name, with, "a bare kernel", without);
        }
    }

    public static async Task RunAsync()
    {
        CourseFolder course = CourseFolder.Find();
        KernelTool tool = await KernelTool.EnsureAsync(course, Console.Out, default);
        await Library.BuildAsync(course, tool, Console.Out, default);
        List<double> bare = [], start = [], trivial = [], million = [], firstMillion = [];
        for (int i = 0; i < Kernels; i++)
        {
            await using (KernelProcess empty = await KernelProcess.StartAsync(tool, course.Notebooks, default))
            {
                bare.Add(await TimeAsync(empty, Trivial));
            }

            await using KernelProcess kernel = await KernelProcess.StartAsync(tool, course.Notebooks, default);
            start.Add(await TimeAsync(kernel, Cell.SetUpLine) + await TimeAsync(kernel, FirstChart));
            firstMillion.Add(await TimeAsync(kernel, Million));
            for (int j = 0; j < Pairs; j++)
            {
                trivial.Add(await TimeAsync(kernel, Trivial));
                million.Add(await TimeAsync(kernel, Million));
            }
        }

        Console.WriteLine($"Medians over {Kernels} kernels, in ms");
        Report("set-up line and first chart", start, "a bare kernel's first cell", bare);
        Report("10^6 draws and their histogram, the first time", firstMillion, "a trivial cell", trivial);
        Report("10^6 draws and their histogram, later", million, "a trivial cell", trivial);
    }

    private static async Task<double> TimeAsync(KernelProcess kernel, string code)
    {
        CellResult result = await kernel.RunAsync(code, KernelProcess.SetUpPatience, default);
        return result.Error is null ? result.Duration.TotalMilliseconds : throw new InvalidOperationException(result.Error);
    }

    private static void Report(string name, List<double> times, string floorName, List<double> floor) =>
        Console.WriteLine($"{name,-48}{Median(times),6:F0} = {Median(times) / Median(floor):F2} × {floorName} ({Median(floor):F0})");

    private static double Median(List<double> times) => times.Order().ElementAt(times.Count / 2);
}
