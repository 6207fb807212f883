using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Simulation.Course;

/// <summary>The dotnet-interactive tool, at the version that the course's manifest pins.</summary>
internal sealed class KernelTool(CourseFolder course)
{
    public const string Package = "microsoft.dotnet-interactive";
    public const string NoTelemetry = "DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT";

    // Of two restores at once, one fails on the package's file.
    private static readonly SemaphoreSlim Installing = new(1);

    /// <summary>The host that runs this program, three folders above its runtime.</summary>
    public static string Dotnet { get; } = Path.GetFullPath(
        Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "../../..", OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet"));

    public string Version { get; } = (string?)JsonNode.Parse(File.ReadAllText(course.ToolManifest))?["tools"]?[Package]?["version"]
        ?? throw new CourseException($"{course.ToolManifest} ne donne pas la version de {Package}.");

    public string Folder => Path.GetFullPath(Path.Combine(Dll, "../../../.."));

    /// <summary>Started directly: `dotnet tool run` works only beside a manifest, and adds a process and its start-up.</summary>
    public string Dll => File.Exists(UsualDll) ? UsualDll : RestoredElsewhere() ?? UsualDll;

    public bool IsInstalled => File.Exists(Dll);

    public static string PackageRoot =>
        Environment.GetEnvironmentVariable("NUGET_PACKAGES") is { Length: > 0 } chosen
            ? chosen
            : typeof(KernelTool).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(data => data.Key == "NuGetPackageRoot").Value!;

    private string UsualDll => Path.Combine(PackageRoot, Package, Version, "tools", "net10.0", "any", "Microsoft.DotNet.Interactive.App.dll");

    /// <summary>Needs the network only if the kernel is not there yet.</summary>
    public static async Task<KernelTool> EnsureAsync(CourseFolder course, TextWriter output, CancellationToken stop)
    {
        var tool = new KernelTool(course);
        await Installing.WaitAsync(stop);
        try
        {
            if (!tool.IsInstalled)
            {
                output.WriteLine($"Installation du noyau .NET Interactive {tool.Version}…");
                await tool.RestoreAsync(stop);
            }

            return tool;
        }
        finally
        {
            Installing.Release();
        }
    }

    public async Task RestoreAsync(CancellationToken stop)
    {
        (bool succeeded, string log) = await Tool.RunAsync(Tool.Describe(Dotnet, course.Root, "tool", "restore"), TimeSpan.FromMinutes(15), stop);
        if (!succeeded || !IsInstalled)
        {
            throw new CourseException($"Le noyau n'a pas pu être installé. {Cure(log)}\n{Wording.Indent(log)}");
        }
    }

    /// <summary>The SDK's words change with the language, but not its link on the Mark of the Web.</summary>
    public string Cure(string log) => log.Contains("aka.ms/motw", StringComparison.Ordinal)
        ? "Windows bloque les fichiers d'un zip téléchargé. Dans l'Explorateur, faites un clic droit sur "
            + $"{course.ToolManifest}, choisissez Propriétés, cochez Débloquer, puis relancez cette commande."
        : $"Vérifiez l'accès à NuGet, puis lancez « dotnet tool restore » dans {course.Root}.";

    /// <summary>Once the SDK has restored the tool into any package folder, it notes where, and will not restore it into another.</summary>
    private string? RestoredElsewhere()
    {
        string home = Environment.GetEnvironmentVariable("DOTNET_CLI_HOME") is { Length: > 0 } chosen
            ? chosen
            : Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        try
        {
            string notes = File.ReadAllText(Path.Combine(home, ".dotnet", "toolResolverCache", "1", Package));
            return JsonSerializer.Deserialize<Restored?[]>(notes)?
                .FirstOrDefault(tool => tool?.Version == Version && File.Exists(tool.PathToExecutable))?.PathToExecutable;
        }
        catch (Exception e) when (e is IOException or JsonException)
        {
            return null;
        }
    }

    private sealed record Restored(string? Version, string? PathToExecutable);
}
