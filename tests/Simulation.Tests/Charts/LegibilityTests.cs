using System.Text.Json.Nodes;
using Plotly.NET;
using Simulation.Notebooks;

namespace Simulation.Tests.Charts;

/// <summary>What a reader compares by eye is on one scale, in the announced colour, and whole.</summary>
public class LegibilityTests
{
    private static readonly Law Normal = Law.Normal(0, 1);

    [Theory]
    [InlineData(0.5)]
    [InlineData(2)]
    public void Frequencies_under_an_added_density_are_divided_by_their_step(double step)
    {
        double[] sample = [.. new[] { -1, -1, 0, 0, 0, 0, 1, 1 }.Select(k => k * step)];
        foreach (Law? law in new[] { null, Law.Finite([-step, 0, step], [1.0, 2, 1]) })
        {
            Drawn chart = new(Plot.Histogram(sample, law).AddVertical(0).AddCurve(Law.Normal(0, 0.7 * step).Pdf));
            Assert.Equal([(-step, 0.25 / step), (0, 0.5 / step), (step, 0.25 / step)], chart.Points(0));
            Assert.Equal("Densité", (string?)chart.Layout["yaxis"]!["title"]!["text"]);
        }
    }

    [Fact]
    public void A_curve_through_the_probabilities_leaves_the_frequencies_alone()
    {
        Drawn chart = new(Plot.Histogram([-2, -2, 0, 0, 0, 0, 2, 2]).AddCurve(x => 0.5 - (Math.Abs(x) / 8)));
        Assert.Equal([(-2, 0.25), (0, 0.5), (2, 0.25)], chart.Points(0));
    }

    [Fact]
    public void Classes_of_a_wide_discrete_law_are_scaled_to_an_added_density()
    {
        Drawn chart = new(Plot.Histogram(Enumerable.Range(1, 1000), Law.DiscreteUniform(1, 1000)).AddCurve(_ => 0.001));
        Assert.All(chart.Points(0).Concat(chart.Points(1)), bar => Assert.Equal(0.001, bar.Y, 6));
    }

    [Fact]
    public void A_scaled_sum_of_coins_makes_no_comb_under_the_normal_density()
    {
        Law sum = Law.Binomial(400, 0.5);
        double[] sample = [.. Enumerable.Range(0, 20_000).Select(i => (sum.Quantile((i + 0.5) / 20_000) - 200) / 10)];
        foreach (Law? law in new[] { Normal, null })
        {
            Drawn chart = new(Plot.Histogram(sample, law));
            Assert.All(chart.Points(0), bar => Assert.Equal(Math.Exp(-bar.X * bar.X / 2) / Math.Sqrt(2 * Math.PI), bar.Y, 0.003));
            Assert.StartsWith("Les valeurs tirées vont par pas de 0,1.", chart.Note);
        }
    }

    [Fact]
    public void Frequencies_keep_the_frame_that_was_asked_for() =>
        Assert.True(new Drawn(Plot.Histogram([1, 2, 2], from: -5, to: 9)).Range("xaxis") is [<= -5, >= 9]);

    [Fact]
    public void Rejected_points_are_green_crosses_and_the_target_has_its_own_colour()
    {
        JsonNode[] traces = new Drawn(Plot.Rejection([(0.2, 0.1), (0.4, 0.9)], x => x)).Traces;
        Assert.Equal(
            ["f #D55E00 ", "Acceptés #0072B2 circle", "Rejetés #009E73 x"],
            traces.Select(trace => $"{trace["name"]} {(trace["marker"] ?? trace["line"])!["color"]} {trace["marker"]?["symbol"]}"));
    }

    [Fact]
    public void A_value_keeps_its_colour_and_its_area_when_the_columns_are_levelled()
    {
        AliasTable table = Method.Alias([1, 2, 3, 4], [0.1, 0.4, 0.2, 0.3]);
        Drawn before = new(Plot.AliasHeights(table)), after = new(Plot.Alias(table));
        static IEnumerable<(string?, double)> Areas(Drawn chart) => chart.Traces.Where(trace => (string?)trace["type"] == "bar")
            .Select(trace => ((string?)trace["marker"]!["color"], Math.Round(Drawn.Numbers(trace["y"]).Sum(), 3)));
        Assert.Equal([0.4, 1.6, 0.8, 1.2], Areas(before).Select(area => area.Item2));
        Assert.Equal(Areas(before), Areas(after));
    }

    [Fact]
    public void Two_clouds_of_4000_triples_are_drawn_whole()
    {
        double[] sample = Law.Uniform(0, 1).Sample(new Rng(1), 4000);
        Assert.Equal([3998, 3998], new Drawn(Plot.Triples([("a", sample), ("b", sample)])).Traces.Select(trace => trace["z"]!.AsArray().Count));
    }

    [Fact]
    public void A_density_stays_within_half_a_pixel_of_its_graph_even_in_a_crowded_slider()
    {
        Drawn alone = new(Plot.Density(Normal));
        Drawn crowded = new(Plot.Slider("m", Enumerable.Range(0, 150), m => Plot.Density(Law.Normal(m / 150.0, 1))));
        Assert.All([alone, crowded], chart =>
        {
            Assert.False((bool)chart.Traces[0]["line"]!["simplify"]!);
            Assert.All(chart.Points(0).Zip(chart.Points(0).Skip(1)), piece => Assert.Equal(
                Normal.Pdf((piece.First.X + piece.Second.X) / 2), (piece.First.Y + piece.Second.Y) / 2, chart.Range("yaxis")[1] / 700));
        });
    }

    [Fact]
    public void The_legend_hangs_under_the_title_at_each_position_of_a_slider()
    {
        string[] titles = ["Court", string.Join(' ', Enumerable.Repeat("interminable", 8))];
        GenericChart Chart(string title) => Plot.Density([Normal, Law.Student(3)], title: title);
        static double Depth(Drawn chart) => Math.Round((1 - (double)chart.Layout["legend"]!["y"]!) * (int)chart.Layout["height"]!);
        Drawn slider = new(Plot.Slider("k", titles, Chart));
        Assert.Equal("container top", $"{slider.Layout["legend"]!["yref"]} {slider.Layout["legend"]!["yanchor"]}");
        Assert.Equal([49, 78], titles.Select(title => Depth(new Drawn(Chart(title)))));
        Assert.Equal([49, 78, 49], [Depth(slider), Depth(slider.Slide(1)), Depth(slider.Slide(0))]);
    }
}
