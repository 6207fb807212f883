namespace Simulation.Course.Tests;

/// <summary>A chapter that ran with no failed cell, its page, and what the tests ran between its cells, which the page leaves out.</summary>
internal sealed record Edition(ChapterRun Run, string Page, IReadOnlyList<(Cell Cell, CellResult Result)> Asides)
{
    public static async Task<Edition> RunAsync(Chapter chapter, bool solutions, Func<Chapter, Task<ChapterRun>> runCells)
    {
        await Checkout.LibraryAsync();
        ChapterRun whole = await runCells(WithAsides(chapter, solutions));
        ILookup<bool, (Cell Cell, CellResult Result)> own = whole.Results.ToLookup(ran => chapter.Cells.Contains(ran.Cell));
        var run = new ChapterRun(chapter, [.. own[true]]);

        string site = Directory.CreateDirectory(Path.Combine(Checkout.Course.Artifacts, "tests", solutions ? $"{chapter.Name}-corrige" : chapter.Name)).FullName;
        await File.WriteAllLinesAsync(
            Path.Combine(site, "outputs.txt"),
            whole.Results.Select(ran => $"{ran.Cell.Label}, {Wording.Seconds(ran.Result.Duration)}\n    {OutputText.Of(ran.Result)}{ran.Result.Error}"));
        await SiteWriter.WriteAsync(Checkout.Course, site, [run], solutions, default);
        string[] faults = [.. run.Faults(solutions)];
        Assert.True(faults.Length == 0, string.Join("\n\n", faults));
        return new Edition(run, Path.Combine(site, Layout.PageOf(chapter.File)), [.. own[false]]);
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
