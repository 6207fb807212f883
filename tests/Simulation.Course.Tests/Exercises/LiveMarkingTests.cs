namespace Simulation.Course.Tests;

public sealed class LiveMarkingTests(Chromium chromium) : IClassFixture<Chromium>
{
    // One after the other on one engine: no verdict may depend on those before it.
    [BrowserFact]
    public async Task The_browser_judges_each_answer_as_the_kernel_does()
    {
        await using Published site = await Published.OfAsync(chromium, "# Essai", Cell.SetUpLine, "1", "2");
        LivePage page = await site.OpenAsync();
        await page.KeptAsync();
        string[] atStart = site.Host.EngineFiles;
        Answer[] answers = AnswerFile.Read("answers.txt");
        Assert.NotEmpty(answers);

        // The released cells that define what these answers call come first.
        foreach (Answer answer in AnswerFile.Read("released.txt").Where(cell => cell.Check?.CheckOf is null or "12.3").Concat(answers))
        {
            await page.RunAsync(LivePage.Cell(3), answer.Code);
            if (answer.Check is not null)
            {
                string shown = await page.RunAsync(LivePage.Cell(4), answer.Check.Source);
                string[] verdicts = await page.AllAsync($"{LivePage.Cell(4)} [data-verdict]", "data-verdict");
                Assert.True(verdicts.LastOrDefault() == answer.Verdict && shown.Contains(answer.Words, StringComparison.Ordinal), $"{answer.Code}\n{shown}");
            }
        }

        // So each of these verdicts is also given offline.
        Assert.Empty(site.Host.EngineFiles.Except(atStart));
    }
}
