using System.Collections.Concurrent;

namespace Simulation.Course.Tests;

/// <summary>Each chapter of the course is run once as the student gets it, on a new kernel, by the first test that asks for it.</summary>
public static class Editions
{
    private static readonly ConcurrentDictionary<string, Lazy<Task<Edition>>> Runs = new();

    public static TheoryData<string> Chapters => [.. Checkout.Course.ChapterFiles.Select(file => Path.GetFileNameWithoutExtension(file))];

    internal static Chapter Load(string name) => Chapter.Load(Checkout.Course.Select([name]).Single()).WithoutSources();

    internal static Task<Edition> OfAsync(string name) =>
        Runs.GetOrAdd(name, _ => new(() => Edition.RunAsync(Load(name), solutions: false, OnNewKernelAsync))).Value;

    private static async Task<ChapterRun> OnNewKernelAsync(Chapter chapter) =>
        await ChapterRun.RunAsync(chapter, await Checkout.ToolAsync(), Checkout.Patience, (_, _) => { }, default);
}
