using Plotly.NET;
using Plotly.NET.LayoutObjects;
using Node = DynamicObj.DynamicObj;

namespace Simulation.Notebooks.Charts;

/// <summary>Folds many charts into one with a slider. A step carries only the attributes that differ between the charts.</summary>
internal static class Slides
{
    public const int MaxSteps = 201;

    /// <summary>Under this many points a curve shows its corners, so it is better to drop steps.</summary>
    private const int LeastPoints = 160;

    public static GenericChart Of(string name, (string Label, GenericChart Chart)[] slides, int active, bool sameFrame, bool skipsValues)
    {
        Layout[] layouts = Aligned([.. slides.Select(slide => GenericChart.getLayout(slide.Chart))], sameFrame);
        Trace[][] all = Array.ConvertAll(slides, slide => GenericChart.getTraces(slide.Chart).ToArray());
        bool lean = false;
        for (int cap = LeastPoints * 64, stride = 1; ;)
        {
            int[] kept = [.. Enumerable.Range(0, slides.Length).Where(i => (i - active) % stride == 0)];
            Trace[][] whole = [.. kept.Select(i => all[i])];
            bool thinsClouds = whole.Any(traces => traces.Any(trace => trace.Find("mode") is "markers" && Length(trace) > cap));
            string? remark = (skipsValues || stride > 1, thinsClouds) switch
            {
                (true, true) => "  (valeurs espacées, nuages allégés)",
                (true, false) => "  (valeurs espacées)",
                (false, true) => $"  (au plus {French.Count(cap)} points par nuage)",
                _ => null,
            };
            GenericChart chart = Fold(
                [.. kept.Select((i, k) =>
                    new Slide(slides[i].Label, Array.ConvertAll(whole[k], trace => Thin(trace, cap, layouts[i])), layouts[i]))],
                Array.IndexOf(kept, active), name, remark);
            int bytes = ChartJson.Size(chart);
            if (bytes <= ChartJson.MaxBytes || kept.Length == 1)
            {
                return chart;
            }

            if (!lean)
            {
                (lean, all) = (true, [.. all.Select((traces, i) => Array.ConvertAll(traces, trace => Lean(trace, layouts[i])))]);
                continue;
            }

            int longest = whole.SelectMany(traces => traces).Select(Length).Append(0).Max();
            (cap, stride) = Math.Min(cap, longest) > LeastPoints
                ? (Math.Max(LeastPoints, (int)(Math.Min(cap, longest) * Math.Min(0.8, 0.95 * ChartJson.MaxBytes / bytes))), stride)
                : (cap, stride * (1 + (bytes / ChartJson.MaxBytes)));
        }
    }

    private static GenericChart Fold(Slide[] slides, int active, string name, string? remark)
    {
        // The n-th traces of all slides share one trace of the result, hidden where a slide has fewer.
        int slots = slides.Max(slide => slide.Traces.Length);
        Dictionary<string, object?>[][] leaves = [.. Enumerable.Range(0, slots).Select(slot => Array.ConvertAll(
            slides, slide => slot < slide.Traces.Length ? Leaves(slide.Traces[slot]) : new() { ["visible"] = false }))];
        string[][] varying = Array.ConvertAll(leaves, Varying);
        int[] moving = [.. Enumerable.Range(0, slots).Where(slot => varying[slot].Length > 0)];
        string[] tracePaths = [.. varying.SelectMany(paths => paths).Distinct()];
        Dictionary<string, object?>[] layouts = Array.ConvertAll(slides, slide => WithTickModes(Leaves(Layouts.WithSliderRoom(slide.Layout))));
        string[] layoutPaths = Varying(layouts);

        object[] Update(int step) =>
        [
            Attributes(tracePaths, path => Array.ConvertAll(moving, slot => leaves[slot][step].GetValueOrDefault(path))),
            Attributes(layoutPaths, layouts[step].GetValueOrDefault),
            moving,
        ];

        Slide first = slides[active];
        IEnumerable<Trace> hidden = Enumerable.Range(first.Traces.Length, slots - first.Traces.Length)
            .Select(slot => slides.First(slide => slot < slide.Traces.Length).Traces[slot].Copy().With(("visible", false)));
        return Nodes.Chart(
            [.. first.Traces, .. hidden],
            Layouts.WithSlider(first.Layout, name + " = ", remark, slides.Select((slide, step) => (slide.Label, Update(step))), active));
    }

    /// <summary>
    /// Copies with the same margins, so that nothing jumps under the hand, and if asked the same frame, so that a change is seen.
    /// </summary>
    private static Layout[] Aligned(Layout[] layouts, bool sameFrame)
    {
        Layout[] copies = Array.ConvertAll(layouts, layout => layout.Copy());
        if (layouts.All(layout => layout.Find("margin.t") is int && layout.Find("margin.b") is int && layout.Find("height") is int))
        {
            static int Size(Layout layout, string path) => (int)layout.Find(path)!;
            int top = layouts.Max(layout => Size(layout, "margin.t")), bottom = layouts.Max(layout => Size(layout, "margin.b"));
            int plot = layouts.Max(layout => Size(layout, "height") - Size(layout, "margin.t") - Size(layout, "margin.b"));
            Node margin = ((Node)layouts[0].Find("margin")!).Copy().With(("t", top), ("b", bottom));
            copies = Array.ConvertAll(layouts, layout => Layouts.WithHeight(layout, top + plot + bottom).With(("margin", margin)));
        }

        foreach (string axis in sameFrame ? Axes(layouts[0].Properties.Keys) : [])
        {
            if (layouts.All(layout =>
                Nodes.View(layout, axis) is not null && Equals(layout.Find(axis + ".type"), layouts[0].Find(axis + ".type"))))
            {
                Extent union = layouts.Aggregate(Extent.Empty, (all, layout) => all.Union(Nodes.View(layout, axis)!.Value));
                bool sameTicks = layouts.All(layout => Equals(layout.Find(axis + ".dtick"), layouts[0].Find(axis + ".dtick")))
                    && union.Span <= 20;
                foreach (Layout copy in copies)
                {
                    bool reversed = copy.Find(axis + ".range") is double[] range && range[0] > range[1];
                    LinearAxis node = ((LinearAxis)copy.Find(axis)!).Copy()
                        .With(("range", Nodes.Range(union, reversed)));
                    if (!sameTicks)
                    {
                        node.Properties.Remove("dtick");
                    }

                    copy.With((axis, node));
                }
            }
        }

        return copies;
    }

    /// <summary>The flat axes that these paths belong to. Panels have more than two.</summary>
    private static string[] Axes(IEnumerable<string> paths) =>
        [.. paths.Select(path => path.Split('.')[0])
            .Where(key => key.IndexOf("axis", StringComparison.Ordinal) == 1).Distinct()];

    /// <summary>How many points thinning could act on. Bars and separate strokes cannot be thinned, nor points with their own colours.</summary>
    private static int Length(Trace trace) =>
        trace.type is not ("bar" or "heatmap" or "contour")
        && trace.Find("x") is double[] x && trace.Find("y") is double[] y && x.Length == y.Length
        && trace.Find("marker.color") is null or string && y.Count(double.IsNaN) < y.Length / 5 ? x.Length : 0;

    /// <summary>A curve without the points that the frame would not show. Unlike thinning by columns, this leaves no facets.</summary>
    private static Trace Lean(Trace trace, Layout layout) =>
        Length(trace) > 0 && trace.Find("mode") is "lines" && trace.Find("line.shape") is null
        && trace.Find("xaxis") is null or "x"
        && layout.Find("xaxis.type") is "linear" && layout.Find("yaxis.type") is "linear" && Nodes.View(layout, "yaxis") is { } view
        && Thinning.Curve((double[])trace.Find("x")!, (double[])trace.Find("y")!, view.Span / 2000) is var (x, y)
            ? trace.Copy().With(("x", x), ("y", y))
            : trace;

    private static Trace Thin(Trace trace, int cap, Layout layout)
    {
        if (Length(trace) <= cap)
        {
            return trace;
        }

        (double[] x, double[] y) = ((double[])trace.Find("x")!, (double[])trace.Find("y")!);
        (x, y) = trace.Find("mode") is "markers"
            ? (Thinning.Evenly(x, cap), Thinning.Evenly(y, cap))
            : Thinning.Line(x, y, cap, layout.Find($"xaxis{(trace.Find("xaxis") as string)?[1..]}.type") is "log");
        return trace.Copy().With(("x", x), ("y", y), ("z", trace.Find("z") is double[] z ? Thinning.Evenly(z, cap) : null));
    }

    /// <summary>Every value of the tree, by its dotted path.</summary>
    private static Dictionary<string, object?> Leaves(Node node)
    {
        Dictionary<string, object?> leaves = node is Trace trace ? new() { ["type"] = trace.type, ["visible"] = true } : [];
        foreach ((string key, object value) in node.Properties)
        {
            foreach ((string path, object? leaf) in value is Node child ? Leaves(child) : new() { [""] = value })
            {
                leaves[path == "" ? key : $"{key}.{path}"] = leaf;
            }
        }

        return leaves;
    }

    /// <summary>Unless told the mode, Plotly takes an update that unsets dtick as a call for a tick at every unit.</summary>
    private static Dictionary<string, object?> WithTickModes(Dictionary<string, object?> layout)
    {
        foreach (string axis in Axes(["xaxis", "yaxis", .. layout.Keys]))
        {
            layout.TryAdd(
                $"{axis}.tickmode", layout.ContainsKey($"{axis}.tickvals") ? "array" : layout.ContainsKey($"{axis}.dtick") ? "linear" : "auto");
        }

        return layout;
    }

    private static string[] Varying(Dictionary<string, object?>[] steps) =>
        [.. steps.SelectMany(step => step.Keys)
            .Distinct().Where(path => steps.Any(step => !Same(step.GetValueOrDefault(path), steps[0].GetValueOrDefault(path))))];

    private static bool Same(object? a, object? b) => Equals(a, b)
        || (a is double[] first && b is double[] second ? first.AsSpan().SequenceEqual(second) : ChartJson.Of(a) == ChartJson.Of(b));

    /// <summary>Unlike <see cref="Nodes.With"/>, keeps nulls: they tell Plotly to unset an attribute.</summary>
    private static Node Attributes(string[] paths, Func<string, object?> valueAt) =>
        Node.ofDict(paths.ToDictionary(path => path, path => valueAt(path)!));

    private sealed record Slide(string Label, Trace[] Traces, Layout Layout);
}
