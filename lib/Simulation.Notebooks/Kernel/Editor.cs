using Simulation.Notebooks.Hosting;

namespace Simulation.Notebooks.Kernel;

/// <summary>What the set-up line does for VS Code, when that is what started the kernel.</summary>
internal static class Editor
{
    /// <summary>Spares the extension its failure at the next start. One line on what was done, or null if nothing needed doing.</summary>
    public static string? Repair()
    {
        if (!Environment.GetCommandLineArgs().Contains("[vscode]"))
        {
            return null;
        }

        // The kernel lies in <package>/<version>/tools/<framework>/any.
        string version = Path.GetFileName(Path.GetFullPath(Path.Combine(AppContext.BaseDirectory, "..", "..", "..")));
        try
        {
            IEnumerable<ExtensionManifest> used = StartedFrom() is { } own ? [own] : ExtensionManifest.OnThisMachine();
            string[] written =
                [.. used.Where(manifest => Directory.Exists(manifest.Folder) && manifest.Repair(version)).Select(manifest => manifest.Expected)];
            return written.Length == 0
                ? null
                : $"Pour que VS Code retrouve le noyau à son prochain démarrage, il a été noté dans {string.Join(" et ", written)}.";
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return $"VS Code risque de ne pas retrouver le noyau à son prochain démarrage (voir « Select HostKernel » dans le guide) : {e.Message}";
        }
    }

    /// <summary>
    /// The extension runs `dotnet tool run` in its storage folder, wherever the editor was told to keep it. The kernel has since moved to the
    /// notebook's folder, but its parent has not, and Linux tells where a process is.
    /// </summary>
    private static ExtensionManifest? StartedFrom()
    {
        const string Label = "PPid:";
        string? parent = OperatingSystem.IsLinux() && File.Exists("/proc/self/status")
            ? File.ReadLines("/proc/self/status").FirstOrDefault(line => line.StartsWith(Label, StringComparison.Ordinal))?[Label.Length..].Trim()
            : null;
        return parent is not null && new DirectoryInfo($"/proc/{parent}/cwd").LinkTarget is { } folder
            && Path.GetFileName(folder) == ExtensionManifest.Extension
            ? new(folder)
            : null;
    }
}
