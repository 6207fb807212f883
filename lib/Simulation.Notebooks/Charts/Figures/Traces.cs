using Plotly.NET;
using Plotly.NET.TraceObjects;
using Simulation.Notebooks.Html;

namespace Simulation.Notebooks.Charts;

/// <summary>Layers as Plotly's SVG traces.</summary>
internal static class Traces
{
    /// <summary>A longer legend would hide the chart.</summary>
    public const int MaxLegendEntries = 12;

    public static List<Trace> From(IEnumerable<Layer> layers)
    {
        List<Trace> traces = [];
        int named = 0;
        foreach (Layer layer in layers)
        {
            bool hasName = !string.IsNullOrEmpty(layer.Name);
            string coordinates = layer.Surface is null ? "x+y" : "x+y+z";
            traces.Add((layer.Surface?.ToTrace() ?? (layer.Mark == Mark.Bars ? Bars(layer) : Scatter(layer))).With(
                ("x", layer.X),
                ("y", layer.Y),
                ("name", ChartText.Name(layer.Name)),
                ("showlegend", hasName && ++named <= MaxLegendEntries),
                ("hoverinfo", layer.Width == 0 ? "skip" : hasName ? "x+y+name" : coordinates),
                ("opacity", layer.Opacity < 1 ? layer.Opacity : null)));
        }

        return traces;
    }

    private static Trace2D Bars(Layer layer) => new Trace2D("bar").With(
        ("width", layer.Width),
        ("base", layer.Base),
        ("text", layer.Texts?.Select(ChartText.Name).ToArray()),
        ("textposition", layer.Texts is null ? null : layer.Base is null ? "outside" : "inside"),
        ("insidetextanchor", layer.Base is null ? null : "middle"),
        ("textangle", layer.Texts is null ? null : 0),
        ("cliponaxis", layer.Texts is null ? null : false),
        ("marker", new Marker().With(("color", layer.Color), ("line", Stroke(Palette.Paper, layer.X.Length > 100 ? 0 : 1)))));

    /// <summary>Lines come with the points they need. Plotly would drop more of them, and a smooth curve would show facets.</summary>
    private static Trace2D Scatter(Layer layer)
    {
        bool hasPoints = layer.Mark is Mark.Points or Mark.LineAndPoints;
        return new Trace2D("scatter").With(
            ("mode", layer.Mark == Mark.Points ? "markers" : hasPoints ? "lines+markers" : "lines"),
            ("cliponaxis", layer.Mark == Mark.Points ? false : null),
            ("fill", layer.Fill),
            ("hoveron", layer.Fill == "toself" ? "points" : null),
            ("fillcolor", layer.Fill is null ? null : Palette.Translucent(layer.Color, 0.16)),
            ("line", layer.Mark == Mark.Points ? null
                : Stroke(layer.Color, layer.Width).With(("dash", layer.Dash), ("shape", layer.Mark == Mark.Steps ? "hv" : null),
                    ("simplify", false))),
            ("marker", !hasPoints ? null : new Marker().With(
                ("color", layer.Hollow ? Palette.Paper : layer.Color),
                ("size", layer.Size),
                ("symbol", layer.Symbol),
                ("line", layer.Hollow ? Stroke(layer.Color, 2) : null))));
    }

    private static Line Stroke(string color, double width) => new Line().With(("color", color), ("width", width));
}
