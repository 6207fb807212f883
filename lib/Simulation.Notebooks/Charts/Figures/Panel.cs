using Plotly.NET;
using Plotly.NET.LayoutObjects;
using Simulation.Notebooks.Html;
using Node = DynamicObj.DynamicObj;

namespace Simulation.Notebooks.Charts;

/// <summary>A flat chart as one cell of a grid. From top to bottom: its title, legend, plot and notes.</summary>
internal sealed class Panel
{
    private const int TitleLine = 23, TextLine = 19, PlotHeight = 230, AxisRoom = 54;

    /// <summary>The characters of small text that fit the width of a narrow editor.</summary>
    private const int PageWidth = 84;

    private readonly Layout layout;
    private readonly Trace[] traces;
    private readonly List<string> title, notes;
    private readonly int legendHeight;

    private Panel(GenericChart chart, int columns)
    {
        // These texts are already escaped, and were wrapped for the whole page.
        List<string> Wrapped(object? text, int width) =>
            ChartText.Wrap((text as string ?? "").Replace("<br>", " ", StringComparison.Ordinal), width / columns, 300);

        layout = GenericChart.getLayout(chart);
        traces = [.. GenericChart.getTraces(chart).Select(trace => trace.Copy())];
        title = Wrapped(layout.Find("title.text"), PageWidth - 14);
        notes = Wrapped((layout.Find("annotations") as Annotation[])?[0].Find("text"), PageWidth);
        foreach (Trace trace in traces.Where(trace => trace.Find("showlegend") is true))
        {
            List<string> name = Wrapped(trace.Find("name"), PageWidth - 14);
            trace.With(("name", string.Join("<br>", name)));
            legendHeight += 3 + TextLine * name.Count;
        }
    }

    private int TitleHeight => TitleLine * title.Count + 6;

    /// <summary>Whether this is one plot of <see cref="Layouts.Flat"/>, with nothing that a panel would lose.</summary>
    public static bool Accepts(GenericChart chart) => GenericChart.getLayout(chart) is var layout
        && layout.Find("barmode") is "overlay"
        && layout.Find("annotations") is null or Annotation[] { Length: 1 }
        && (layout.Find("sliders") ?? layout.Find("shapes") ?? layout.Find("xaxis.domain")) is null;

    public static GenericChart Grid(IEnumerable<GenericChart> charts, int columns, string title)
    {
        Panel[][] rows = [.. charts.Select(chart => new Panel(chart, columns)).Chunk(columns)];
        int[] heads = Array.ConvertAll(rows, row => row.Max(panel => panel.TitleHeight + panel.legendHeight + 10));
        int[] feet = Array.ConvertAll(rows, row => AxisRoom + 20 + TextLine * row.Max(panel => panel.notes.Count));
        int height = heads.Sum() + feet.Sum() + PlotHeight * rows.Length;
        Layout page = Layouts.Page(title, [], [], height, axisRoom: 4);
        List<Annotation> texts = [];
        double gap = 0.15, width = (1 - gap * (columns - 1)) / columns, top = 0;
        foreach ((int i, Panel[] row) in rows.Index())
        {
            double Level(double pixels) => Math.Round(1 - (top + pixels) / height, 4);
            foreach ((int j, Panel panel) in row.Index())
            {
                Extent x = new(j * (width + gap), Math.Min(1, j * (width + gap) + width));
                Extent y = new(Level(heads[i] + PlotHeight), Level(heads[i]));
                panel.Place(page, i * columns + j, x, y, Level(panel.TitleHeight));
                texts.Add(Text(panel.title, Nodes.Font(columns > 2 ? 15 : 18), x.At(0.5), Level(0)));
                texts.Add(Text(panel.notes, Nodes.Font(14, Palette.Grey), x.At(0.5),
                    y.Low - (double)AxisRoom / height));
            }

            top += heads[i] + PlotHeight + feet[i];
        }

        Annotation[] written = [.. texts.Where(text => text.Find("text") is not "")];
        page.With(("annotations", written), ("showlegend", true), ("barmode", "overlay"), ("hovermode", "closest"));
        return Nodes.Chart(rows.SelectMany(row => row).SelectMany(panel => panel.traces), page);
    }

    private static Annotation Text(List<string> lines, Font font, double x, double top) => new Annotation().With(
        ("text", string.Join("<br>", lines)), ("font", font), ("showarrow", false),
        ("xref", "paper"), ("x", x), ("xanchor", "center"), ("yref", "paper"), ("y", top), ("yanchor", "top"));

    private void Place(Layout page, int index, Extent x, Extent y, double legendTop)
    {
        string id = index == 0 ? "" : $"{index + 1}";
        Extent plot = x;
        foreach (Trace trace in traces)
        {
            trace.With(("xaxis", $"x{id}"), ("yaxis", $"y{id}"), ("legend", $"legend{id}"));
            if (trace.Find("colorbar") is Node bar)
            {
                plot = x with { High = x.High - 0.07 };
                trace.With(("colorbar", bar.Copy().With(
                    ("x", plot.High), ("xpad", 4), ("y", y.At(0.5)), ("len", y.Span), ("tickfont", Nodes.Font(13)))));
            }
        }

        string? sameScale = layout.Find("yaxis.scaleanchor") is null ? null : $"x{id}";
        page.With(
            ($"xaxis{id}", Axis("xaxis", plot, $"y{id}")),
            ($"yaxis{id}", Axis("yaxis", y, $"x{id}").With(("scaleanchor", sameScale))),
            ($"legend{id}", new Legend().With(
                ("x", x.Low), ("xanchor", "left"), ("y", legendTop), ("yanchor", "top"), ("font", Nodes.Font(14)),
                ("traceorder", "normal"), ("itemsizing", "constant"), ("bgcolor", "rgba(0,0,0,0)"))));
    }

    private Node Axis(string name, Extent domain, string anchor)
    {
        Node axis = ((Node)layout.Find(name)!).Copy();
        if (Nodes.View(layout, name)?.Span > 8)
        {
            axis.Properties.Remove("dtick");
        }

        return axis.With(
            ("domain", Nodes.Range(domain)), ("anchor", anchor), ("tickfont", Nodes.Font(14)),
            ("title", (axis.Find("title") as Node)?.Copy().With(("font", Nodes.Font(16)), ("standoff", 6))));
    }
}
