using Plotly.NET;
using Node = DynamicObj.DynamicObj;

namespace Simulation.Notebooks.Charts;

/// <summary>
/// Fills Plotly.NET's objects directly. Its own builders take hundreds of optional arguments and use reflection, which costs most of a second
/// on first use. Each node still has the type that Plotly.NET expects there, or restyling would replace it instead of amending it.
/// </summary>
internal static class Nodes
{
    /// <summary>Sets the attributes that are not null.</summary>
    public static T With<T>(this T node, params ReadOnlySpan<(string Key, object? Value)> attributes)
        where T : Node
    {
        foreach ((string key, object? value) in attributes)
        {
            if (value is not null)
            {
                node.Properties[key] = value;
            }
        }

        return node;
    }

    /// <summary>A shallow copy of the same type.</summary>
    public static T Copy<T>(this T node)
        where T : Node
    {
        T copy = (T)Activator.CreateInstance(node.GetType(), node is Trace trace ? [trace.type] : [])!;
        return copy.With([.. node.Properties.Select(entry => (entry.Key, (object?)entry.Value))]);
    }

    /// <summary>The value at a dotted path such as "xaxis.range", or null.</summary>
    public static object? Find(this Node node, string path) =>
        path.Split('.').Aggregate((object?)node, (parent, key) => (parent as Node)?.Properties.GetValueOrDefault(key));

    public static Font Font(int size, string? color = null) => new Font().With(("size", size), ("color", color));

    public static double[] Range(Extent extent) => [extent.Low, extent.High];

    public static double[] Range(Extent extent, bool reversed) => reversed ? [extent.High, extent.Low] : Range(extent);

    /// <summary>What an axis of the layout shows, if it is fixed.</summary>
    public static Extent? View(Layout layout, string axis) =>
        layout.Find(axis + ".range") is double[] and [double a, double b] ? new(Math.Min(a, b), Math.Max(a, b)) : null;

    public static GenericChart Chart(IEnumerable<Trace> traces, Layout layout) => GenericChart.setConfig(
        new Config().With(("responsive", true), ("displaylogo", false)),
        GenericChart.setLayout(layout, GenericChart.ofTraceObjects(useDefaults: false, traces)));
}
