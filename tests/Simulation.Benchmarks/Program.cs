using BenchmarkDotNet.Running;
using Simulation.Benchmarks;

switch (args)
{
    case ["peers", .. string[] python]:
        Comparison.Run(python is [string path] ? path : "/usr/bin/python3");
        break;
    case ["kernel"]:
        await KernelLatency.RunAsync();
        break;
    case ["cells"]:
        await KernelLatency.RunGuardsAsync();
        break;
    case ["browser", .. string[] chapters]:
        await BrowserLatency.ChaptersAsync(chapters);
        break;
    case ["browser-draws"]:
        await BrowserLatency.DrawsAsync();
        break;
    default:
        BenchmarkSwitcher.FromAssembly(typeof(DrawBenchmarks).Assembly).Run(args);
        break;
}
