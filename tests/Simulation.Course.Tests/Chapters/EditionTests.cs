using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Simulation.Course.Tests;

/// <summary>Every chapter on the real kernel, under fr-FR. One class per edition, so that the two run side by side.</summary>
public abstract class EditionTests(string verdict)
{
    [Theory]
    [MemberData(nameof(Editions.Chapters), MemberType = typeof(Editions))]
    public async Task Every_cell_runs_with_no_remark_and_every_check_gives_the_verdict_of_this_edition(string name)
    {
        ChapterRun run = (await EditionAsync(name)).Run;
        Assert.Equal(run.Chapter.Cells.Count(cell => cell.IsCode), run.Results.Count);
        Assert.Empty(
            from ran in run.Results
            from output in ran.Result.Outputs
            where output[Output.Html]?.Contains("data-remark", StringComparison.Ordinal) == true
            select Html.ToText(output[Output.Html]!));
        Assert.NotEmpty(run.Checks);
        Assert.Empty(run.Checks.Where(check => check.Result.Verdict != verdict).Select(check => $"{check.Cell.CheckOf}: {check.Result.Verdict}"));
    }

    [Theory]
    [MemberData(nameof(Editions.Chapters), MemberType = typeof(Editions))]
    public async Task It_has_its_charts_and_its_slider_and_none_is_over_500_KB(string name)
    {
        ChapterRun run = (await EditionAsync(name)).Run;
        Assert.Empty(
            from ran in run.Results
            where ran.Result.Outputs.SelectMany(output => output.Forms.Values).Any(form => Encoding.UTF8.GetByteCount(form) > 500_000)
            select ran.Cell.Label);
        Assert.All(run.Charts, chart => Assert.NotNull(chart[Output.Html]));
        Assert.NotEmpty(run.Charts);
        if (!name.StartsWith("00", StringComparison.Ordinal))
        {
            Assert.InRange(run.Charts.Count(), 4, 99);
            Assert.True(
                run.Charts.Any(chart => JsonNode.Parse(chart[Output.Figure]!)!["layout"]!["sliders"] is not null), "No chart has a slider.");
        }
    }

    private protected abstract Task<Edition> EditionAsync(string name);
}

public sealed class StudentEditionTests() : EditionTests("todo")
{
    private protected override Task<Edition> EditionAsync(string name) => Editions.OfAsync(name);
}

[Collection(nameof(CorrectedEditions))]
public sealed partial class CorrectedEditionTests(CorrectedEditions corrected) : EditionTests("right")
{
    [Theory]
    [MemberData(nameof(Editions.Chapters), MemberType = typeof(Editions))]
    public async Task No_check_refuses_a_right_answer_more_than_once_in_a_million(string name)
    {
        foreach ((Cell cell, CellResult result) in (await EditionAsync(name)).Run.Checks)
        {
            Match risk = FalseAlarm().Match(result.Value![Output.Html]!);
            Assert.True(risk.Success || !RandomCheck().IsMatch(cell.Source), $"{cell.CheckOf} does not carry its risk.");
            Assert.True(!risk.Success || double.Parse(risk.Groups[1].Value, CultureInfo.InvariantCulture) <= 1e-6, $"{cell.CheckOf}: {risk}");
        }
    }

    private protected override Task<Edition> EditionAsync(string name) => corrected.OfAsync(name);

    [GeneratedRegex("data-false-alarm=\"([^\"]+)\"")]
    private static partial Regex FalseAlarm();

    [GeneratedRegex(@"Check\.(Sampler?|Inversion|Pair|Point|Estimator|Draws|Invariant)\(")]
    private static partial Regex RandomCheck();
}
