using Plotly.NET;
using Simulation.Notebooks.Charts;

namespace Simulation.Notebooks.Kernel;

/// <summary>The HTML in which a chart leaves the kernel: it draws the figure with no network.</summary>
internal static class ChartOutput
{
    private const string PlotlyFile = "plotly-2.28.0.min.js";
    private const string OnlinePlotly = "https://cdn.plot.ly/" + PlotlyFile;

    // An editor serves a page only the files below the notebook's folder, and Jupyter serves no hidden one.
    private const string LocalPlotly = "_plotly/" + PlotlyFile;

    private static readonly Lazy<string> DrawScript = new(() =>
    {
        using var reader = new StreamReader(typeof(ChartOutput).Assembly.GetManifestResourceStream("draw.js")!);
        return string.Join('\n', reader.ReadToEnd().Split('\n', StringSplitOptions.TrimEntries).Where(line => line is not ([] or ['/', '/', ..])));
    });

    public static string Html(GenericChart chart)
    {
        if (!TryExtractPlotly(Path.GetFullPath(LocalPlotly)))
        {
            return Online(chart);
        }

        // The paragraph stays wherever scripts are not allowed to run.
        string id = $"chart-{Guid.NewGuid():N}";
        return $"""
            <div class="simulation-chart" id="{id}"><p>Graphique en cours de tracé. S'il n'apparaît pas, faites confiance
            à ce dossier (VS Code) ou à ce notebook (Jupyter), puis relancez la cellule.</p></div>
            <script>({DrawScript.Value})("{id}", "{LocalPlotly}", "{OnlinePlotly}", {Rendering.Figure(chart)});</script>
            """;
    }

    /// <summary>Runs once through all that the first chart of a chapter needs.</summary>
    public static void WarmUp()
    {
        Law law = Law.Exponential(rate: 1);
        Rendering.Figure(Plot.Histogram(law.Sample(new Rng(seed: 0), 20_000), law));
    }

    private static string Online(GenericChart chart)
    {
        var script = PlotlyJSReference.NewRequire(OnlinePlotly[..^".js".Length]);
        DisplayOptions options = DisplayOptions.init(null, null, null, null, null, null, script);
        string html = Plotly.NET.Interactive.Formatters.toInteractiveHTML(GenericChart.setDisplayOptions(options, chart));

        // Plotly.NET writes the figure into a script as it is, so a label could end that script.
        int from = html.IndexOf("var data =", StringComparison.Ordinal), to = html.LastIndexOf("Plotly.newPlot(", StringComparison.Ordinal);
        return "<p>Le dossier de ce notebook est en lecture seule : ce graphique a besoin d'Internet pour s'afficher.</p>"
            + html[..from] + html[from..to].Replace("<", "\\u003c", StringComparison.Ordinal) + html[to..];
    }

    private static bool TryExtractPlotly(string path)
    {
        using Stream embedded = typeof(GenericChart).Assembly.GetManifestResourceStream($"Plotly.NET.{PlotlyFile}")!;
        bool IsWhole() => new FileInfo(path) is { Exists: true } file && file.Length == embedded.Length;
        try
        {
            if (!IsWhole())
            {
                string folder = Directory.CreateDirectory(Path.GetDirectoryName(path)!).FullName;
                File.WriteAllText(Path.Combine(folder, ".gitignore"), "*\n");

                // Written aside then moved, since another notebook may be reading or writing it too.
                string draft = Path.Combine(folder, Path.GetRandomFileName());
                using (FileStream copy = File.Create(draft))
                {
                    embedded.CopyTo(copy);
                }

                File.Move(draft, path, overwrite: true);
            }

            return true;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return IsWhole();
        }
    }
}
