using System.Runtime.CompilerServices;
using Plotly.NET;

namespace Simulation.Notebooks.Charts;

/// <summary>What a flat chart shows, before anything is said in Plotly's terms.</summary>
internal sealed record Figure(string Title, ChartAxis X, ChartAxis Y, IReadOnlyList<Layer> Layers)
{
    public const int MaxPoints = 16_000;

    private static readonly ConditionalWeakTable<GenericChart, Figure> Sources = [];

    /// <summary>Remarks written under the chart: what is outside the frame, what was left out.</summary>
    public IReadOnlyList<string?> Notes { get; init; } = [];

    /// <summary>Whether a unit has the same length on both axes.</summary>
    public bool Square { get; init; }

    /// <summary>Whether the user asked for <see cref="Square"/>, which a new frame then leaves in force.</summary>
    public bool StaysSquare { get; init; }

    /// <summary>If the heights are frequencies, the width of the axis that each one stands for.</summary>
    public double? Cell { get; init; }

    /// <summary>The abscissas to show.</summary>
    public Extent XFrame => Frame(X, layer => layer.Mark switch
    {
        Mark.Horizontal => Extent.Empty,
        Mark.Bars when Extent.Of(layer.X) is var bars => new(bars.Low - (layer.Width / 2), bars.High + (layer.Width / 2)),
        _ => X.Holding(layer.X),
    });

    private Extent YFrame => Frame(Y, layer => layer.Mark == Mark.Vertical ? Extent.Empty : layer.Heights ?? Y.Holding(layer.Y));

    /// <summary>The figure that a chart was made from, if it comes straight from <see cref="ToChart()"/>.</summary>
    public static Figure? Behind(GenericChart chart) => Sources.TryGetValue(chart, out Figure? figure) ? figure : null;

    /// <summary>The chart, with the user's wording wherever there is one.</summary>
    public GenericChart ToChart(string? title, string? xLabel, string? yLabel) =>
        (this with { Title = title ?? Title, X = X with { Label = xLabel ?? X.Label }, Y = Y with { Label = yLabel ?? Y.Label } }).ToChart();

    public GenericChart ToChart()
    {
        GenericChart chart = ChartJson.Fitted(MaxPoints, Draw);
        Sources.Add(chart, this);
        return chart;
    }

    /// <summary>The chart, with about this many points at most.</summary>
    public GenericChart Draw(int budget)
    {
        Surface? surface = Layers.Select(layer => layer.Surface).FirstOrDefault();
        Extent xView = X.Map(XFrame).Drawable().Padded(surface is not null ? 0 : Square ? 0.03 : 0.015);
        Extent heights = Y.Map(YFrame).Drawable();
        Extent yView = heights.Padded(surface is not null ? 0 : Square ? 0.03 : 0.05);
        yView = Y.FromZero && !Y.Log && heights.Low == 0 ? yView with { Low = 0 } : yView;

        int cap = Clouds.MaxPoints;
        while (cap > 8 && Layers.Sum(layer => Math.Min(layer.X.Length, cap)) > budget)
        {
            cap = cap * 9 / 10;
        }

        // A cell of a surface is one short number, where a point is two.
        int block = surface?.BlockFor(budget * 5 / 2) ?? 1;
        Layer[] drawn = [.. Layers.Select(layer => Place(layer, xView, yView, cap, block))];
        bool thinned = Layers.Any(layer => layer.Mark == Mark.Points && layer.X.Length > cap);
        string?[] notes =
        [
            .. Notes,
            thinned ? $"Au plus {French.Count(cap)} points dessinés par nuage." : null,
            block > 1 ? $"Les valeurs sont moyennées par blocs de {block} × {block}." : null,
        ];
        return Nodes.Chart(Traces.From(drawn), Layouts.Flat(this with { Notes = notes }, xView, yView));
    }

    private Extent Frame(ChartAxis axis, Func<Layer, Extent> extentOf)
    {
        Extent frame = axis.Frame ?? (axis.FromZero && !axis.Log ? new(0, 0) : Extent.Empty);
        foreach (Layer layer in Layers)
        {
            frame = axis.Frame is null || (layer.Widens && !axis.Fixed) ? frame.Union(extentOf(layer)) : frame;
        }

        return axis.FromZero && frame == new Extent(0, 0) ? new(0, 1) : frame;
    }

    private Layer Place(Layer layer, Extent xView, Extent yView, int cap, int block)
    {
        // A line across the frame goes well beyond it, since a slider or a drag may show more.
        static double[] Across(ChartAxis axis, Extent view) =>
            [Math.Max(axis.Unmap(view.At(-10)), axis.Log ? 1 / Extent.Limit : -Extent.Limit), Math.Min(axis.Unmap(view.At(11)), Extent.Limit)];

        (double[] x, double[] y) = layer.Mark switch
        {
            Mark.Horizontal => (Across(X, xView), [layer.Y[0], layer.Y[0]]),
            Mark.Vertical => ([layer.X[0], layer.X[0]], Across(Y, yView)),
            Mark.Bars => (layer.X, layer.Y),
            Mark.Surface => (Surface.Means(layer.X, block), Surface.Means(layer.Y, block)),
            Mark.Points => (Thinning.Evenly(layer.X, cap), Thinning.Evenly(layer.Y, cap)),
            _ => Thinning.Line(layer.X, layer.Y, cap, X.Log),
        };
        return layer with
        {
            X = X.Round(x, xView),
            Y = Y.Round(y, yView),
            Base = layer.Base is null ? null : Y.Round(layer.Base, yView),
            Surface = layer.Surface?.Averaged(block),
        };
    }
}
