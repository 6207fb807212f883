using System.Diagnostics;
using System.Runtime.Intrinsics;
using Simulation.Course;

namespace Simulation.Benchmarks;

/// <summary>One side of <see cref="Comparison"/>: prints each law and its best time for a million draws, in nanoseconds a draw.</summary>
internal static class BulkTimes
{
    private const int Passes = 50;
    private const double EnoughNanoseconds = 5e8;
    private const string Density = "() => Law.FromDensity(x => Math.Exp(-x * x / 2), double.NegativeInfinity, double.PositiveInfinity)";

    public static int VectorBits => Vector512.IsHardwareAccelerated ? 512 : Vector256.IsHardwareAccelerated ? 256 : 128;

    public static void OfLibrary() => Print([.. Cases(draws => draws.Fill), ("FromDensity", new DensityBenchmarks().Fill)]);

    public static void OfMathNet() => Print([.. Cases(draws => draws.MathNetFill)]);

    /// <summary>The loop of <see cref="Print"/>, typed in a cell of a real kernel.</summary>
    public static async Task InKernelAsync()
    {
        CourseFolder course = CourseFolder.Find();
        KernelTool tool = await KernelTool.EnsureAsync(course, Console.Error, default);
        await using KernelProcess kernel = await KernelProcess.StartAsync(tool, course.Notebooks, default);
        await kernel.RunAsync(Cell.SetUpLine, KernelProcess.SetUpPatience, default);
        string cell = $$"""
            {{Contest.Declarations}}
            Law[] laws = [.. new Func<Law>[] { {{string.Join(", ", Contest.All.Select(contest => contest.Code))}}, {{Density}} }.Select(make => make())];
            double[] buffer = new double[{{Contest.Draws}}], best = [.. laws.Select(_ => double.MaxValue)];
            var rng = new Rng(1);
            for (int i = 0; i < {{Passes / 2}} * laws.Length; i++)
            {
                var watch = System.Diagnostics.Stopwatch.StartNew();
                laws[i % laws.Length].Fill(rng, buffer);
                best[i % laws.Length] = Math.Min(best[i % laws.Length], watch.Elapsed.TotalNanoseconds / buffer.Length);
            }
            Console.Write(string.Join(" ", best.Select(time => FormattableString.Invariant($"{time}"))));
            """;
        CellResult result = await kernel.RunAsync(cell, KernelProcess.SetUpPatience, default);
        string[] times = result.Error is null ? result.PlainText.Split(' ') : throw new InvalidOperationException(result.Error);
        Console.WriteLine(string.Join('\n', DrawBenchmarks.Names.Append("FromDensity").Zip(times, (name, time) => $"{name}\t{time}")));
    }

    // All laws share one array, as they do in peers.py.
    private static IEnumerable<(string Name, Action Fill)> Cases(Func<DrawBenchmarks, Action> method) => DrawBenchmarks.Names.Select(name =>
    {
        var draws = new DrawBenchmarks { Name = name };
        draws.Setup();
        return (name, method(draws));
    });

    private static void Print((string Name, Action Fill)[] cases)
    {
        // The compiler takes some thirty calls to finish tuning a method, which matters little to a case that is slow anyway.
        double[] best = [.. cases.Select(_ => double.MaxValue)], spent = new double[cases.Length];
        foreach (int i in Enumerable.Range(0, Passes * cases.Length).Select(turn => turn % cases.Length).Where(i => spent[i] < EnoughNanoseconds))
        {
            long start = Stopwatch.GetTimestamp();
            cases[i].Fill();
            double time = Stopwatch.GetElapsedTime(start).TotalNanoseconds;
            (best[i], spent[i]) = (Math.Min(best[i], time / Contest.Draws), spent[i] + time);
        }

        Console.WriteLine(string.Join('\n', cases.Zip(best, (item, time) => FormattableString.Invariant($"{item.Name}\t{time}"))));
    }
}
