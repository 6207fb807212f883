namespace Simulation.Course.Tests;

/// <summary>One cell of each mechanism. The rules themselves are tested without a host, in Simulation.Tests.</summary>
public sealed class SameRemarksTests(LiveKernel live, Chromium chromium)
    : IClassFixture<LiveKernel>, IClassFixture<Chromium>
{
    private const string Check = "// Vérification 1.1\nCheck.Number(() => F(), 2)";

    private static readonly (string Code, string Said)[] Cells =
    [
        ("var alea = new Rng(seed: 1); long r = 1;\nfor (int i = 2; i < 30; i++) r *= i;", "a dépassé"),
        ("for (int i = 0; i < 9; i++) display(new Rng(seed: 1).Uniform());", "même graine"),
        ("var l = new List<int[]>(); int[] t = [0];\nwhile (t[0]++ < 3) l.Add(t);", "le même tableau"),
        ("var q = t.Select(_ => alea.Uniform());\nq.Sum() - q.Sum()", "refait ses tirages"),
        ("Math.Sqrt(Math.Log(alea.Uniform()))", "a donné NaN"),
        ("double x = 0.1; x += 0.2;\nx == 0.3", "des arrondis"),
        ("display($\"{x:.2f}\");", "format de Python"),
        ("double H() => 1;", ""),
        ("// Exercice 1.1\ndouble F() => H();", ""),
        ("double H() => 2;\nF()", "ancienne version"),
        (Check, "Rien n'a été vérifié"),
        ("// Exercice 1.1\ndouble F() => H();", ""),
        (Check, "Juste"),
        ("// Exercice 1.1\ndouble G() => H();", ""),
        (Check, "ne définit plus"),
    ];

    [Fact]
    public async Task The_kernel_says_what_a_run_reveals()
    {
        foreach ((string code, string said) in Cells)
        {
            CellResult result = await live.Kernel.DoAsync(code);
            AssertSays(said, Html.ToText(string.Concat(result.Outputs.Select(output => output[Output.Html]))));
        }
    }

    [BrowserFact]
    public async Task So_does_the_browser()
    {
        await using Published site = await Published.OfAsync(chromium, "# Essai", Cell.SetUpLine, "1");
        LivePage page = await site.OpenAsync();
        await page.IdleAsync();
        await page.KeptAsync();
        string[] atStart = site.Host.EngineFiles;
        foreach ((string code, string said) in Cells)
        {
            AssertSays(said, await page.RunAsync(LivePage.Cell(3), code));
        }

        Assert.Empty(site.Host.EngineFiles.Except(atStart));
    }

    private static void AssertSays(string said, string shown)
    {
        Assert.Contains(said, shown, StringComparison.Ordinal);
        Assert.Equal(said == "", string.IsNullOrWhiteSpace(shown));
    }
}
