using Plotly.NET;
using Plotly.NET.LayoutObjects;
using Plotly.NET.TraceObjects;
using Simulation.Notebooks.Html;
using Node = DynamicObj.DynamicObj;

namespace Simulation.Notebooks.Charts;

/// <summary>The trials of a rejection method, under f and its envelope.</summary>
internal static class RejectionCloud
{
    private const int MaxSteps = 500;

    /// <summary>With a slider, each point also carries its rank, and the steps take their share of the size.</summary>
    private const int MaxPointsWithSlider = 2000;

    /// <summary>The first trials, as many as a chart can hold.</summary>
    public static Trial[] Shown(Trial[] trials, bool slider) =>
        trials[..Math.Min(trials.Length, slider ? MaxPointsWithSlider : Clouds.MaxPoints)];

    /// <summary>The figure: its last two layers are the accepted points and the rejected ones.</summary>
    public static Figure Of(Trial[] all, Trial[] shown, ChartAxis x, IEnumerable<Layer> curves)
    {
        Extent frame = x.Frame!.Value;
        Layer Points(bool accepted, string color, string name, string symbol)
        {
            Trial[] some = Array.FindAll(shown, trial => trial.Accepted == accepted);
            Extent heights = Extent.Of([.. some.Where(trial => frame.Contains(trial.X)).Select(trial => trial.Y)]);
            return new(Mark.Points, Array.ConvertAll(some, trial => trial.X), Array.ConvertAll(some, trial => trial.Y), color, name)
            {
                Size = Clouds.PointSize(shown.Length) + (accepted ? 0 : 1),
                Symbol = symbol,
                Heights = heights,
            };
        }

        Layer[] layers = [.. curves, Points(true, Palette.Blue, "Acceptés", "circle"), Points(false, Palette.Green, "Rejetés", "x")];
        int outside = shown.Count(trial => !frame.Contains(trial.X) || !double.IsFinite(trial.Y));
        return new("Méthode du rejet", x, new("y") { FromZero = true }, layers)
        {
            Notes = [Score(all.Count(trial => trial.Accepted), all.Length), Clouds.ThinnedNote(shown.Length, all.Length),
                Clouds.OutsideNote(outside, shown.Length)],
        };
    }

    /// <summary>
    /// Adds a slider that reveals the points in order. Each point's colour is its rank on a scale from opaque to transparent,
    /// so a step only moves the two ends of the scale, however many points there are.
    /// </summary>
    public static GenericChart Revealing(GenericChart chart, Trial[] shown)
    {
        Trace[] traces = [.. GenericChart.getTraces(chart)];
        int[] clouds = [traces.Length - 2, traces.Length - 1];
        List<Trace> keys = [];
        foreach (int slot in clouds)
        {
            // The legend would take its colour from the ranks, so an empty twin stands in for the cloud.
            Marker marker = (Marker)traces[slot].Find("marker")!;
            string color = (string)marker.Find("color")!;
            double[] nowhere = [double.NaN];
            int[] ranks = [.. Enumerable.Range(1, shown.Length).Where(rank => shown[rank - 1].Accepted == (slot == clouds[0]))];
            object[][] scale = [[0, color], [1, Palette.Translucent(color, 0)]];
            keys.Add(traces[slot].Copy().With(("x", nowhere), ("y", nowhere), ("legendgroup", color)));
            traces[slot] = traces[slot].Copy().With(
                ("showlegend", false), ("legendgroup", color), ("hoverinfo", "skip"),
                ("marker", marker.Copy().With(("color", ranks), ("colorscale", scale), ("cmin", shown.Length), ("cmax", shown.Length + 1))));
        }

        Layout layout = GenericChart.getLayout(chart);
        Annotation note = ((Annotation[])layout.Find("annotations")!)[0];
        string noteText = (string)note.Find("text")!;
        string otherNotes = noteText.IndexOf("<br>", StringComparison.Ordinal) is var end and >= 0 ? noteText[end..] : "";
        (string, object?)[] Pointer(string prefix, int rank) =>
        [
            (prefix + "x", Rounded(layout, "xaxis", shown[rank - 1].X)),
            (prefix + "y", Rounded(layout, "yaxis", shown[rank - 1].Y)),
            (prefix + "text", shown[rank - 1].Accepted ? "accepté" : "rejeté"),
        ];
        string Note(int rank) => Score(shown.Take(rank).Count(trial => trial.Accepted), rank) + otherNotes;
        (string, object[]) Step(int rank) => (French.Count(rank),
        [
            new Node().With(("marker.cmin", rank), ("marker.cmax", rank + 1)),
            new Node().With(("annotations[0].text", Note(rank))).With(Pointer("annotations[1].", rank)),
            clouds,
        ]);

        Annotation pointer = new Annotation().With(Pointer("", shown.Length)).With(
            ("ax", 0), ("ay", -38), ("standoff", 6), ("arrowhead", 2), ("arrowwidth", 2), ("arrowcolor", Palette.Ink),
                ("bgcolor", "rgba(255,255,255,0.85)"));
        layout = layout.Copy().With(("annotations", new[] { note.Copy().With(("text", Note(shown.Length))), pointer }));
        return ChartJson.Fitted(MaxSteps, count =>
        {
            int[] steps = Thinning.Evenly([.. Enumerable.Range(1, shown.Length)], count);
            return Nodes.Chart([.. traces, .. keys], Layouts.WithSlider(layout, "Essais : ", null, steps.Select(Step), steps.Length - 1));
        });
    }

    private static double Rounded(Layout layout, string axis, double value) =>
        new ChartAxis("").Round([double.IsNaN(value) ? double.MaxValue : value], Nodes.View(layout, axis)!.Value)[0];

    private static string Score(int accepted, int total) =>
        $"{ChartText.Counted(accepted, "point accepté")} sur {French.Count(total)} ({ChartText.Percent((double)accepted / total)}).";
}
