using System.Text.Json.Nodes;
using MathNet.Numerics.LinearAlgebra;
using Plotly.NET;
using Simulation.Notebooks;

namespace Simulation.Tests.Charts;

/// <summary>Boxes, surfaces and panels.</summary>
public class LabChartTests
{
    private static readonly Law Normal = Law.Normal(0, 1);

    // The figures are those of R's quantile(x, type = 1) and median(x).
    [Fact]
    public void A_box_shows_the_quartiles_the_median_the_whiskers_and_what_lies_beyond()
    {
        Drawn chart = new(Plot.Boxes([1, 2, 3, 4, 5, 6, 7, 8, 15, 16, double.NaN]));
        double[] Heights(int trace) =>
            [.. chart.Points(trace).Select(point => point.Y).Where(double.IsFinite).Distinct().Order()];
        Assert.Equal([[3, 8], [1, 3, 8, 15], [5.5], [16]], Enumerable.Range(0, 4).Select(Heights));
        Assert.Contains("1 valeur ignorée", chart.Note);
    }

    [Fact]
    public void A_heavy_tail_does_not_crush_its_box()
    {
        Drawn chart = new(Plot.Boxes([Law.Cauchy(0, 1).Sample(new Rng(1), 100_000), [double.PositiveInfinity, 0]]));
        Assert.InRange(chart.Range("yaxis")[1], 4, 50);
        Assert.Contains("hors du cadre", chart.Note);
    }

    [Fact]
    public void A_matrix_of_any_type_is_drawn_as_it_is_written()
    {
        double[][] rows = [[1, 2, 3], [4, 5, -6]];
        int[,] table = { { 1, 2, 3 }, { 4, 5, -6 } };
        Drawn chart = new(Plot.Heatmap(rows));
        Assert.Equal(rows, Z(chart));
        Assert.Equal([1.5, -0.5], chart.Range("yaxis"));
        Assert.Equal((-6, 6), ((double)chart.Traces[0]["zmin"]!, (double)chart.Traces[0]["zmax"]!));
        Assert.Equal(chart.Json, new Drawn(Plot.Heatmap(table)).Json);
        Assert.Equal(chart.Json, new Drawn(Plot.Heatmap(CreateMatrix.DenseOfRowArrays(rows))).Json);
    }

    [Fact]
    public void A_function_is_read_with_x_across_and_y_upwards()
    {
        Drawn chart = new(Plot.Contour((x, y) => x + 10 * y, 0, 1, 2, 4));
        double[] xs = Drawn.Numbers(chart.Traces[0]["x"]), ys = Drawn.Numbers(chart.Traces[0]["y"]);
        Assert.Equal(xs[70] + 10 * ys[3], Z(chart)[3][70], 0.01);
        Assert.Equal([2, 4], chart.Range("yaxis"));
        Assert.Contains("absentes", new Drawn(Plot.Heatmap((x, y) => Math.Sqrt(x - y), 0, 1, 0, 1)).Note);
    }

    [Fact]
    public void A_large_matrix_is_averaged_and_says_so()
    {
        Drawn chart = new(Plot.Heatmap(CreateMatrix.Dense(400, 400, (i, j) => (double)((i + j) % 2))));
        Assert.All(Z(chart).SelectMany(row => row), z => Assert.Equal(0.5, z));
        Assert.Contains("2 × 2", chart.Note);
    }

    [Fact]
    public void A_slider_keeps_a_matrix_whole_and_upright()
    {
        Drawn chart = new(Plot.Slider("n", [2, 3], n => Plot.Heatmap(CreateMatrix.DenseIdentity<double>(n))));
        Assert.Equal([2.5, -0.5], chart.Slide(1).Range("yaxis"));
        Assert.Equal([0, 0, 1], Z(chart)[2]);
    }

    [Fact]
    public void Each_panel_keeps_its_title_axes_and_notes_and_the_charts_are_left_as_they_were()
    {
        GenericChart first = Plot.Histogram(Law.Cauchy(0, 1).Sample(new Rng(1), 1000), title: "Un <b>");
        GenericChart second = Plot.Path([1, 10, 0, 1000], title: "Deux", logY: true);
        Drawn alone = new(second), grid = new(Plot.Panels([first, second, first]));
        string[] texts = [.. grid.Layout["annotations"]!.AsArray().Select(text => (string)text!["text"]!)];
        Assert.Equal(["Un &lt;b&gt;", "Deux", "Un &lt;b&gt;"], texts.Where((_, i) => i % 2 == 0));
        Assert.StartsWith("1 valeur absente", texts[3]);
        Assert.Equal("log", (string?)grid.Layout["yaxis2"]!["type"]);
        Assert.Equal(alone.Range("yaxis"), grid.Range("yaxis2"));
        Assert.Equal(["x", "x2", "x3"], grid.Traces.Select(trace => (string?)trace["xaxis"]).Distinct());
        Assert.Equal(alone.Json, new Drawn(second).Json);
    }

    [Fact]
    public void Twelve_heavy_panels_stay_under_the_limit()
    {
        Rng rng = new(1);
        GenericChart cloud = Plot.Pairs(Normal.Sample(rng, 5000));
        GenericChart noise = Plot.Heatmap(Normal.Sample(rng, 40_000).Chunk(200));
        Drawn grid = new(Plot.Panels(Enumerable.Range(0, 12).Select(i => i % 2 == 0 ? cloud : noise)));
        Assert.InRange(grid.Bytes, 1, 235_000);
        Assert.Contains("points dessinés", grid.Json.Replace("\\u003Cbr\\u003E", " ", StringComparison.Ordinal));
    }

    [Fact]
    public void Equal_axes_outlast_a_new_frame() => Assert.Equal(
        "x", (string?)new Drawn(
            Plot.Curve(Math.Sin, 0, 9).WithEqualAxes().WithYRange(-2, 2)).Layout["yaxis"]!["scaleanchor"]);

    [Fact]
    public void Bad_arguments_are_refused_by_name()
    {
        GenericChart curve = Plot.Curve(Math.Exp, 0, 1, logY: true);
        (string Name, Func<GenericChart> Call)[] calls =
        [
            ("samples[0]", () => Plot.Boxes([("A", [])])),
            ("matrix[1]", () => Plot.Heatmap([[1, 2], [3]])),
            ("matrix", () => Plot.Heatmap([[double.NaN]])),
            ("rows", () => Plot.Heatmap([[1, 2]], rows: ["a", "b"])),
            ("yTo", () => Plot.Contour((x, y) => x, 0, 1, 1, 1)),
            ("levels", () => Plot.Contour((x, y) => x, 0, 1, 0, 1, levels: 0)),
            ("f", () => Plot.Contour((x, y) => double.NaN, 0, 1, 0, 1)),
            ("charts", () => Plot.Panels([])),
            ("charts", () => Plot.Panels([Plot.Inversion(Normal)])),
            ("charts", () => Plot.Panels([Plot.Triples([1, 2, 3, 4])])),
            ("charts", () => Plot.Panels([Plot.Panels([curve])])),
            ("columns", () => Plot.Panels([curve], columns: 0)),
            ("chart", () => curve.WithEqualAxes()),
            ("points", () => Plot.Scatter([[1, 2, 3]])),
        ];
        Assert.All(calls, one => Assert.Equal(one.Name, Assert.Throws<ParameterException>(one.Call).ParamName));
    }

    private static double[][] Z(Drawn chart) => [.. ((JsonArray)chart.Traces[0]["z"]!).Select(Drawn.Numbers)];
}
