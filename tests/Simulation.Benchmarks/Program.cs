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
    default:
        BenchmarkSwitcher.FromAssembly(typeof(DrawBenchmarks).Assembly).Run(args);
        break;
}
