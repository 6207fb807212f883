using System.Collections.Concurrent;

namespace Simulation.Course.Tests;

/// <summary>Each chapter of the course is run once per edition, by the first test that asks for it.</summary>
public static class Editions
{
    private static readonly ConcurrentDictionary<(string, bool), Lazy<Task<Edition>>> Runs = new();
    private static readonly ConcurrentDictionary<string, SemaphoreSlim> Turns = new();

    public static TheoryData<string> Chapters => [.. Checkout.Course.ChapterFiles.Select(file => Path.GetFileNameWithoutExtension(file))];

    internal static Chapter Load(string name) => Chapter.Load(Checkout.Course.Select([name]).Single());

    internal static Task<Edition> OfAsync(string name, bool solutions) =>
        Runs.GetOrAdd((name, solutions), _ => new(() => RunAsync(name, solutions))).Value;

    private static async Task<Edition> RunAsync(string name, bool solutions)
    {
        await Checkout.LibraryAsync();

        // The two editions of a chapter may write the same files.
        SemaphoreSlim turn = Turns.GetOrAdd(name, _ => new SemaphoreSlim(1));
        await turn.WaitAsync();
        try
        {
            Chapter chapter = solutions ? Load(name).WithSolutions() : Load(name);
            ChapterRun whole = await ChapterRun.RunAsync(
                WithAsides(chapter, solutions), await Checkout.ToolAsync(), Checkout.Patience, (_, _) => { }, default);
            ILookup<bool, (Cell Cell, CellResult Result)> own = whole.Results.ToLookup(ran => chapter.Cells.Contains(ran.Cell));
            var run = new ChapterRun(chapter, [.. own[true]]);

            string site = Directory.CreateDirectory(Path.Combine(Checkout.Course.Artifacts, "tests", solutions ? $"{name}-corrige" : name)).FullName;
            await File.WriteAllLinesAsync(
                Path.Combine(site, "outputs.txt"),
                whole.Results.Select(ran => $"{ran.Cell.Label}, {Wording.Seconds(ran.Result.Duration)}\n    {OutputText.Of(ran.Result)}{ran.Result.Error}"));
            await SiteWriter.WriteAsync(Checkout.Course, site, [run], solutions, default);
            string[] faults = [.. run.Faults(solutions)];
            Assert.True(faults.Length == 0, string.Join("\n\n", faults));
            return new Edition(run, Path.Combine(site, $"{name}.html"), [.. own[false]]);
        }
        finally
        {
            turn.Release();
        }
    }

    /// <summary>Adds, each at its place, the conditions of the quotes and, in the corrected edition, the code of the folded answers.</summary>
    private static Chapter WithAsides(Chapter chapter, bool solutions)
    {
        Chapter written = Chapter.Load(chapter.File);
        ILookup<Cell, Cell> probes = (
            from quote in Quote.Of(written)
            where quote.Holds is not null
            from target in quote.Targets(written)
            where written.Cells.Contains(target) != solutions
            select (Target: target, Probe: quote.Probe(target))).ToLookup(pair => pair.Target, pair => pair.Probe);
        IEnumerable<Cell> cells = solutions ? chapter.Cells.SelectMany(cell => FoldedAnswers.CodeIn(cell).Prepend(cell)) : chapter.Cells;
        return chapter with { Cells = [.. cells.SelectMany(cell => probes[cell].Prepend(cell))] };
    }
}

/// <summary>A chapter that ran with no failed cell, its page, and what the tests ran between its cells, which the page leaves out.</summary>
internal sealed record Edition(ChapterRun Run, string Page, IReadOnlyList<(Cell Cell, CellResult Result)> Asides);
