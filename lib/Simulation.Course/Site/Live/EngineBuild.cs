using System.Diagnostics;
using System.Security.Cryptography;

namespace Simulation.Course;

/// <summary>lib/Simulation.Browser as WebAssembly, built once for each state of its sources.</summary>
internal static class EngineBuild
{
    private const int BuildsKept = 3;
    private const string Packer = "Simulation.Course/Site/Live";
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(15);
    private static readonly string[] Projects = ["Simulation", "Simulation.Notebooks", "Simulation.Browser"];

    /// <summary>The folder to copy into a site.</summary>
    /// <exception cref="CourseException">It does not build.</exception>
    public static async Task<string> EnsureAsync(CourseFolder course, TextWriter log, CancellationToken stop)
    {
        // A hand-out has no sources: it gets the engine of the checkout that this program was built in.
        course = Directory.Exists(Path.Combine(course.Root, "lib", Projects[^1])) ? course : CourseFolder.Find();
        string builds = Directory.CreateDirectory(Path.Combine(course.Artifacts, "engine")).FullName;
        string built = Path.Combine(builds, Hash(course));
        if (Directory.Exists(built))
        {
            return built;
        }

        // Apart from bin/ and obj/, where `dotnet build` or the editor may be at work.
        string work = Directory.CreateDirectory(Path.Combine(course.Artifacts, "engine-build")).FullName;
        await using FileStream turn = await WaitForTurnAsync(Path.Combine(work, "lock"), stop);
        if (!Directory.Exists(built))
        {
            log.WriteLine("Compilation du moteur du navigateur (moins d'une minute, à refaire seulement si lib/ change)…");
            await PublishAsync(course, work, stop);

            // Packed aside then moved, so that an interrupted build is not taken for the engine.
            string draft = Fresh(Path.Combine(work, "packed"));
            EnginePack.Write(
                Path.Combine(work, "publish", Projects[^1], "release", "wwwroot", "_framework"), Summaries(work),
                Path.Combine(work, "obj", Projects[^1], "project.assets.json"), draft);
            Directory.Move(draft, built);
            foreach (string old in Directory.GetDirectories(builds).OrderByDescending(Directory.GetLastWriteTimeUtc).Skip(BuildsKept))
            {
                Directory.Delete(old, recursive: true);
            }
        }

        return built;
    }

    private static IEnumerable<string> Summaries(string work) =>
        Projects.Select(project => Directory.GetFiles(Path.Combine(work, "bin", project), $"{project}.xml", SearchOption.AllDirectories)[0]);

    private static async Task PublishAsync(CourseFolder course, string work, CancellationToken stop)
    {
        Fresh(Path.Combine(work, "publish"));

        // Relative to each project: MSBuild fails to copy into an absolute path that holds an apostrophe.
        string fromProject = Path.GetRelativePath(Path.Combine(course.Root, "lib", Projects[0]), work);
        ProcessStartInfo publish = Tool.Describe(
            KernelTool.Dotnet, course.Root, "publish", $"lib/{Projects[^1]}", "--configuration", "Release", "--verbosity", "quiet", "-m:1",
            "--disable-build-servers", "-p:ForBrowser=true", $"-p:ArtifactsPath={fromProject}", "-p:RunAnalyzers=false",
            "-p:EnforceCodeStyleInBuild=false", "-p:TreatWarningsAsErrors=false");
        publish.Environment["DOTNET_CLI_UI_LANGUAGE"] = "fr";
        publish.Environment["DOTNET_CLI_TELEMETRY_OPTOUT"] = "1";
        if (await Tool.RunAsync(publish, Patience, stop) is (false, var output))
        {
            string[] lines = output.Split('\n'), errors = [.. lines.Where(line => line.Contains(": error ", StringComparison.Ordinal)).Distinct()];
            throw new CourseException(
                "Le moteur du navigateur n'a pas pu être compilé. La première fois, il lui faut le réseau pour télécharger des paquets NuGet.\n"
                + Wording.Indent(string.Join('\n', (errors.Length > 0 ? errors : lines).Take(10))));
        }
    }

    private static string Hash(CourseFolder course)
    {
        static IEnumerable<string> Sources(string folder) => Directory.GetFileSystemEntries(folder)
            .Where(entry => Path.GetFileName(entry) is not ("bin" or "obj" or ['.', ..]))
            .SelectMany(entry => Directory.Exists(entry) ? Sources(entry) : [entry]);

        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        IEnumerable<string> files = Projects.Append(Packer).SelectMany(folder => Sources(Path.Combine(course.Root, "lib", folder)))
            .Concat(Directory.GetFiles(course.Root, "Directory.*.props"));
        foreach (string file in files.Order(StringComparer.Ordinal))
        {
            hash.AppendData(File.ReadAllBytes(file));
        }

        return Convert.ToHexString(hash.GetHashAndReset(), 0, 8);
    }

    private static string Fresh(string folder)
    {
        Directory.CreateDirectory(folder).Delete(recursive: true);
        return Directory.CreateDirectory(folder).FullName;
    }

    private static async Task<FileStream> WaitForTurnAsync(string path, CancellationToken stop)
    {
        for (var waited = Stopwatch.StartNew(); ; await Task.Delay(200, stop))
        {
            try
            {
                return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
            }
            catch (IOException) when (File.Exists(path) && waited.Elapsed < Patience)
            {
                // Another run is building.
            }
        }
    }
}
