namespace Simulation.Course;

/// <summary>A chapter run from top to bottom.</summary>
internal sealed record ChapterRun(Chapter Chapter, IReadOnlyList<(Cell Cell, CellResult Result)> Results)
{
    public TimeSpan Duration => TimeSpan.FromTicks(Results.Sum(ran => ran.Result.Duration.Ticks));

    public IEnumerable<Output> Charts => Results.SelectMany(ran => ran.Result.Outputs).Where(output => output.IsChart);

    public IEnumerable<(Cell Cell, CellResult Result)> Checks => Results.Where(ran => ran.Cell.CheckOf is not null);

    /// <summary>On a kernel of its own.</summary>
    public static async Task<ChapterRun> RunAsync(
        Chapter chapter, KernelTool tool, TimeSpan patience, Action<Cell, CellResult> progress, CancellationToken stop)
    {
        await using KernelProcess kernel = await KernelProcess.StartAsync(tool, chapter.Folder, stop);
        return await RunAsync(chapter, cell => kernel.RunAsync(cell, patience, stop), progress);
    }

    /// <summary>Goes on after a failed cell, as Run All does, unless nothing could work after it.</summary>
    public static async Task<ChapterRun> RunAsync(Chapter chapter, Func<Cell, Task<CellResult>> runCell, Action<Cell, CellResult> progress)
    {
        var results = new List<(Cell, CellResult)>();
        foreach (Cell cell in chapter.Cells.Where(cell => cell.IsCode))
        {
            CellResult result = await runCell(cell);
            results.Add((cell, result));
            progress(cell, result);
            if (result.IsFatal || (cell.IsSetUp && result.Error is not null))
            {
                break;
            }
        }

        return new ChapterRun(chapter, results);
    }

    /// <summary>The failed cells and, in the corrected edition, the solutions that their checks do not accept.</summary>
    public IEnumerable<string> Faults(bool solutions) =>
        from ran in Results
        let fault = ran.Result.Error ?? (solutions && ran.Cell.CheckOf is not null && ran.Result.Verdict != "right"
            ? $"La solution n'est pas jugée juste. {ran.Result.VerdictData?.Message ?? "Cette cellule ne donne aucun verdict."}"
            : null)
        where fault is not null
        select $"{Chapter.Name}, {ran.Cell.Label} :\n{Wording.Indent(string.Join('\n', fault.Split('\n').Take(12)))}";
}
