using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;

namespace Simulation.Course.Tests;

/// <summary>The check cells of the course, on the real kernel, against answers other than their solutions of today.</summary>
public partial class MarkingTests
{
    [Fact]
    public async Task Each_answer_gets_its_verdict_and_each_mistake_its_name()
    {
        await Checkout.LibraryAsync();
        await using KernelProcess kernel = await Checkout.StartKernelAsync(Checkout.Course.Notebooks);
        await kernel.DoAsync(Cell.SetUpLine);

        // The released solutions come first, on a kernel that holds nothing else: a check may rest on no name that an old copy lacks.
        Answer[] released = AnswerFile.Read("released.txt"), others = AnswerFile.Read("answers.txt");
        Assert.Equal(63, released.Count(answer => answer.Check is not null));
        Assert.NotEmpty(others);
        List<string> misjudged = [];
        foreach (Answer answer in released.Concat(others))
        {
            await kernel.DoAsync(answer.Code);
            if (answer.Check is not null && await kernel.TryAsync(answer.Check.Source) is var result
                && WebUtility.HtmlDecode(Mistake().Match(result.Value?[Output.Html] ?? "").Value) is var mistake
                && (result.Verdict != answer.Verdict || !mistake.Contains(answer.Words, StringComparison.Ordinal)))
            {
                misjudged.Add($"{answer.Code}\n{result.Verdict} {result.Error}{mistake}");
            }
        }

        Assert.True(misjudged.Count == 0, string.Join("\n\n", misjudged));
    }

    [Theory]
    [MemberData(nameof(Editions.Chapters), MemberType = typeof(Editions))]
    public async Task No_check_refuses_a_right_answer_more_than_once_in_a_million(string name)
    {
        foreach ((Cell cell, CellResult result) in (await Editions.OfAsync(name, solutions: true)).Run.Checks)
        {
            Match risk = FalseAlarm().Match(result.Value![Output.Html]!);
            Assert.True(risk.Success || !RandomCheck().IsMatch(cell.Source), $"{cell.CheckOf} does not carry its risk.");
            Assert.True(!risk.Success || double.Parse(risk.Groups[1].Value, CultureInfo.InvariantCulture) <= 1e-6, $"{cell.CheckOf}: {risk}");
        }
    }

    [GeneratedRegex("data-mistake.*?</div>")]
    private static partial Regex Mistake();

    [GeneratedRegex("data-false-alarm=\"([^\"]+)\"")]
    private static partial Regex FalseAlarm();

    [GeneratedRegex(@"Check\.(Sampler?|Inversion|Pair|Point|Estimator)\(")]
    private static partial Regex RandomCheck();
}
