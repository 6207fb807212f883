using System.Text.RegularExpressions;

namespace Simulation.Course.Tests;

/// <summary>
/// What a lab sheet needs, in the kernel and in the browser: the tasks, MathNet, and values that read well.
/// </summary>
public sealed partial class LabTests(Chromium chromium, LiveKernel live)
    : IClassFixture<Chromium>, IClassFixture<LiveKernel>
{
    /// <summary>Cells, and the words of their output.</summary>
    private static readonly (string Code, string Shown)[] Cells =
    [
        // No feed has this version, so the line works only if it is skipped.
        ("#r \"nuget: MathNet.Numerics, 4.99.0\"\nusing MathNet.Numerics;\nFit.Counts([50, 50], [1, 1]).PValue", "1"),
        ("#r \"nuget:mathnet.numerics\"\nFit.DkwBand(2, 2 / Math.Exp(1)) * SpecialFunctions.Factorial(3)", "3"),
        ("new double[,] { { 1.5, 2 } }", "1 ligne, 2 colonnes 0 1 0 1,5 2"),
        ("new[] { new[] { 1.5, 2 } }", "1 ligne, 2 colonnes 0 1 0 1,5 2"),
        ("MathNet.Numerics.LinearAlgebra.CreateMatrix.Dense(1, 2, [1.5, 2])", "1 ligne, 2 colonnes 0 1 0 1,5 2"),
        ("MathNet.Numerics.LinearAlgebra.CreateVector.Dense([1.5, 2])", "[1,5 ; 2]"),
        ("MathNet.Numerics.LinearAlgebra.CreateMatrix.Dense(1, 1, 1.5).Evd().EigenValues", "[1,5]"),
        ("new Dictionary<string, double> { [\"a\"] = 0.5 }", "Clé Valeur a 0,5"),
        ("Enumerable.Range(1, 2).Select(n => (n, 1.0 / n))", "Colonne 1 Colonne 2 1 1 2 0,5"),
        ("new[] { new { n = 2, Erreur = 0.5 } }", "n Erreur 2 0,5"),
        ("new List<double> { 1.5, 2 }", "[1,5 ; 2]"),
    ];

    [Fact]
    public void No_task_takes_over_one_and_a_half_times_NumPy_s_lines()
    {
        Assert.Equal(20, LabTask.All.Length);
        Assert.All(LabTask.All, task =>
        {
            string[] lines = task.CSharp.Split('\n');
            Assert.InRange(lines.Length, 1, 1.5 * task.Python.Split('\n').Length);
            Assert.All(lines, line => Assert.True(line.Length <= 120 && line.Count(';') <= 1, line));
        });
    }

    [Fact]
    public async Task The_kernel_does_every_task()
    {
        foreach ((string code, string shown) in Cells)
        {
            IEnumerable<Output> outputs = (await live.Kernel.DoAsync(code)).Outputs;
            Assert.Equal(shown, Words(string.Concat(outputs.Select(one => one[Output.Html] ?? one[Output.Text]))));
        }

        foreach (LabTask task in LabTask.All)
        {
            CellResult result = await live.Kernel.DoAsync(task.Cell);
            Assert.Equal((task.Title, task.Charts + 1), (task.Title, result.Outputs.Count));
            Assert.Equal(task.Charts, result.Outputs.Count(output => output.IsChart));
            AssertRight(task, result.Value![Output.Text]!);
        }
    }

    [Theory]
    [InlineData("[[2, 0, 0], [1, 3, 0], [-1, 2, 1]]", "right")]
    [InlineData("CreateMatrix.DenseOfRowArrays<double>([4, 2, -2], [2, 10, 5], [-2, 5, 6])"
        + ".Cholesky().Factor.ToRowArrays()", "wrong")]
    public async Task MathNet_may_not_do_the_exercise_on_Cholesky(string factor, string verdict)
    {
        Chapter chapter = Chapter.Load(Path.Combine(Checkout.Course.Notebooks, "13-vecteurs-aleatoires.ipynb"));
        await live.Kernel.DoAsync($"using MathNet.Numerics.LinearAlgebra;\ndouble[][] facteur = {factor};");
        CellResult result = await live.Kernel.DoAsync(chapter.Checks.Single(check => check.CheckOf == "13.1").Source);
        Assert.Equal(verdict, result.Verdict);
        Assert.Equal(verdict == "wrong", result.Value![Output.Html]!.Contains("MathNet", StringComparison.Ordinal));
    }

    [BrowserFact]
    public async Task The_browser_does_every_task_and_draws_its_charts()
    {
        string[] codes = [Cell.SetUpLine, .. Cells.Select(cell => cell.Code), .. LabTask.All.Select(task => task.Cell)];
        await using Published site = await Published.OfAsync(chromium, codes);
        LivePage page = await site.OpenAsync();
        int number = 1;
        foreach ((_, string shown) in Cells)
        {
            Assert.Equal(shown, Words(await page.RunAsync(LivePage.Cell(++number))));
        }

        foreach (LabTask task in LabTask.All)
        {
            string cell = LivePage.Cell(++number);
            AssertRight(task, (await page.RunAsync(cell)).TrimEnd().Split('\n')[^1]);
            await page.Page.EvaluateExpressionAsync($"document.querySelector(\"{cell} .outputs\").scrollIntoView()");
            await page.WaitAsync($"document.querySelectorAll(\"{cell} .cartesianlayer\").length == {task.Charts}");
        }

        Assert.Empty(site.Host.Missed);
        Assert.DoesNotContain(page.Faults, fault => !fault.StartsWith(Assets.OnlineKatex, StringComparison.Ordinal));
    }

    private static void AssertRight(LabTask task, string shown) => Assert.True(
        shown.Length < 40 && Math.Abs(LabTask.Number(shown) - task.Value) <= task.Tolerance, $"{task.Title}: {shown}");

    private static string Words(string html) => Gaps().Replace(html, " ").Trim();

    [GeneratedRegex(@"(<[^>]*>|\s)+")]
    private static partial Regex Gaps();
}
