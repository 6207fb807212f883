using Plotly.NET;
using Plotly.NET.LayoutObjects;
using Simulation.Notebooks.Html;

namespace Simulation.Notebooks.Charts;

/// <summary>The look of every chart, in place of a template. From top to bottom: title, legend, plot, notes, slider.</summary>
internal static class Layouts
{
    private const int AxisRoom = 72;
    private const int NoteLine = 21;
    private const int SliderRoom = 104;

    private static readonly string[] UnusedButtons = ["select", "lasso", "zoomin", "zoomout", "autoscale"];

    public static Layout Flat(Figure figure, Extent xView, Extent yView)
    {
        string[] names = [.. figure.Layers.Select(layer => layer.Name).OfType<string>().Where(name => name != "").Take(Traces.MaxLegendEntries)];
        return Page(figure.Title, names, figure.Notes, figure.Square ? 440 : 350, AxisRoom).With(
            ("xaxis", Axis(figure.X, xView).With(("constrain", figure.Square ? "domain" : null))),
            ("yaxis", Axis(figure.Y, yView).With(("constrain", figure.Square ? "domain" : null), ("scaleanchor", figure.Square ? "x" : null))),
            ("barmode", "overlay"),
            ("hovermode", "closest"));
    }

    /// <summary>All but the axes. The margins are sized for the text, so that the plot keeps its height.</summary>
    public static Layout Page(string title, string[] legend, IEnumerable<string?> notes, int plotHeight, int axisRoom)
    {
        List<string> titleLines = ChartText.Lines(title, 64);
        string[] noteLines = [.. notes.OfType<string>().Take(4).SelectMany(note => ChartText.Lines(note, 92))];
        int titleRoom = 20 + (29 * titleLines.Count), top = titleRoom + 6 + (29 * LegendRows(legend));
        int bottom = axisRoom + (noteLines.Length == 0 ? 0 : 6 + (NoteLine * noteLines.Length));
        Annotation note = new Annotation().With(
            ("text", string.Join("<br>", noteLines)), ("font", Nodes.Font(16, Palette.Grey)), ("showarrow", false), ("align", "center"),
            ("xref", "paper"), ("x", 0.5), ("xanchor", "center"), ("yref", "paper"), ("y", 0), ("yanchor", "top"), ("yshift", 4 - axisRoom));
        return new Layout().With(
            ("title", new Title().With(
                ("text", string.Join("<br>", titleLines)), ("font", Nodes.Font(22)),
                ("x", 0.5), ("xanchor", "center"), ("y", 1), ("yanchor", "top"),
                ("pad", new Padding().With(("t", titleLines.Count > 1 ? 34 : 18))))),
            ("font", Nodes.Font(17, Palette.Ink).With(("family", "Segoe UI, Helvetica Neue, Arial, sans-serif"))),
            ("separators", ",\u202F"),
            ("paper_bgcolor", Palette.Paper),
            ("plot_bgcolor", Palette.Paper),
            ("height", top + plotHeight + bottom),
            ("margin", new Margin().With(("l", 90), ("r", 36), ("t", top), ("b", bottom))),
            ("showlegend", legend.Length > 0),

            // Hung under the title, a legend that needs more rows than foreseen pushes the plot down.
            ("legend", new Legend().With(
                ("orientation", "h"), ("x", 0.5), ("xanchor", "center"),
                ("yref", "container"), ("y", 1 - ((double)titleRoom / (top + plotHeight + bottom))), ("yanchor", "top"),
                ("traceorder", "normal"), ("itemsizing", "constant"), ("bgcolor", "rgba(0,0,0,0)"))),
            ("modebar", new ModeBar().With(("orientation", "v"), ("remove", UnusedButtons))),
            ("hoverlabel", new Hoverlabel().With(("font", Nodes.Font(16)), ("namelength", -1))),
            ("annotations", noteLines.Length == 0 ? null : new[] { note }));
    }

    /// <summary>
    /// Makes room under the chart for one of Plotly's own sliders, which need no kernel. Each step holds the arguments of an update.
    /// </summary>
    public static Layout WithSlider(Layout layout, string prefix, string? suffix, IEnumerable<(string Label, object[] Update)> steps, int active)
    {
        int bottom = layout.Find("margin.b") as int? ?? AxisRoom;
        SliderStep[] nodes = [.. steps.Select(step =>
            new SliderStep().With(("label", ChartText.Name(step.Label)), ("method", "update"), ("args", step.Update)))];
        Slider slider = new Slider().With(
            ("active", active), ("steps", nodes), ("pad", new Padding().With(("t", bottom - 6), ("b", 4))), ("font", Nodes.Font(15)),
            ("currentvalue", new SliderCurrentValue().With(("prefix", ChartText.Name(prefix)), ("suffix", suffix), ("font", Nodes.Font(20)))),
            ("bgcolor", Palette.Blue), ("activebgcolor", Palette.Sky), ("bordercolor", Palette.Grey), ("tickcolor", Palette.Grey),
            ("minorticklen", nodes.Length > 50 ? 0 : 4), ("transition", new Transition().With(("duration", 0))));
        return WithSliderRoom(layout).With(("sliders", new[] { slider }));
    }

    public static Layout WithSliderRoom(Layout layout) => WithHeight(layout, (layout.Find("height") as int? ?? 500) + SliderRoom).With(
        ("margin", (layout.Find("margin") as Margin ?? new()).Copy().With(("b", (layout.Find("margin.b") as int? ?? AxisRoom) + SliderRoom))));

    /// <summary>A copy of another height, with the legend as far from the top as it was.</summary>
    public static Layout WithHeight(Layout layout, int height) => layout.Copy().With(
        ("height", height),
        ("legend", layout.Find("legend.yref") is "container" && layout.Find("legend.y") is double y && layout.Find("height") is int before
            ? ((Legend)layout.Find("legend")!).Copy().With(("y", Math.Round(1 - ((1 - y) * before / height), 4)))
            : null));

    private static LinearAxis Axis(ChartAxis axis, Extent view) => new LinearAxis().With(
        ("title", new Title().With(("text", ChartText.Name(axis.Label)), ("font", Nodes.Font(19)), ("standoff", 12))),
        ("type", axis.Log ? "log" : "linear"),
        ("range", Nodes.Range(view, axis.Reversed)),
        ("dtick", TickStep(axis, view)),
        ("tickvals", axis.Ticks?.Select(tick => tick.At).ToArray()),
        ("ticktext", axis.Ticks?.Select(tick => ChartText.Escape(ShortText.Of(tick.Text, 40))).ToArray()),
        ("exponentformat", "power"),
        ("minexponent", axis.Log ? null : 6),
        ("showgrid", axis.Ticks is null),
        ("gridcolor", Palette.Grid),
        ("zeroline", false),
        ("showline", true),
        ("linecolor", Palette.Grey),
        ("ticks", "outside"),
        ("tickcolor", Palette.Grey),
        ("automargin", true));

    /// <summary>Null leaves the choice to Plotly.</summary>
    private static object? TickStep(ChartAxis axis, Extent view) => axis switch
    {
        { Ticks: not null } => null,
        { Log: true } => view.Span is >= 2 and <= 10 ? 1 : null,
        { Whole: true } => view.Span <= 16 && Math.Abs(view.Low) < 1000 ? 1 : null,
        _ => null,
    };

    /// <summary>
    /// Plotly sets a legend on one row if it fits, and otherwise in columns as wide as the widest entry. A narrow editor is assumed.
    /// </summary>
    private static int LegendRows(string[] names)
    {
        const int Room = 680;
        int[] widths = [.. names.Select(name => 50 + (8 * Math.Min(name.Length, 70)))];
        return widths.Sum() <= Room ? Math.Min(1, names.Length) : (int)Math.Ceiling(names.Length / (double)Math.Max(1, Room / widths.Max()));
    }
}
