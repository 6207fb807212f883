using System.Text.Json.Nodes;

namespace Simulation.Course;

/// <summary>CodeMirror, at the versions of package.json. Its modules are copied as they are, and an import map joins them.</summary>
internal static class Editor
{
    public const string Folder = "assets/editor";

    public static IReadOnlyDictionary<string, string> Packages { get; } = JsonNode.Parse(Assets.Read("package.json"))!["dependencies"]!
        .AsObject().ToDictionary(package => package.Key, package => (string)package.Value!);

    public static string ImportMap { get; } = new JsonObject
    {
        ["imports"] = new JsonObject(Packages.Keys.Select(name => KeyValuePair.Create(Module(name).Specifier, (JsonNode?)$"./{PathOf(name)}"))),
    }.ToJsonString();

    /// <summary>False where there is no npm or no network.</summary>
    public static async Task<bool> TryWriteAsync(CourseFolder course, string site, CancellationToken stop)
    {
        if (await Npm.TryGetAsync(course, Packages, stop) is not { } modules)
        {
            return false;
        }

        Directory.CreateDirectory(Path.Combine(site, Folder));
        foreach (string name in Packages.Keys)
        {
            File.Copy(Path.Combine(modules, name, Module(name).File), Path.Combine(site, PathOf(name)), overwrite: true);
            Gzip.AddBeside(Path.Combine(site, PathOf(name)));
        }

        SiteNotices.Write(site, "editor", Packages.Keys.Select(name => ScriptNotices.OfNpmPackage(Path.Combine(modules, name))));
        return true;
    }

    private static string PathOf(string package) => $"{Folder}/{package.TrimStart('@').Replace('/', '-')}-{Packages[package]}.js";

    private static (string Specifier, string File) Module(string package) => package switch
    {
        "@codemirror/legacy-modes" => ($"{package}/mode/clike", "mode/clike.js"),
        "@marijn/find-cluster-break" => (package, "src/index.js"),
        "style-mod" => (package, "src/style-mod.js"),
        "crelt" or "w3c-keyname" => (package, "index.js"),
        _ => (package, "dist/index.js"),
    };
}
