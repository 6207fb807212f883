namespace Simulation.Course.Tests;

public sealed class BrowserTests(Chromium chromium, LiveKernel live) : IClassFixture<Chromium>, IClassFixture<LiveKernel>
{
    private const string Editor = "http://localhost/notebooks/";
    private const string Script = "plotly-2.28.0.min.js";
    private const string Slider = "Plot.Slider(\"λ\", new[] { 1, 2, 3 }, k => Plot.Histogram(Law.Exponential(k).Sample(new Rng(seed: 1), 100)))";

    [BrowserTheory]
    [MemberData(nameof(Editions.Chapters), MemberType = typeof(Editions))]
    public async Task From_disk_with_no_network_a_page_draws_its_charts_sets_its_formulas_and_fits_a_phone(string name)
    {
        Edition edition = await Editions.OfAsync(name);
        await using Tab tab = await chromium.OpenAsync(new Uri(edition.Page).AbsoluteUri);

        string[] charts = await tab.ChartFaultsAsync();
        Assert.InRange(charts.Length, edition.Run.Charts.Count(), 99);
        Assert.All(charts, fault => Assert.Equal("", fault));
        Assert.Equal(
            edition.Run.Chapter.Cells.Count(cell => cell.Source.Contains("**Prédisez.**", StringComparison.Ordinal)),
            (await tab.Page.QuerySelectorAllAsync(".cell.predicted.veiled")).Length);
        if (Needs.InCi || Directory.Exists(Path.Combine(edition.Page, "..", "assets", "katex")))
        {
            Assert.Empty(await tab.FormulaFaultsAsync());
            Assert.Empty(tab.Requests);
        }
        else
        {
            // Without npm, KaTeX is the one thing that a page asks the network for.
            Assert.All(tab.Requests, url => Assert.StartsWith(Assets.OnlineKatex, url, StringComparison.Ordinal));
        }

        await tab.Page.SetViewportAsync(new() { Width = 390, Height = 800 });
        await tab.UnveilAsync();
        Assert.Empty(await tab.WidthFaultsAsync());
        Assert.InRange(await tab.KeySlidersAsync(), name.StartsWith("00", StringComparison.Ordinal) ? 0 : 1, 99);
        Assert.Empty(tab.Errors);
    }

    [BrowserTheory]
    [InlineData(Editor, $"{Editor}_plotly/{Script}")]
    [InlineData("http://localhost/lab/tree/notebooks/04.ipynb", $"http://localhost/files/notebooks/_plotly/{Script}")]
    [InlineData(Editor, $"https://cdn.plot.ly/{Script}")]
    public async Task On_a_page_that_has_requirejs_outputs_draw_and_fetch_plotly_once(string page, string plotly)
    {
        string html = await RequireJsAsync() + await OutputAsync(Slider) + await OutputAsync(
            "Chart.Point<double, double, string>(new[] { 1.0, 2 }, new[] { 3.0, 4 }, Name: \"</script><script>throw 1</script>\")");
        string script = await File.ReadAllTextAsync(live.Course[$"notebooks/_plotly/{Script}"]);
        await using Tab tab = await chromium.OpenAsync(page, new() { [page] = html, [plotly] = script });

        Assert.Equal(["", ""], await tab.ChartFaultsAsync());
        Assert.Equal(1, await tab.MoveSlidersAsync());
        Assert.NotNull(await tab.Page.QuerySelectorAsync(".modebar-btn[data-title='Enregistrer en PNG']"));
        Assert.True(await tab.Page.EvaluateExpressionAsync<bool>("!!define.amd"));
        Assert.Equal(plotly, tab.Requests.Last(url => url.EndsWith(Script, StringComparison.Ordinal)));
        Assert.Single(tab.Requests, plotly);
        Assert.Empty(tab.Errors);
    }

    [BrowserFact]
    public async Task With_no_plotly_anywhere_a_chart_says_so_instead_of_staying_blank()
    {
        await using Tab tab = await chromium.OpenAsync(Editor, new() { [Editor] = await OutputAsync(Slider) });
        Assert.StartsWith("Le graphique n'a pas pu être tracé", Assert.Single(await tab.ChartFaultsAsync()), StringComparison.Ordinal);
    }

    private static async Task<string> RequireJsAsync()
    {
        // Without npm, the part of requirejs that matters here: a global `define` that takes modules for itself.
        string? package = await Npm.TryGetAsync(Checkout.Course, "requirejs", "2.3.8", default);
        Assert.False(package is null && Needs.InCi, "CI is set, and npm could not get requirejs.");
        string source = package is null
            ? "function define() {} define.amd = {};"
            : await File.ReadAllTextAsync(Path.Combine(package, "require.js"));
        return $"<script src=\"data:text/javascript;base64,{Convert.ToBase64String(System.Text.Encoding.UTF8.GetBytes(source))}\"></script>";
    }

    private async Task<string> OutputAsync(string code) => (await live.Kernel.DoAsync(code)).Value![Output.Html]!;
}
