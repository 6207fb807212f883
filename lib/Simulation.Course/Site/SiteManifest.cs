using System.Text.Json.Nodes;

namespace Simulation.Course;

/// <summary>site.json, which lists the site's files for its scripts: a static host lists no folder.</summary>
internal static class SiteManifest
{
    public static void Write(string site)
    {
        string[] Files(string folder, SearchOption depth = SearchOption.AllDirectories) => Directory.Exists(Path.Combine(site, folder))
            ? [.. Directory.GetFiles(Path.Combine(site, folder), "*", depth).Select(file => Path.GetRelativePath(site, file).Replace('\\', '/'))
                .Where(file => !Path.GetFileName(file).StartsWith('.')).Order(StringComparer.Ordinal)]
            : [];

        static JsonArray List(IEnumerable<string> files) => [.. files.Select(file => (JsonNode)file)];

        File.WriteAllText(Path.Combine(site, "site.json"), new JsonObject
        {
            ["engine"] = File.Exists(Path.Combine(site, EngineWriter.Folder, EnginePack.Manifest)),

            // The plain plotly.js serves only a site opened from disk.
            ["assets"] = List(Files("assets").Where(file => file != $"assets/{Assets.Plotly}")),
            ["data"] = List(Files(SiteWriter.DataFolder)),
            ["pages"] = List(Files("", SearchOption.TopDirectoryOnly).Where(file => Path.GetExtension(file) is ".html" or ".txt").Concat(Files("fichiers"))),
        }.ToJsonString());
    }
}
