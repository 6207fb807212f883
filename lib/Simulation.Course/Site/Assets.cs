using System.Reflection;
using System.Text.Json;
using Simulation.Notebooks.Runtime;

namespace Simulation.Course;

/// <summary>The styles, scripts and fonts that let the site open from disk.</summary>
internal static class Assets
{
    public const string KatexVersion = "0.19.1";
    public const string OnlineKatex = $"https://cdn.jsdelivr.net/npm/katex@{KatexVersion}/dist";
    public const string Plotly = "plotly.min.js";

    private const string Scripts = "scripts/";

    // A service worker sees only the pages at or below its own folder.
    private const string ServiceWorker = "service-worker.js";

    public static byte[] Read(string resource) => Read(typeof(Assets).Assembly, resource);

    /// <summary>Writes assets/ and returns where the pages will find KaTeX.</summary>
    public static async Task<string> WriteAsync(CourseFolder course, string site, CancellationToken stop)
    {
        string assets = Directory.CreateDirectory(Path.Combine(site, "assets")).FullName;
        Assembly plotly = Assembly.Load("Plotly.NET");
        byte[] script = Read(plotly, plotly.GetManifestResourceNames().Single(name => name.EndsWith(".min.js", StringComparison.Ordinal)));
        File.WriteAllBytes(Path.Combine(assets, Plotly), script);
        Gzip.AddBeside(Path.Combine(assets, Plotly));
        Directory.CreateDirectory(Path.Combine(assets, Scripts));
        foreach (string name in typeof(Assets).Assembly.GetManifestResourceNames().Where(IsServed))
        {
            File.WriteAllBytes(name == Scripts + ServiceWorker ? Path.Combine(site, ServiceWorker) : Path.Combine(assets, name), Read(name));
        }

        File.WriteAllText(
            Path.Combine(assets, Scripts, "label-pattern.js"),
            $"export const labelPattern = {JsonSerializer.Serialize(CellLabel.Pattern)};\n");
        SiteNotices.Write(site, "plotly", [ScriptNotices.Plotly()]);
        if (await Npm.TryGetAsync(course, "katex", KatexVersion, stop) is not { } katex)
        {
            return OnlineKatex;
        }

        string dist = Path.Combine(katex, "dist");
        Directory.CreateDirectory(Path.Combine(assets, "katex", "fonts"));
        IEnumerable<string> fonts = Directory.GetFiles(Path.Combine(dist, "fonts"), "*.woff2").Select(font => Path.GetRelativePath(dist, font));
        foreach (string file in fonts.Append("katex.min.js").Append("katex.min.css"))
        {
            File.Copy(Path.Combine(dist, file), Path.Combine(assets, "katex", file), overwrite: true);
        }

        File.Copy(Path.Combine(katex, "LICENSE"), Path.Combine(assets, "katex", "LICENSE"), overwrite: true);
        SiteNotices.Write(
            site, "katex", [ScriptNotices.OfNpmPackage(katex), ScriptNotices.OfFont("Polices de KaTeX", Path.Combine(dist, "fonts", "KaTeX_Main-Regular.ttf"))]);
        return "assets/katex";
    }

    private static bool IsServed(string resource) =>
        resource == "site.js" || Path.GetExtension(resource) == ".css"
        || resource.StartsWith(Scripts, StringComparison.Ordinal);

    private static byte[] Read(Assembly assembly, string resource)
    {
        using Stream source = assembly.GetManifestResourceStream(resource)!;
        byte[] content = new byte[source.Length];
        source.ReadExactly(content);
        return content;
    }
}
