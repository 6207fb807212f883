using System.Text.Json;
using System.Text.Json.Nodes;

namespace Simulation.Notebooks.Hosting;

internal enum ManifestState
{
    Sound,
    Absent,
    Misplaced,
    WithoutKernel,
    OtherKernel,
    Unreadable,
}

/// <summary>
/// The tool manifest in the Polyglot extension's storage folder. The extension looks for it in .config/, but recent SDKs create it one
/// level up; at its second start it tries to create it again, fails, and leaves the notebook with no kernel.
/// The command line compiles this file too, so it uses nothing else of the library.
/// </summary>
internal sealed record ExtensionManifest(string Folder)
{
    public const string Extension = "ms-dotnettools.dotnet-interactive-vscode";

    private const string Kernel = "microsoft.dotnet-interactive";
    private const string FileName = "dotnet-tools.json";

    private static readonly string[] Desktops = ["Code", "Code - Insiders", "Code - OSS", "VSCodium"];

    private static readonly string[] InHome =
        [".vscode-server/data", ".vscode-server-insiders/data", ".vscode-remote/data", ".var/app/com.visualstudio.code/config/Code"];

    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true };
    private static readonly JsonDocumentOptions Strict = new() { AllowDuplicateProperties = false };

    public string Expected => Path.Combine(Folder, ".config", FileName);

    public string Misplaced => Path.Combine(Folder, FileName);

    public static ExtensionManifest In(string userData) => new(Path.GetFullPath(Path.Combine(userData, "User", "globalStorage", Extension)));

    /// <summary>One for each editor that has left its data folder, or else the one that VS Code will have when it first starts.</summary>
    public static IReadOnlyList<ExtensionManifest> OnThisMachine()
    {
        // On Linux, ApplicationData and LocalApplicationData follow XDG_CONFIG_HOME and XDG_DATA_HOME.
        string settings = Variable("VSCODE_APPDATA") ?? Special(Environment.SpecialFolder.ApplicationData);
        string usual = Variable("VSCODE_PORTABLE") is { } portable ? Path.Combine(portable, "user-data") : Path.Combine(settings, Desktops[0]);
        string?[] candidates =
        [
            usual,
            Path.GetDirectoryName(Path.GetDirectoryName(Variable("VSCODE_CODE_CACHE_PATH"))), // Set by a running editor, inside its data folder.
            .. Desktops.Select(name => Path.Combine(settings, name)),
            .. InHome.Select(name => Path.Combine(Special(Environment.SpecialFolder.UserProfile), name)),
            Path.Combine(Special(Environment.SpecialFolder.LocalApplicationData), "code-server"),
        ];
        return [.. candidates.OfType<string>().Where(Directory.Exists).DefaultIfEmpty(usual).Where(Path.IsPathRooted).Select(In).Distinct()];
    }

    public ManifestState Examine(string version) =>
        !File.Exists(Expected) ? (File.Exists(Misplaced) ? ManifestState.Misplaced : ManifestState.Absent)
        : Read(Expected) is not { } manifest ? ManifestState.Unreadable
        : KernelIn(manifest) is not { } kernel ? ManifestState.WithoutKernel
        : (kernel as JsonObject)?["version"]?.ToString() == version ? ManifestState.Sound
        : ManifestState.OtherKernel;

    /// <summary>Adds the file, or the kernel to it. It removes and replaces nothing, and is false if there is nothing that it may add.</summary>
    public bool Repair(string version)
    {
        if (Examine(version) is not (ManifestState.Absent or ManifestState.Misplaced or ManifestState.WithoutKernel))
        {
            return false;
        }

        JsonObject manifest = new[] { Expected, Misplaced }.Where(File.Exists).Select(Read).FirstOrDefault() ?? [];
        manifest["version"] ??= 1;
        manifest["isRoot"] ??= true;
        if (KernelIn(manifest) is null)
        {
            (manifest["tools"] ??= new JsonObject())[Kernel] =
                new JsonObject { ["version"] = version, ["commands"] = new JsonArray("dotnet-interactive"), ["rollForward"] = false };
        }

        // Written aside then moved, since two notebooks may start at once.
        string draft = Path.Combine(Directory.CreateDirectory(Path.GetDirectoryName(Expected)!).FullName, Path.GetRandomFileName());
        File.WriteAllText(draft, manifest.ToJsonString(Indented) + "\n");
        File.Move(draft, Expected, overwrite: true);
        return true;
    }

    private static JsonNode? KernelIn(JsonObject manifest) =>
        manifest["tools"]?.AsObject().FirstOrDefault(tool => tool.Key.Equals(Kernel, StringComparison.OrdinalIgnoreCase)).Value;

    /// <summary>Null if the file is not a manifest. An empty one is a manifest with no tool.</summary>
    private static JsonObject? Read(string file)
    {
        try
        {
            string text = File.ReadAllText(file);
            return (string.IsNullOrWhiteSpace(text) ? new JsonObject() : JsonNode.Parse(text, documentOptions: Strict)) is JsonObject manifest
                && manifest["tools"] is null or JsonObject ? manifest : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static string? Variable(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;

    private static string Special(Environment.SpecialFolder folder) => Environment.GetFolderPath(folder, Environment.SpecialFolderOption.DoNotVerify);
}
