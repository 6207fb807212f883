// Builds the library for setup.dib. It runs inside the kernel, before any of the library exists.
using System.ComponentModel;
using System.Diagnostics;
using System.IO;
using System.Threading;
using Microsoft.DotNet.Interactive;

static class LibraryBuild
{
    // Open notebooks may still load a dll from an earlier build.
    const int BuildsKept = 5;
    static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);
    static readonly TimeSpan MovePatience = TimeSpan.FromSeconds(8);

    public static void Run(string root, string folder)
    {
        var cell = KernelInvocationContext.Current;
        cell.Display("Compilation de la bibliothèque du cours (environ une minute, à refaire seulement si lib/ change)…");
        string failure;
        try
        {
            failure = Build(root, folder, cell.CancellationToken);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            failure = $"Impossible d'écrire la bibliothèque dans {Path.GetDirectoryName(folder)} : {e.Message}\n"
                + "Copiez le cours dans un dossier où vous pouvez écrire, puis relancez cette cellule.";
        }

        if (failure != null) cell.Fail(cell.Command, message: failure);
    }

    static string Build(string root, string folder, CancellationToken stop)
    {
        string builds = Path.GetDirectoryName(folder);

        // Apart from bin/ and obj/, where `dotnet build` or the editor may be at work.
        string work = Directory.CreateDirectory(Path.Combine(root, "artifacts", "library-build")).FullName;
        using var turn = WaitForTurn(Path.Combine(work, "lock"), stop);
        if (Directory.Exists(folder)) return null;

        if (Dotnet(root, stop, "--version").ExitCode != 0)
        {
            return "Le SDK .NET 10 est introuvable. Installez-le depuis https://dotnet.microsoft.com/download/dotnet/10.0, "
                + "fermez puis rouvrez l'éditeur, et relancez cette cellule.";
        }

        string output = Path.Combine(work, "output");
        if (Directory.Exists(output)) Directory.Delete(output, recursive: true);

        // Relative to each project: MSBuild fails to copy into an absolute path that holds an apostrophe, as in "cours d'été".
        string fromProject = Path.GetRelativePath(Path.Combine(root, "lib", "Simulation"), work);
        var (exitCode, log) = Dotnet(
            root, stop, "build", "lib/Simulation.Notebooks", "--configuration", "Release", "--no-incremental", "-nodeReuse:false", "-m:1",
            "--verbosity", "quiet", $"-p:ArtifactsPath={fromProject}", $"-p:OutDir={fromProject}/output/",
            "-p:CopyLocalLockFileAssemblies=true", "-p:RunAnalyzers=false", "-p:EnforceCodeStyleInBuild=false",
            "-p:TreatWarningsAsErrors=false");
        if (exitCode != 0) return Explain(log);

        // The kernel brings these itself. Cells are still compiled against the FSharp.Core that Plotly.NET asks for.
        foreach (string file in Directory.GetFiles(output, "*.dll"))
        {
            string name = Path.GetFileName(file);
            if (name != "FSharp.Core.dll" && File.Exists(Path.Combine(AppContext.BaseDirectory, name))) File.Delete(file);
        }

        foreach (string translations in Directory.GetDirectories(output)) Directory.Delete(translations, recursive: true);

        // One move, so that another notebook sees the whole build or none of it.
        Directory.CreateDirectory(builds);
        Move(output, folder, stop);
        foreach (string old in Directory.GetDirectories(builds).OrderByDescending(Directory.GetLastWriteTimeUtc).Skip(BuildsKept))
        {
            Discard(old, Path.Combine(work, "old-" + Guid.NewGuid()));
        }

        return null;
    }

    static FileStream WaitForTurn(string path, CancellationToken stop)
    {
        for (var waited = Stopwatch.StartNew(); ; stop.WaitHandle.WaitOne(200))
        {
            stop.ThrowIfCancellationRequested();
            try
            {
                return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
            }
            catch (IOException) when (File.Exists(path) && waited.Elapsed < Patience)
            {
                // Another notebook is building.
            }
        }
    }

    // An antivirus holds freshly written files for a moment.
    static void Move(string from, string to, CancellationToken stop)
    {
        for (var waited = Stopwatch.StartNew(); ; stop.WaitHandle.WaitOne(250))
        {
            try
            {
                Directory.Move(from, to);
                return;
            }
            catch (Exception e) when (e is IOException or UnauthorizedAccessException && waited.Elapsed < MovePatience)
            {
                stop.ThrowIfCancellationRequested();
            }
        }
    }

    static void Discard(string build, string bin)
    {
        try
        {
            // Moved first: a build that is only half deleted must not look usable.
            Directory.Move(build, bin);
            Directory.Delete(bin, recursive: true);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // Windows refuses while a kernel holds the dlls. A later build will try again.
        }
    }

    static (int ExitCode, string Log) Dotnet(string root, CancellationToken stop, params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", arguments)
        {
            WorkingDirectory = root,
            CreateNoWindow = true,

            // The kernel's own standard streams carry its dialogue with the editor.
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        };
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "fr";
        start.Environment["DOTNET_CLI_TELEMETRY_OPTOUT"] = "1";
        try
        {
            using var process = Process.Start(start);
            using var stopping = stop.Register(() => process.Kill(entireProcessTree: true));
            var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
            if (process.WaitForExit(Patience)) return (process.ExitCode, output.Result + error.Result);
            process.Kill(entireProcessTree: true);
            return (-1, "La compilation ne se termine pas.");
        }
        catch (Win32Exception e)
        {
            return (-1, e.Message);
        }
    }

    static string Explain(string log)
    {
        string[] lines = log.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        string[] errors = lines.Where(line => line.Contains(": error ")).Distinct().ToArray();
        string advice = errors.Any(line => line.Contains(": error NU"))
            ? "La première compilation télécharge des paquets NuGet : vérifiez l'accès au réseau, puis relancez cette cellule."
            : "Corrigez ces lignes, ou annulez vos changements dans lib/, puis relancez cette cellule.";
        return $"La compilation de la bibliothèque a échoué.\n\n{string.Join('\n', (errors.Length > 0 ? errors : lines).Take(10))}\n\n{advice}";
    }
}
