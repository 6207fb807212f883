using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Simulation.Course;

/// <summary>site.json, which lists the site's files for its scripts: a static host lists no folder.</summary>
internal static partial class SiteManifest
{
    public static void Write(string site)
    {
        string[] Files(string folder, SearchOption depth = SearchOption.AllDirectories) => Directory.Exists(Path.Combine(site, folder))
            ? [.. Directory.GetFiles(Path.Combine(site, folder), "*", depth).Select(file => Path.GetRelativePath(site, file).Replace('\\', '/'))
                .Where(file => !Path.GetFileName(file).StartsWith('.')).Order(StringComparer.Ordinal)]
            : [];

        static JsonArray List(IEnumerable<string> files) => [.. files.Select(file => (JsonNode)file)];

        File.WriteAllBytes(Path.Combine(site, "assets", "chapters.json.gz"), Gzip.Of(Outlines(site)));
        File.WriteAllText(Path.Combine(site, "site.json"), new JsonObject
        {
            ["engine"] = File.Exists(Path.Combine(site, EngineWriter.Folder, EnginePack.Manifest)),

            // The plain plotly.js serves only a site opened from disk, and IIS serves no file without an extension.
            // The service worker keeps the editor's modules under their plain names.
            ["assets"] = List(Files("assets").Where(Path.HasExtension)
                .Except([$"assets/{Assets.Plotly}", .. Files(Editor.Folder).Select(file => $"{file}.gz")])),
            ["data"] = List(Files(SiteWriter.DataFolder)),
            ["pages"] = List(Files("", SearchOption.TopDirectoryOnly).Where(file => Path.GetExtension(file) is ".html" or ".txt").Concat(Files("fichiers"))),
        }.ToJsonString());
    }

    /// <summary>
    /// The title, code and exercise headings of each chapter on the index, by which any page finds where work belongs.
    /// They are read from the pages, since an earlier run may have written some of those from older notebooks.
    /// </summary>
    private static byte[] Outlines(string site)
    {
        string index = File.ReadAllText(Path.Combine(site, "index.html"));
        var outlines = new JsonObject();
        foreach (string page in Directory.GetFiles(site, "*.html").Order(StringComparer.Ordinal))
        {
            bool isListed = index.Contains($"href=\"{Html.Href(Path.GetFileName(page))}\"", StringComparison.Ordinal);
            if (isListed && Notebook().Match(File.ReadAllText(page)) is { Success: true } notebook)
            {
                using var json = new MemoryStream(Encoding.UTF8.GetBytes(notebook.Groups[1].Value));
                Chapter chapter = Chapter.Load(page, json);
                IEnumerable<Cell> telling =
                    chapter.Cells.Where(cell => IsEditable(cell) || cell.StatementOf is not null);
                JsonObject title = new() { ["isCode"] = false, ["source"] = $"# {chapter.Title}" };
                outlines[chapter.Name] = new JsonArray([title, .. telling.Select(Outline)]);
            }
        }

        return Encoding.UTF8.GetBytes(outlines.ToJsonString());
    }

    private static bool IsEditable(Cell cell) => cell.IsCode || cell.WrittenOf is not null;

    private static JsonObject Outline(Cell cell) => new()
    {
        ["isCode"] = IsEditable(cell),
        ["source"] = IsEditable(cell) ? cell.Source : cell.Source[cell.StatementStart..].Split('\n')[0],
    };

    [GeneratedRegex("""<script type="application/json" id="notebook"[^>]*>([^<]*)""")]
    private static partial Regex Notebook();
}
