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
        var released = await AnswerFile.RunAsync(kernel, "released.txt");
        Assert.Equal(63, released.Count);
        Assert.Empty(released.Where(ran => ran.Check.Verdict != "right").Select(ran => ran.Answer + Said(ran.Check)));

        var answers = await AnswerFile.RunAsync(kernel, "answers.txt");
        Assert.NotEmpty(answers);
        Assert.Empty(answers.Where(ran => !Meets(ran.Check, ran.Expectation)).Select(ran => ran.Answer + Said(ran.Check)));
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

    private static bool Meets(CellResult check, string expectation) => expectation.Split(": ", 2) switch
    {
        ["right"] => check.Verdict == "right",
        ["wrong"] => check.Verdict == "wrong",
        ["wrong", string words] => check.Verdict == "wrong"
            && WebUtility.HtmlDecode(Mistake().Match(check.Value![Output.Html]!).Value).Contains(words, StringComparison.Ordinal),
        _ => false,
    };

    private static string Said(CellResult check) => check.Error ?? Mistake().Match(check.Value?[Output.Html] ?? "").Value + check.Verdict;

    [GeneratedRegex("data-mistake.*?</div>")]
    private static partial Regex Mistake();

    [GeneratedRegex("data-false-alarm=\"([^\"]+)\"")]
    private static partial Regex FalseAlarm();

    [GeneratedRegex(@"Check\.(Sampler?|Inversion|Pair|Point|Estimator)\(")]
    private static partial Regex RandomCheck();
}
