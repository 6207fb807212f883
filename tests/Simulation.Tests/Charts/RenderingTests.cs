using System.Globalization;
using System.Text.Json.Nodes;
using Plotly.NET;
using Plotly.NET.CSharp;
using Simulation.Notebooks;
using Simulation.Notebooks.Charts;

namespace Simulation.Tests.Charts;

public class RenderingTests
{
    public static TheoryData<string> Kinds => [.. Gallery.Charts.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Every_kind_is_titled_light_and_written_as_Plotly_NET_would_write_it(string kind)
    {
        GenericChart chart = Gallery.Charts[kind](new Rng(7));
        Drawn drawn = new(chart);
        Assert.InRange(drawn.Bytes, 500, 200_000);
        Assert.DoesNotContain('<', drawn.Json);
        Assert.NotEmpty((string)drawn.Layout["title"]!["text"]!);
        Assert.Equal(",\u202F", (string?)drawn.Layout["separators"]);
        Assert.All(drawn.Traces, trace =>
            Assert.Contains((string?)trace["type"], kind == "triples" ? ["scatter3d"]
                : new[] { "scatter", "bar", "heatmap", "contour" }));
        AssertSameAsPlotly(chart);
    }

    [Fact]
    public void A_student_s_own_chart_is_written_as_Plotly_NET_would_write_it() =>
        AssertSameAsPlotly(Plotly.NET.CSharp.Chart.Point<double, DateTime, string>(
            [1.5, 2], [new(2026, 1, 2), new(2026, 3, 4)], MarkerColor: Color.fromHex("#123456")));

    [Fact]
    public void Restyling_amends_a_chart_without_losing_its_frame_or_its_note()
    {
        GenericChart Make() => Plot.Histogram(Law.Cauchy(0, 1).Sample(new Rng(1), 1000), Law.Cauchy(0, 1));
        Drawn before = new(Make());
        GenericChart chart = Make().WithXAxisStyle<double, double, string>(TitleText: "t").WithTitle("Mon titre");
        Plotly.NET.TraceObjects.Marker red = new();
        red.SetProperty("color", Color.fromString("red"));
        chart = Plotly.NET.Chart.withMarker(red).Invoke(chart);
        Drawn after = new(chart);
        Assert.Equal(("Mon titre", "t"), ((string?)after.Layout["title"]!["text"], (string?)after.Layout["xaxis"]!["title"]!["text"]));
        Assert.Equal("red", (string?)after.Traces[0]["marker"]!["color"]);
        Assert.Equal(before.Range("xaxis"), after.Range("xaxis"));
        Assert.Equal(before.Note, after.Note);
        AssertSameAsPlotly(chart);
    }

    [Fact]
    public void The_user_s_text_reaches_Plotly_as_entities()
    {
        const string Text = "<b>$x$ %{y} &lt;", Escaped = "&lt;b&gt;&#36;x&#36; &#37;{y} &amp;lt;";
        Drawn chart = new(Plot.Slider(Text, [Text], text => Plot.Bars([text], [(text, [1])], title: text, xLabel: text, yLabel: text)));
        JsonNode?[] places =
        [
            chart.Layout["title"]!["text"], chart.Layout["xaxis"]!["title"]!["text"], chart.Layout["yaxis"]!["title"]!["text"],
            chart.Layout["xaxis"]!["ticktext"]![0], chart.Traces[0]["name"], chart.Steps[0]!["label"],
                chart.Layout["sliders"]![0]!["currentvalue"]!["prefix"],
        ];
        Assert.All(places, place => Assert.StartsWith(Escaped, (string?)place));
    }

    [Fact]
    public void The_culture_of_the_process_changes_nothing()
    {
        static string Under(string culture)
        {
            CultureInfo before = CultureInfo.CurrentCulture;
            CultureInfo.CurrentCulture = new(culture);
            try
            {
                return new Drawn(Gallery.Charts["rejection-box"](new Rng(1))).Json + new Drawn(Gallery.Charts["cdf-band"](new Rng(1))).Json
                    + new Table("x").Add(-1234.5).Add(0.5m) + ValueViews.Of([1.5, 2.5]);
            }
            finally
            {
                CultureInfo.CurrentCulture = before;
            }
        }

        Assert.Equal(Under("en-US"), Under("fr-FR"));
    }

    private static void AssertSameAsPlotly(GenericChart chart)
    {
        JsonNode theirs = JsonNode.Parse(GenericChart.toFigureJson(chart).Replace("\"NaN\"", "null", StringComparison.Ordinal))!;
        Drawn ours = new(chart);
        Assert.True(JsonNode.DeepEquals(theirs["data"], ours.Root["data"]));
        Assert.True(JsonNode.DeepEquals(theirs["layout"], ours.Layout));
    }
}
