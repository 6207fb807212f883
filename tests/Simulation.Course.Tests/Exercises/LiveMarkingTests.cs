namespace Simulation.Course.Tests;

public sealed class LiveMarkingTests(Chromium chromium) : IClassFixture<Chromium>
{
    // Between them: hidden arguments, listed mistakes, a law under watch, and tools in a function and in a variable.
    private static readonly string[] Exercises = ["1.1", "2.3", "4.2", "9.3"];

    [BrowserFact]
    public async Task The_browser_judges_an_answer_as_the_kernel_does()
    {
        Answer[] answers = [.. AnswerFile.Read("answers.txt").Where(answer => Exercises.Contains(answer.Check?.CheckOf))];
        Assert.Equal(Exercises, answers.Select(answer => answer.Check!.CheckOf).Distinct());
        await using Published site = await Published.OfAsync(chromium, "# Essai", Cell.SetUpLine, "1", "2");
        LivePage page = await site.OpenAsync();
        foreach (Answer answer in answers)
        {
            await page.RunAsync(LivePage.Cell(3), answer.Code);
            string shown = await page.RunAsync(LivePage.Cell(4), answer.Check!.Source);
            string[] verdicts = await page.AllAsync($"{LivePage.Cell(4)} [data-verdict]", "data-verdict");
            Assert.True(verdicts.LastOrDefault() == answer.Verdict && shown.Contains(answer.Words, StringComparison.Ordinal), $"{answer.Code}\n{shown}");
        }
    }
}
