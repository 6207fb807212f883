namespace Simulation.Course.Tests;

/// <summary>
/// Each chapter is run once with its solutions, as <c>grade</c> runs copies: on a kernel that is put back to its state after the
/// set-up line, or replaced if a chapter may have left something in it. Starting a kernel costs more than running a chapter.
/// </summary>
[CollectionDefinition(nameof(CorrectedEditions))]
public sealed class CorrectedEditions : IAsyncLifetime, ICollectionFixture<CorrectedEditions>
{
    // The tests of a collection run one at a time.
    private readonly Dictionary<string, Task<Edition>> runs = [];
    private Desk Desk { get; set; } = null!;

    public async Task InitializeAsync() => Desk = new Desk(Checkout.Course, await Checkout.ToolAsync());

    public async Task DisposeAsync() => await Desk.DisposeAsync();

    internal Task<Edition> OfAsync(string name) => runs[name] = runs.GetValueOrDefault(name) ?? RunAsync(Editions.Load(name).WithSolutions());

    private Task<Edition> RunAsync(Chapter chapter) =>
        Edition.RunAsync(chapter with { Cells = [.. chapter.Cells.Where(cell => !cell.IsSetUp)] }, solutions: true, AtDeskAsync);

    private async Task<ChapterRun> AtDeskAsync(Chapter chapter)
    {
        await Desk.OpenAsync(default);
        return await ChapterRun.RunAsync(chapter, cell => Desk.RunAsync(cell, Checkout.Patience, default), (_, _) => { });
    }
}
