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

    [GeneratedRegex("data-mistake.*?</div>")]
    private static partial Regex Mistake();
}
