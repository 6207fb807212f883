using System.Text.RegularExpressions;

namespace Simulation.Course.Tests;

/// <summary>notebooks/memo.md, whose tables end with a column of C#.</summary>
public sealed partial class MemoTests(LiveKernel live) : IClassFixture<LiveKernel>
{
    [Fact]
    public async Task Its_examples_run_in_order_after_the_set_up_line()
    {
        string[] lines = await File.ReadAllLinesAsync(Path.Combine(Checkout.Course.Notebooks, "memo.md"));
        string[] column = [.. lines.Where(line => line.StartsWith("| ", StringComparison.Ordinal)).Select(row => row.Split('|')[^2].Trim())];
        Assert.NotEmpty(column);
        foreach (string entry in column.Where(entry => entry != "C#"))
        {
            Assert.Matches(Example(), entry);
            foreach (string code in Example().Matches(entry).Select(example => example.Groups[1].Value))
            {
                CellResult result = await live.Kernel.TryAsync(code);
                Assert.True(result.Error is null, $"{code}\n{result.Error}");
            }
        }
    }

    [Fact]
    public async Task The_site_has_it_as_a_page_that_chapter_00_leads_to()
    {
        Edition edition = await Editions.OfAsync("00-prise-en-main");
        Match link = Link().Match(await File.ReadAllTextAsync(edition.Page));
        Assert.True(link.Success);
        string page = await File.ReadAllTextAsync(Path.Combine(edition.Page, "..", link.Groups[1].Value));
        Assert.Contains("<code>loi.Survival(x)</code></td>", page, StringComparison.Ordinal);
    }

    [GeneratedRegex("`([^`]+)`")]
    private static partial Regex Example();

    [GeneratedRegex("href=\"([^\"]+)\">mémo<")]
    private static partial Regex Link();
}
