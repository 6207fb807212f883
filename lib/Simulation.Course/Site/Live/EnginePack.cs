using System.Security.Cryptography;
using System.Text.Json.Nodes;

namespace Simulation.Course;

/// <summary>The engine's files as a site holds them: gzipped, since a host may not compress, and named after their content, so kept for good.</summary>
internal static class EnginePack
{
    public const string Manifest = "engine.json";

    // They come with the kernel's package, and nothing that runs in a browser calls them.
    private static readonly string[] Unused =
    [
        "Microsoft.CodeAnalysis.VisualBasic", "Microsoft.CodeAnalysis.Workspaces", "Microsoft.CodeAnalysis.CSharp.Workspaces", "System.Composition",
        "Humanizer", "icudt_CJK", "icudt_no_CJK",
    ];

    public static void Write(string published, IEnumerable<string> summaries, string folder)
    {
        var files = new JsonObject();
        IEnumerable<string> wanted = Directory.GetFiles(published, "*", SearchOption.AllDirectories).Concat(summaries)
            .Where(file => Path.GetExtension(file) is ".dll" or ".wasm" or ".js" or ".dat" or ".xml")
            .Where(file => !Unused.Any(name => Path.GetFileName(file).StartsWith(name, StringComparison.Ordinal)));
        foreach (string file in wanted.Order(StringComparer.Ordinal))
        {
            // A module must be imported as it is.
            bool isModule = Path.GetExtension(file) == ".js";
            byte[] content = File.ReadAllBytes(file), packed = isModule ? content : Gzip.Of(content);
            string name = $"{Path.GetFileNameWithoutExtension(file)}.{Convert.ToHexStringLower(SHA256.HashData(content), 0, 6)}.{(isModule ? "js" : "gz")}";
            File.WriteAllBytes(Path.Combine(folder, name), packed);
            files[Path.GetFileName(file)] = new JsonObject { ["path"] = name, ["size"] = packed.Length };
        }

        File.WriteAllText(Path.Combine(folder, Manifest), files.ToJsonString());
    }
}
