using Simulation.Notebooks;

namespace Simulation.Tests.Charts;

public class SceneTests
{
    [Fact]
    public void A_cloud_in_space_keeps_each_coordinate_on_its_own_axis()
    {
        Drawn chart = new(Plot.Scatter3D([1, 2, 3], [40, 50, 60], [-7, -8, -9], zLabel: "altitude <m>"));
        var trace = Assert.Single(chart.Traces);
        Assert.Equal("scatter3d", (string?)trace["type"]);
        Assert.Equal([1, 2, 3], Drawn.Numbers(trace["x"]));
        Assert.Equal([40, 50, 60], Drawn.Numbers(trace["y"]));
        Assert.Equal([-7, -8, -9], Drawn.Numbers(trace["z"]));
        Assert.Equal("altitude ˂m˃", (string?)chart.Layout["scene"]!["zaxis"]!["title"]!["text"]);
    }

    [Fact]
    public void A_large_cloud_is_thinned_point_by_point_and_says_so()
    {
        double[] xs = [.. Enumerable.Range(0, 100_000).Select(i => (double)(i % 97))];
        Drawn chart = new(Plot.Scatter3D(xs, xs.Select(x => -x), xs));
        double[] shown = Drawn.Numbers(chart.Traces[0]["x"]);
        Assert.InRange(shown.Length, 1000, 10_000);
        Assert.Equal(shown, Drawn.Numbers(chart.Traces[0]["z"]));
        Assert.Equal(shown, Drawn.Numbers(chart.Traces[0]["y"]).Select(Math.Abs));
        Assert.Contains("100 000", chart.Note, StringComparison.Ordinal);
    }

    [Fact]
    public void Coordinates_of_unequal_lengths_are_refused_by_name() => Assert.Contains(
        "zs", Assert.ThrowsAny<ArgumentException>(() => Plot.Scatter3D([1, 2], [1, 2], [1])).Message, StringComparison.Ordinal);
}
