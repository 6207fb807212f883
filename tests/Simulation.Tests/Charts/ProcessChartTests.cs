using Simulation.Notebooks;

namespace Simulation.Tests.Charts;

public class ProcessChartTests
{
    [Fact]
    public void Paths_start_at_time_zero_and_keep_their_own_lengths()
    {
        int[][] paths = [[10, 11, 10], [10, 9]];
        Drawn chart = new(Plot.Paths(paths, step: 0.5));
        Assert.Equal([(0, 10), (0.5, 11), (1, 10)], chart.Points(0));
        Assert.Equal([(0, 10), (0.5, 9)], chart.Points(1));
    }

    [Fact]
    public void A_long_path_keeps_its_spike_and_counts_what_it_cannot_draw()
    {
        double[] path = new double[200_000];
        (path[123_457], path[5]) = (7, double.NaN);
        Drawn chart = new(Plot.Path(path));
        Assert.Equal(123_457, Assert.Single(chart.Points(0), point => point.Y == 7).X, 10.0);
        Assert.Contains("1 valeur absente", chart.Note, StringComparison.Ordinal);
    }

    [Fact]
    public void A_hundred_long_paths_stay_light()
    {
        Rng rng = new(1);
        Drawn chart = new(Plot.Paths(Enumerable.Range(0, 100).Select(_ => Law.Normal(0, 1).Sample(rng, 2000))));
        Assert.Equal(100, chart.Traces.Length);
        Assert.InRange(chart.Bytes, 1, 250_000);
    }

    [Fact]
    public void A_step_holds_its_value_until_the_next_date_and_the_last_one_until_the_end()
    {
        Drawn chart = new(Plot.Steps([0, 1.5, 2], [3, 1, 2], to: 4));
        Assert.Equal([(0, 3), (1.5, 1), (2, 2), (4, 2)], chart.Points(0));
        Assert.Equal("hv", (string?)chart.Traces[0]["line"]!["shape"]);
    }

    [Fact]
    public void Arrivals_are_counted_from_zero_up_to_the_end()
    {
        Drawn chart = new(Plot.Arrivals([0.5, 2, 2, 9], to: 3));
        Assert.Equal([(0, 0), (0.5, 1), (2, 2), (2, 3), (3, 3)], chart.Points(0));
        Assert.Contains("1 date au-delà", chart.Note, StringComparison.Ordinal);
        Assert.Equal([(0, 0), (3, 0)], new Drawn(Plot.Arrivals([], to: 3)).Points(0));
    }

    [Fact]
    public void A_slider_gives_up_whole_ticks_when_its_frame_outgrows_them()
    {
        Drawn chart = new(Plot.Slider("n", [3, 200], n => Plot.Path([0, n]), sameFrame: false));
        Assert.Equal("auto", (string?)chart.Slide(1).Layout["yaxis"]!["tickmode"]);
        Assert.Equal("linear", (string?)chart.Slide(0).Layout["yaxis"]!["tickmode"]);
    }

    [Fact]
    public void Autocorrelations_stand_over_the_band_of_independent_draws()
    {
        Drawn chart = new(Plot.Autocorrelation(Enumerable.Range(0, 100).Select(i => i % 2), maxLag: 2));
        Assert.Equal([(0, 1), (1, -0.99), (2, 0.98)], chart.Points(2));
        Assert.All(chart.Points(1), point => Assert.Equal(0.196, point.Y, 1e-4));
        Assert.Equal(3, new Drawn(Plot.Autocorrelation([1, 2, 4])).Points(2).Length);
    }

    [Fact]
    public void What_cannot_be_drawn_is_refused_by_name()
    {
        static void Refused(string name, Func<object> draw) => Assert.Equal(name, Assert.ThrowsAny<ArgumentException>(draw).ParamName);

        Refused("step", () => Plot.Path([1, 2], step: 0));
        Refused("paths[1]", () => Plot.Paths(new double[][] { [1], [] }));
        Refused("times", () => Plot.Arrivals([2, 1], to: 3));
        Refused("times[0]", () => Plot.Arrivals([-1, 1], to: 3));
        Refused("times[1]", () => Plot.Arrivals([1, double.NaN], to: 3));
        Refused("to", () => Plot.Arrivals([1], to: 0));
        Refused("values", () => Plot.Steps([0, 1], [1]));
        Refused("sample", () => Plot.Autocorrelation([3, 3, 3]));
        Refused("maxLag", () => Plot.Autocorrelation([1, 2, 3], maxLag: 3));
    }
}
