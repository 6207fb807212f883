using System.Security.Cryptography;
using System.Text.Json.Nodes;

namespace Simulation.Course;

/// <summary>The engine's files as a site holds them: gzipped, since a host may not compress, and named after their content, so kept for good.</summary>
internal static class EnginePack
{
    public const string Manifest = "engine.json";
    public const string Notices = "notices.json";

    private const string RuntimePack = "Microsoft.NETCore.App.Runtime.Mono.browser-wasm";

    // They come with the kernel's package, and nothing that runs in a browser calls them.
    private static readonly string[] Unused =
    [
        "Microsoft.CodeAnalysis.VisualBasic", "Microsoft.CodeAnalysis.Workspaces", "Microsoft.CodeAnalysis.CSharp.Workspaces", "System.Composition",
        "Humanizer", "icudt_CJK", "icudt_no_CJK",
    ];

    /// <summary><paramref name="restored"/> is the project.assets.json of the build.</summary>
    public static void Write(string published, IEnumerable<string> summaries, string restored, string folder)
    {
        var files = new JsonObject();
        IEnumerable<string> wanted = Directory.GetFiles(published, "*", SearchOption.AllDirectories).Concat(summaries)
            .Where(file => Path.GetExtension(file) is ".dll" or ".wasm" or ".js" or ".dat" or ".xml")
            .Where(file => !Unused.Any(name => Path.GetFileName(file).StartsWith(name, StringComparison.Ordinal)));
        foreach (string file in wanted.Order(StringComparer.Ordinal))
        {
            byte[] content = File.ReadAllBytes(file);
            if (Path.GetExtension(file) == ".dll")
            {
                DeadWeight.Blank(content);
            }

            // A module must be imported as it is.
            bool isModule = Path.GetExtension(file) == ".js";
            byte[] packed = isModule ? content : Gzip.Of(content);
            string name = $"{Path.GetFileNameWithoutExtension(file)}.{Convert.ToHexStringLower(SHA256.HashData(content), 0, 6)}.{(isModule ? "js" : "gz")}";
            File.WriteAllBytes(Path.Combine(folder, name), packed);
            if (isModule)
            {
                Gzip.AddBeside(Path.Combine(folder, name));
            }

            files[Path.GetFileName(file)] = new JsonObject { ["path"] = name, ["size"] = packed.Length };
        }

        File.WriteAllText(Path.Combine(folder, Manifest), files.ToJsonString());
        SiteNotices.Save(Path.Combine(folder, Notices), [.. NuGetNotices.Of(restored, files.Select(file => file.Key)), OfRuntime(restored)]);
    }

    private static Notice OfRuntime(string restored)
    {
        JsonNode? downloaded = JsonNode.Parse(File.ReadAllText(restored))!["project"]!["frameworks"]!.AsObject()
            .SelectMany(framework => framework.Value!["downloadDependencies"]?.AsArray() ?? []).FirstOrDefault(pack => (string?)pack!["name"] == RuntimePack);
        if (downloaded is null)
        {
            // A workload has brought it, with no package to read.
            return new Notice(RuntimePack, "MIT", "© Microsoft Corporation", "https://github.com/dotnet/runtime");
        }

        // The runtime holds other works in turn, such as ICU and zlib.
        string version = ((string)downloaded["version"]!).Trim('[').Split(',')[0];
        string package = Path.Combine(KernelTool.PackageRoot, RuntimePack.ToLowerInvariant(), version);
        Notice own = NuGetNotices.OfPackage(package);
        return own with { Terms = $"{own.Terms}\n{File.ReadAllText(Path.Combine(package, "THIRD-PARTY-NOTICES.TXT"))}" };
    }
}
