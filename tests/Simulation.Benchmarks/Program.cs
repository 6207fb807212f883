using BenchmarkDotNet.Running;
using Simulation.Benchmarks;

switch (args)
{
    case ["peers" or "peers-in-kernel", .. string[] python]:
        Comparison.Run(python is [string path] ? path : "/usr/bin/python3", args[0] == "peers" ? "fill" : "fill-in-kernel");
        break;
    case ["fill"]:
        BulkTimes.OfLibrary();
        break;
    case ["fill-in-kernel"]:
        await BulkTimes.InKernelAsync();
        break;
    case ["mathnet"]:
        BulkTimes.OfMathNet();
        break;
    case ["kernel"]:
        await KernelLatency.RunAsync();
        break;
    case ["cells"]:
        await KernelLatency.RunGuardsAsync();
        break;
    case ["grade", string chapter]:
        await GradingCost.RunAsync(chapter);
        break;
    case ["browser"]:
        await BrowserLatency.StartAsync();
        break;
    case ["browser" or "browser-chapters", .. string[] chapters]:
        await BrowserLatency.ChaptersAsync(chapters);
        break;
    case ["browser-draws"]:
        await BrowserLatency.DrawsAsync();
        break;
    default:
        BenchmarkSwitcher.FromAssembly(typeof(DrawBenchmarks).Assembly).Run(args);
        break;
}
