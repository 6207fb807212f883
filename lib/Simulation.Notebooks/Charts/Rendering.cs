using Plotly.NET;

namespace Simulation.Notebooks.Charts;

/// <summary>What a host needs to show the library's values. It knows nothing of the kernel.</summary>
internal static class Rendering
{
    /// <summary>The HTML of each type of the mathematics library, and of the types derived from it.</summary>
    public static IReadOnlyList<(Type Type, Func<object, string> ToHtml)> Views { get; } =
    [
        View<Law>(ValueViews.Of),
        View<double[]>(ValueViews.Of),
        View<Estimate>(ResultViews.Of),
        View<FitResult>(ResultViews.Of),
        View<Trial[]>(ResultViews.Of),
        View<Frequency[]>(ResultViews.Of),
        View<AliasTable>(ResultViews.Of),
        View<SearchTable>(ResultViews.Of),
    ];

    /// <summary>The data and layout of any chart. No "&lt;" is left in it.</summary>
    public static string FigureJson(GenericChart chart) => ChartJson.Figure(chart);

    /// <summary>Plotly's options for the chart, which are no part of a figure.</summary>
    public static string ConfigJson(GenericChart chart) =>
        PlotlyWords.AddTo(ChartJson.Of(GenericChart.getConfig(chart)));

    /// <summary>Data, layout and config in one object, with no "&lt;" in it.</summary>
    public static string Figure(GenericChart chart) => $"{FigureJson(chart)[..^1]},\"config\":{ConfigJson(chart)}}}";

    private static (Type, Func<object, string>) View<T>(Func<T, string> toHtml) => (typeof(T), value => toHtml((T)value));
}
