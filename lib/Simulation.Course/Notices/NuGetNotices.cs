using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace Simulation.Course;

/// <summary>The notices of dlls, from the .nuspec of the packages that they came in.</summary>
internal static class NuGetNotices
{
    /// <summary>The .deps.json of the running program.</summary>
    public static string OwnDependencies => ((string)AppContext.GetData("APP_CONTEXT_DEPS_FILES")!).Split(';')[0];

    /// <summary>The packages that gave one of these files, whatever its extension now is, according to a .deps.json or a project.assets.json.</summary>
    public static IEnumerable<Notice> Of(string dependencies, IEnumerable<string> files)
    {
        HashSet<string?> shipped = [.. files.Select(Path.GetFileNameWithoutExtension)];
        JsonNode graph = JsonNode.Parse(File.ReadAllText(dependencies))!;
        return
        [
            .. from target in graph["targets"]!.AsObject()
               from package in target.Value!.AsObject()
               let library = graph["libraries"]![package.Key]!
               where (string?)library["type"] == "package"
                   && package.Value!["runtime"]?.AsObject().Any(asset => shipped.Contains(Path.GetFileNameWithoutExtension(asset.Key))) == true
               select OfPackage(Path.Combine(KernelTool.PackageRoot, (string)library["path"]!)),
        ];
    }

    public static Notice OfPackage(string folder)
    {
        string nuspec = (Directory.Exists(folder) ? Directory.GetFiles(folder, "*.nuspec") : []).FirstOrDefault()
            ?? throw new CourseException(
                $"La licence d'un paquet est introuvable, car {folder} a disparu. Lancez « dotnet restore » dans le dossier du cours.");
        XElement metadata = XDocument.Load(nuspec).Root!.Elements().First();
        XElement? Element(string name) => metadata.Element(metadata.Name.Namespace + name);

        string? terms = Element("license") is { } file && (string?)file.Attribute("type") == "file"
            ? File.ReadAllText(Path.Combine(folder, file.Value.Replace('\\', '/')))
            : null;
        return new Notice(
            $"{Element("id")!.Value} {Element("version")!.Value}",
            terms is not null ? "celle dont le texte suit" : (Element("license") ?? Element("licenseUrl"))?.Value ?? "non déclarée par le paquet",
            (Element("copyright") ?? Element("authors"))?.Value,
            Element("projectUrl")?.Value,
            terms ?? Notice.TermsIn(folder));
    }
}
