using Simulation.Notebooks;
using Simulation.Notebooks.Charts;
using Simulation.Notebooks.Html;

namespace Simulation.Tests.Charts;

public class ViewTests
{
    [Fact]
    public void A_table_is_the_same_from_tuples_objects_or_rows()
    {
        int[] sizes = [4, 2000];
        Table[] tables =
        [
            new Table("n", "Un sur").Add(4, 0.25).Add(2000, 0.0005),
            Table.From(sizes.Select(n => (n, 1.0 / n)), "n", "Un sur"),
            Table.From(sizes.Select(n => new { n, Un_sur = 1.0 / n })),
            Table.From(sizes.Select(n => new[] { n, 1.0 / n }), "n", "Un sur"),
        ];
        Assert.All(tables, table => Assert.Equal("   n | Un sur\n   4 |   0,25\n2000 | 0,0005", table.ToString()));
    }

    [Fact]
    public void An_array_fills_several_columns()
    {
        double[] frequencies = [0.25, 0.75];
        Assert.EndsWith("10 | 0,250 | 0,750", new Table("n", "0", "1").Add(10, frequencies).WithDecimals(3).ToString());
        Assert.EndsWith("10 | 0,25 | 0,75", Table.From([(10, frequencies)], "n", "0", "1").ToString());
    }

    [Fact]
    public void A_row_of_the_wrong_length_is_refused() =>
        Assert.StartsWith("La ligne 2 a 1 valeur, et le tableau 2 colonnes",
            Assert.Throws<ParameterException>(() => new Table("a", "b").Add(1, 2).Add(3)).Message);

    [Fact]
    public void A_long_table_shows_its_start_and_counts_the_rest() =>
        Assert.EndsWith("100\n… et 9900 autres lignes.", Table.From(Enumerable.Range(1, 10_000), "k").ToString());

    [Fact]
    public void Text_in_a_table_stays_text()
    {
        const string Text = "<img src=x onerror=\"alert(1)\">";
        string html = ((IHtmlView)new Table(Text).Add(Text).WithTitle(Text)).ToHtml();
        Assert.DoesNotContain("<img", html);
        Assert.Equal(4, html.Split("&lt;img src=x onerror=&quot;alert(1)&quot;&gt;").Length);
    }

    [Fact]
    public void Numbers_are_written_in_French() => Assert.Equal(
        ["0,333333", "1\u202F000\u202F000", "3,14", "0,00", "−2,50", "−∞", "44,4\u202F%"],
        [(1.0 / 3).Fr(), 1_000_000.Fr(), Math.PI.Fr(2), (-0.0001).Fr(2), (-2.5).Fr(2), double.NegativeInfinity.Fr(2), (4.0 / 9).Percent()]);

    [Fact]
    public void An_array_tells_one_number_from_two()
    {
        Assert.Contains(">1,5<", Html(new[] { 1.5 }));
        Assert.Contains(">1\u00A0; 5<", Html(new[] { 1.0, 5 }));
    }

    [Fact]
    public void A_long_array_is_summed_up_even_far_from_zero()
    {
        string html = Html(Enumerable.Range(0, 100_000).Select(i => 1e9 + (i % 2)).Append(double.NaN).ToArray());
        Assert.InRange(html.Length, 1, 3000);
        Assert.Contains(">0,25<", html);
        Assert.Contains("NaN ou infinis : 1 valeur", html);
    }

    [Fact]
    public void A_moment_that_does_not_exist_is_said_not_to() => Assert.Contains("n'existe pas", Html(Law.Cauchy(0, 1)));

    [Fact]
    public void An_estimate_s_warning_comes_before_its_interval()
    {
        string html = Html(MonteCarlo.Mean(Law.Cauchy(0, 1), x => x, 100_000, new Rng(1)));
        Assert.InRange(
            html.IndexOf("role=\"alert\"", StringComparison.Ordinal), 0, html.IndexOf("Intervalle de confiance", StringComparison.Ordinal));
        Assert.DoesNotContain("alert", Html(MonteCarlo.Mean(Law.Uniform(0, 1), x => x, 100_000, new Rng(1))));
    }

    [Fact]
    public void Results_of_methods_show_their_figures()
    {
        Assert.Contains("La loi est rejetée", Html(Fit.Test(Law.Normal(1, 1).Sample(new Rng(1), 1000), Law.Normal(0, 1))));
        Assert.Contains(">25\u202F%<", Html(new Trial[] { new(0, 0, true), new(0, 1, false), new(0, 1, false), new(0, 1, false) }));
        Assert.Contains(">0,75<", Html(Empirical.Frequencies([1, 1, 1, 2])));
        Assert.Contains(">0,25<", Html(Method.SequentialSearch([1, 2], [1, 3])));
        Assert.Contains(">0,5<", Html(Method.Alias([1, 2], [1, 3])));
    }

    private static string Html(object value) => Rendering.Views.Single(view => view.Type.IsInstanceOfType(value)).ToHtml(value);
}
