namespace Simulation.Course.Tests;

/// <summary>The text of each chapter against its run. These tests share the kernels of <see cref="EditionTests"/>.</summary>
[Collection(nameof(CorrectedEditions))]
public class ProseTruthTests(CorrectedEditions corrected)
{
    [Theory]
    [MemberData(nameof(Editions.Chapters), MemberType = typeof(Editions))]
    public async Task The_code_of_each_folded_answer_runs_at_its_place_with_no_remark(string name)
    {
        Edition edition = await corrected.OfAsync(name);
        List<string> faults = [];
        foreach (Cell answer in edition.Run.Chapter.Cells.SelectMany(FoldedAnswers.CodeIn))
        {
            CellResult? result = edition.Asides.FirstOrDefault(ran => ran.Cell == answer).Result;
            string? fault = result is null ? "did not run"
                : result.Outputs.Any(output => output[Output.Html]?.Contains("data-remark", StringComparison.Ordinal) == true) ? OutputText.Of(result)
                : result.Error;
            faults.AddRange(fault is null ? [] : [$"{answer.Label}: {fault}"]);
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Theory]
    [MemberData(nameof(Editions.Chapters), MemberType = typeof(Editions))]
    public async Task Each_quoted_result_is_what_the_run_gives(string name)
    {
        Chapter chapter = Editions.Load(name);
        List<string> faults = [];
        foreach (Quote quote in Quote.Of(chapter))
        {
            faults.AddRange(await FaultAsync(chapter, quote) is { } fault ? [$"« {quote.Says} »: {fault}"] : []);
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    private async Task<string?> FaultAsync(Chapter chapter, Quote quote)
    {
        if (string.IsNullOrWhiteSpace(quote.Says) || string.IsNullOrWhiteSpace(quote.Shows ?? quote.Holds))
        {
            return "a row needs \"says\", and \"shows\" or \"holds\"";
        }

        if (!chapter.Cells.Any(cell => !cell.IsCode && OutputText.Fold(cell.Source).Contains(OutputText.Fold(quote.Says), StringComparison.Ordinal)))
        {
            return "no markdown cell says this";
        }

        Cell[] targets = quote.Targets(chapter);
        if (targets is not [var target])
        {
            return $"{targets.Length} cells contain « {quote.Cell} »";
        }

        Edition edition = await (chapter.Cells.Contains(target) ? Editions.OfAsync(chapter.Name) : corrected.OfAsync(chapter.Name));
        CellResult? ResultOf(Cell cell) => edition.Run.Results.Concat(edition.Asides).FirstOrDefault(ran => ran.Cell == cell).Result;

        string shown = ResultOf(target) is { } result ? OutputText.Of(result) : "";
        return quote.Shows is not null && !shown.Contains(OutputText.Fold(quote.Shows), StringComparison.Ordinal)
            ? $"{target.Label} does not show « {quote.Shows} » but « {shown} »"
            : quote.Holds is not null && ResultOf(quote.Probe(target)) is var probe && probe is not { Error: null }
            ? $"{quote.Holds}: {probe?.Error ?? "did not run"}"
            : null;
    }
}
