using System.Text;
using System.Text.Json.Nodes;

namespace Simulation.Course.Tests;

/// <summary>Every chapter on the real kernel, under fr-FR. One class per edition, so that the two run side by side.</summary>
public abstract class EditionTests(bool solutions, string verdict)
{
    [Theory]
    [MemberData(nameof(Editions.Chapters), MemberType = typeof(Editions))]
    public async Task Every_cell_runs_with_no_remark_and_every_check_gives_the_verdict_of_this_edition(string name)
    {
        ChapterRun run = (await Editions.OfAsync(name, solutions)).Run;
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
        ChapterRun run = (await Editions.OfAsync(name, solutions)).Run;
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
}

public sealed class StudentEditionTests() : EditionTests(solutions: false, "todo");

public sealed class CorrectedEditionTests() : EditionTests(solutions: true, "right");
