using System.Text.Json.Nodes;

namespace Simulation.Course.Tests;

/// <summary>What a student sees under a cell.</summary>
public sealed class CellTests(LiveKernel live) : IClassFixture<LiveKernel>
{
    private KernelProcess Kernel => live.Kernel;

    [Theory]
    [InlineData("System.Globalization.CultureInfo.CurrentCulture.Name", "fr-FR")]
    [InlineData("0.1 + 0.2", "0,30000000000000004")]
    [InlineData("1 / 3.0", "0,3333333333333333")]
    [InlineData("-1 / 0.0", "−∞")]
    [InlineData("1.5f", "1,5")]
    [InlineData("new List<double> { 1.5, 2.5 }", "[1,5 ; 2,5]")]
    [InlineData("new[] { 1, -2 }", "[1 ; −2]")]
    [InlineData("(1.5, \"a\", (2, 2.5))", "(1,5 ; a ; (2 ; 2,5))")]
    [InlineData("new int[30]", "[0 ; 0 ; 0 ; 0 ; 0 ; 0 ; 0 ; 0 ; 0 ; 0 ; 0 ; 0 ; 0 ; 0 ; 0 ; 0 ; 0 ; 0 ; 0 ; 0 ; …] (30 valeurs)")]
    [InlineData("Enumerable.InfiniteSequence(1L, 0L)", "[1 ; 1 ; 1 ; 1 ; 1 ; 1 ; 1 ; 1 ; 1 ; 1 ; 1 ; 1 ; 1 ; 1 ; 1 ; 1 ; 1 ; 1 ; 1 ; 1 ; …]")]
    public async Task Numbers_read_as_in_French(string code, string shown) => Assert.Equal(shown, (await Kernel.DoAsync(code)).PlainText);

    [Theory]
    [InlineData("int.Parse(Console.ReadLine())")]
    [InlineData("Console.In.ReadToEnd()")]
    [InlineData("Console.ReadKey()")]
    public async Task Reading_the_keyboard_is_refused_and_the_kernel_goes_on(string code)
    {
        Assert.StartsWith("Une cellule ne lit rien au clavier", (await Kernel.TryAsync(code)).Error, StringComparison.Ordinal);
        Assert.Equal("2,5", (await Kernel.DoAsync("1.5 + 1")).PlainText);
    }

    [Theory]
    [InlineData("new[] { 1.5, 2.5 }", "1,5 ; 2,5")]
    [InlineData("Law.Exponential(rate: 0.5)", "λ = 0,5")]
    public async Task Samples_and_laws_have_a_view(string code, string shown) =>
        Assert.Contains(shown, Html.ToText((await Kernel.DoAsync(code)).Value![Output.Html]!).Replace('\u00A0', ' '), StringComparison.Ordinal);

    [Theory]
    [InlineData("Plot.Histogram(new[] { 1.0, 2, 3 }, title: \"</script>\")")]
    [InlineData("Plot.Cdf(new[] { 1.0, 2, 3 }, Law.Normal(0, 1)).WithSize(Height: 300)")]
    [InlineData("Chart.Point<double, double, string>(new[] { 1.0, 2 }, new[] { 3.0, 4 }, Name: \"</script>\")")]
    public async Task A_chart_is_sent_in_both_forms_with_plotly_beside_the_notebook(string code)
    {
        Output chart = (await Kernel.DoAsync(code)).Value!;
        Assert.Equal([Output.Figure, Output.Html], chart.Forms.Keys.Order(StringComparer.Ordinal));
        Assert.NotEmpty(JsonNode.Parse(chart[Output.Figure]!)!["data"]!.AsArray());
        Assert.Equal(2, chart[Output.Html]!.Split("</script>").Length);
        Assert.Single(Directory.GetFiles(live.Course["notebooks/_plotly"], "plotly-*.min.js"));
    }

    [Fact]
    public async Task Where_plotly_cannot_be_written_a_chart_takes_the_online_form_and_says_so()
    {
        // A file in the folder's place stops even root.
        live.Course.Write("notebooks/fermé/_plotly", "");
        await Kernel.DoAsync("Directory.SetCurrentDirectory(\"fermé\");");
        CellResult chart = await Kernel.TryAsync("Plot.Histogram(new[] { 1.0, 2, 3 }).WithTraceInfo(Name: \"</script>\")");
        await Kernel.DoAsync("Directory.SetCurrentDirectory(\"..\");");

        string html = chart.Value![Output.Html]!;
        Assert.Contains("a besoin d'Internet", html, StringComparison.Ordinal);
        Assert.Contains("https://cdn.plot.ly/plotly-", html, StringComparison.Ordinal);
        Assert.Equal(2, html.Split("</script>").Length);
    }

    [Fact]
    public async Task A_wrong_verdict_shows_the_chart_that_proves_it()
    {
        CellResult check = await Kernel.DoAsync("Check.Sampler(alea => -2 * Math.Log(alea.Uniform()), Law.Exponential(rate: 2))");
        Assert.Equal("wrong", check.Verdict);
        Assert.Contains("class=\"simulation-chart\"", check.Value![Output.Html], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Law.Exponential(rate: -1)")]
    [InlineData("Parallel.For(0, 2, i => Law.Exponential(rate: -1));")]
    [InlineData("#!time\nLaw.Exponential(rate: -1)")]
    public async Task An_error_of_the_library_fails_the_cell_with_its_message_alone(string code)
    {
        Assert.Matches(@"\ALe paramètre « rate » vaut −1[^\n]*\z", (await Kernel.TryAsync(code)).Error);
        Assert.Contains("CS0029", (await Kernel.TryAsync("int n = \"a\";")).Error, StringComparison.Ordinal);
        Assert.Contains("DivideByZeroException", (await Kernel.TryAsync("int zéro = 0; 1 / zéro")).Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("while (true) alea.Uniform();")]
    [InlineData("MonteCarlo.Mean(Law.Normal(0, 1), x => x, 100_000_000_000, alea)")]
    public async Task Stop_ends_a_loop_that_draws_and_the_variables_survive(string loop)
    {
        string sign = Guid.NewGuid().ToString();
        await Kernel.DoAsync("var alea = new Rng(seed: 1); var gardé = \"toujours là\";");
        Task<CellResult> running = Kernel.TryAsync($"File.WriteAllText(\"{sign}\", \"\"); {loop}");
        await Kernel.StopOnceAsync(running, live.Course[$"notebooks/{sign}"]);
        Assert.StartsWith("Calcul interrompu", (await running).Error, StringComparison.Ordinal);
        Assert.Equal("toujours là", (await Kernel.DoAsync("alea.Uniform(); Law.Normal(0, 1).Sample(alea, 100_000); gardé")).PlainText);
    }

    [Fact]
    public async Task Long_work_shows_a_progress_bar_that_goes_when_it_ends()
    {
        await Kernel.DoAsync("""
            var barres = new List<string>();
            var écoute = Microsoft.DotNet.Interactive.Kernel.Root.KernelEvents.Subscribe(System.Reactive.Observer.Create<object>(
                e => barres.AddRange((e as Microsoft.DotNet.Interactive.Events.DisplayEvent)?.FormattedValues.Select(f => f.Value) ?? [])));
            """);
        CellResult slow = await Kernel.DoAsync(
            "var curseur = Plot.Slider(\"k\", new[] { 1, 2, 3 }, "
                + "k => { System.Threading.Thread.Sleep(600); return Plot.Histogram(new[] { 1.0, k }); });");

        Assert.Equal("", Html.ToText(Assert.Single(slow.Outputs)[Output.Html]!));
        Assert.Matches("<progress value=\"0\\.\\d+\">", (await Kernel.DoAsync("écoute.Dispose(); barres[0]")).PlainText);
    }

    [Fact]
    public async Task A_task_may_go_on_drawing_after_its_cell_has_ended()
    {
        await Kernel.DoAsync("var feu = new TaskCompletionSource(); var suite = feu.Task.ContinueWith(_ => new Rng(seed: 1).Uniform() > 0);");
        Assert.Equal("True", (await Kernel.DoAsync("feu.SetResult(); suite.Result.ToString()")).PlainText);
    }

    [Fact]
    public async Task The_set_up_line_can_run_again_and_leaves_no_name_behind()
    {
        Assert.Equal("La bibliothèque du cours est prête.", (await Kernel.DoAsync(Cell.SetUpLine)).PlainText);
        Assert.Equal("0,5", (await Kernel.DoAsync($"{Cell.SetUpLine}\nLaw.Exponential(2).Mean")).Value![Output.Text]);
        Assert.Contains("CS0103", (await Kernel.TryAsync("folder")).Error, StringComparison.Ordinal);
    }
}
