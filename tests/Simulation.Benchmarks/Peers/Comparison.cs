using System.Diagnostics;
using System.Globalization;

namespace Simulation.Benchmarks;

/// <summary>
/// Bulk draws at each vector width against NumPy and MathNet, as a Markdown table. A process chooses its width once, so each
/// side is a child process. They take turns, round after round, and the best time counts: a slow minute then hits no side alone.
/// </summary>
internal static class Comparison
{
    private const int Rounds = 3;

    private static readonly (int Bits, string? Switch)[] Widths = [(512, null), (256, "DOTNET_EnableAVX512"), (128, "DOTNET_EnableAVX2")];

    /// <summary>The mode is that of <see cref="BulkTimes"/>: "fill", or "fill-in-kernel".</summary>
    public static void Run(string python, string mode)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        string self = typeof(Comparison).Assembly.Location;
        var available = Widths.Where(width => width.Bits <= BulkTimes.VectorBits).ToArray();
        Dictionary<(string Side, string Law), double> best = [];
        for (int round = 0; round < Rounds; round++)
        {
            Time(best, "NumPy", new(python, [Path.Combine(AppContext.BaseDirectory, "Peers", "peers.py")]));
            Time(best, "MathNet", new("dotnet", [self, "mathnet"]));
            foreach ((int bits, string? variable) in available)
            {
                Time(best, $"{bits}", new("dotnet", [self, mode]), variable);
            }
        }

        double Gain(int bits, string law) => Math.Min(best[("NumPy", law)], best[("MathNet", law)]) / best[($"{bits}", law)];

        Console.WriteLine($"| law | NumPy | MathNet |{string.Concat(available.Select(width => $" {width.Bits} bits | gain |"))}");
        Console.WriteLine($"|---|--:|--:|{string.Concat(available.Select(_ => "--:|--:|"))}");
        foreach (string law in DrawBenchmarks.Names)
        {
            Console.WriteLine($"| {law} | {best[("NumPy", law)]:F1} | {best[("MathNet", law)]:F1} |"
                + string.Concat(available.Select(width => $" {best[($"{width.Bits}", law)]:F2} | {Gain(width.Bits, law):F1} |")));
        }

        foreach ((int bits, _) in Widths)
        {
            double[] gains = bits <= BulkTimes.VectorBits ? [.. DrawBenchmarks.Names.Select(law => Gain(bits, law))] : [];
            Console.WriteLine($"{bits} bits: " + (gains.Length == 0 ? "this processor has no such vectors."
                : $"geometric mean of the gains {Math.Exp(gains.Average(Math.Log)):F1}, least {gains.Min():F1}."));
        }

        Console.WriteLine($"FromDensity: {best[($"{BulkTimes.VectorBits}", "FromDensity")]:F1} ns a draw against SciPy's {best[("NumPy", "FromDensity")]:F1}.");
    }

    // Each side prints lines of a name, a tab and a time.
    private static void Time(Dictionary<(string, string), double> best, string side, ProcessStartInfo start, string? switchedOff = null)
    {
        start.RedirectStandardOutput = true;
        if (switchedOff is not null)
        {
            start.Environment[switchedOff] = "0";
        }

        using Process process = Process.Start(start)!;
        string[][] rows = [.. process.StandardOutput.ReadToEnd().Split('\n').Select(line => line.Split('\t')).Where(cells => cells.Length == 2)];
        foreach (string[] cells in rows.Length > 0 ? rows : throw new InvalidOperationException($"{side} gave no time. Python needs NumPy and SciPy."))
        {
            best[(side, cells[0])] = Math.Min(best.GetValueOrDefault((side, cells[0]), double.MaxValue), double.Parse(cells[1], CultureInfo.InvariantCulture));
        }
    }
}
