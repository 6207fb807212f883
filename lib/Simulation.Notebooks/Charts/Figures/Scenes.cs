using Plotly.NET;
using Plotly.NET.LayoutObjects;
using Plotly.NET.TraceObjects;
using Simulation.Notebooks.Html;

namespace Simulation.Notebooks.Charts;

/// <summary>Clouds in space, side by side. They are the only charts that need WebGL.</summary>
internal static class Scenes
{
    /// <summary>For all clouds together.</summary>
    public const int MaxPoints = 10_000;

    private static readonly string[] Axes = ["x", "y", "z"];

    public static GenericChart Of(Cloud[] clouds, string title, string[] labels) =>
        ChartJson.Fitted(MaxPoints, budget => Draw(Array.ConvertAll(clouds, cloud => cloud.Thinned(budget / clouds.Length)), title, labels));

    private static GenericChart Draw(Cloud[] clouds, string title, string[] labels)
    {
        double side = clouds.Length == 1 ? 1.1 : 1;
        List<Trace> traces = [];
        List<(string, object?)> scenes = [];
        int outside = 0, shown = clouds.Sum(cloud => cloud.Coordinates[0].Length);
        foreach ((int k, Cloud cloud) in clouds.Index())
        {
            string id = k == 0 ? "scene" : $"scene{k + 1}";
            Extent[] frames = Array.ConvertAll(cloud.Coordinates, Clouds.Frame);
            outside += Enumerable.Range(0, cloud.Coordinates[0].Length)
                .Count(i => frames.Where((frame, axis) => !frame.Contains(cloud.Coordinates[axis][i])).Any());

            // Axes of nearly the same extent get the same one, or the camera's angle would be off.
            Extent common = frames.Aggregate((a, b) => a.Union(b));
            frames = Array.ConvertAll(frames, frame => (common.Span < 1.2 * frame.Span ? common : frame).Padded(0.02));
            Trace3D trace = new Trace3D("scatter3d").With(
                ("mode", "markers"), ("scene", id), ("name", ChartText.Name(cloud.Name)), ("hoverinfo", "skip"),
                ("marker", new Marker().With(("size", cloud.Total > 500 ? 1.8 : 4), ("color", Palette.Color(k)))));
            Scene scene = new Scene().With(
                ("aspectmode", "manual"), ("aspectratio", new AspectRatio().With(("x", side), ("y", side), ("z", side))),
                ("camera", Camera()), ("domain", new Domain().With(("x", new[] { (double)k / clouds.Length, (k + 1.0) / clouds.Length }))));
            foreach ((int i, string axis) in Axes.Index())
            {
                trace.With((axis, new ChartAxis("").Round(cloud.Coordinates[i], frames[i])));
                scene.With((axis + "axis", new LinearAxis().With(
                    ("title", new Title().With(("text", ChartText.ForScene(labels[i])), ("font", Nodes.Font(16)))),
                    ("range", Nodes.Range(frames[i])), ("tickfont", Nodes.Font(13)), ("tickvals", Ticks(frames[i])),
                    ("gridcolor", "#C9D0D6"), ("zeroline", false), ("exponentformat", "power"),
                    ("showbackground", true), ("backgroundcolor", "#F1F4F7"))));
            }

            traces.Add(trace);
            scenes.Add((id, scene));
        }

        string?[] notes = [Clouds.ThinnedNote(shown, clouds.Sum(cloud => (long)cloud.Total)), Clouds.OutsideNote(outside, shown)];
        string[] legend = [.. clouds.Select(cloud => cloud.Name).Where(name => name != "")];
        Layout layout = Layouts.Page(title, legend, notes, plotHeight: clouds.Length == 1 ? 500 : 350, axisRoom: 12).With([.. scenes]);
        ((Margin)layout.Find("margin")!).With(("l", 8), ("r", 8));
        return Nodes.Chart(traces, layout);
    }

    /// <summary>Two round values, away from the corners and from the middle, where Plotly writes the axis's name.</summary>
    private static double[] Ticks(Extent frame)
    {
        double unit = Math.Pow(10, Math.Floor(Math.Log10(frame.Span / 4)));
        return [unit * Math.Round(frame.At(0.13) / unit), unit * Math.Round(frame.At(0.87) / unit)];
    }

    /// <summary>
    /// RANDU's triples lie on the planes 9x − 6y + z = k. An eye with 9x − 6y + z = 0, without perspective, sees every one edge on.
    /// </summary>
    private static Camera Camera() => new Camera().With(
        ("eye", new CameraEye().With(("x", -1.2), ("y", -1.7), ("z", 0.6))),
        ("projection", new CameraProjection().With(("type", "orthographic"))));

    /// <summary>The x, y and z of the points to draw, out of a total.</summary>
    public sealed record Cloud(string Name, double[][] Coordinates, int Total)
    {
        public Cloud Thinned(int count) => this with { Coordinates = Array.ConvertAll(Coordinates, values => Thinning.Evenly(values, count)) };
    }
}
