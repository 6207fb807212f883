using System.Text.RegularExpressions;

namespace Simulation.Course;

/// <summary>
/// A kernel that has run the set-up line, in a temporary folder that holds the course's data. Starting one costs several times
/// as much as grading a copy, so it serves again whenever the library's Rewind finds that the last copy left nothing behind.
/// </summary>
internal sealed partial class Desk(CourseFolder course, KernelTool tool) : IAsyncDisposable
{
    private const string Rewind = "rewind";
    private const string InstallRewind =
        """typeof(Check).Assembly.GetType("Simulation.Notebooks.Rewind").GetMethod("Install").Invoke(null, null);""";

    // The kernel's record of past cells grows, and slows it.
    private const int MaxCopies = 50;

    private static readonly Dictionary<string, string> Settings = new()
    {
        // 4 GiB: one copy that allocates without end must not starve the others.
        ["DOTNET_GCHeapHardLimit"] = "0x100000000",

        // Each kernel has one core, and most of its time goes into compiling the compiler.
        ["DOTNET_gcServer"] = "0",
        ["DOTNET_TieredPGO"] = "0",

        // Nobody waits on a pause: collect seldom (every 64 MiB), and in the foreground.
        ["DOTNET_GCgen0size"] = "0x4000000",
        ["DOTNET_gcConcurrent"] = "0",
    };

    private KernelProcess? kernel;
    private DirectoryInfo? folder;
    private int copies;
    private bool canRewind;

    /// <summary>One for each core, as far as the memory goes.</summary>
    public static int AtOnce => (int)Math.Clamp(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes >> 31, 1, Environment.ProcessorCount);

    /// <summary>The kernel's process, or null if there is none.</summary>
    public int? Id => kernel?.Id;

    /// <summary>Leaves a kernel in the state that follows the set-up line.</summary>
    public async Task ClearAsync(CancellationToken stop)
    {
        if (kernel is not null && (copies == 0 || (canRewind && copies < MaxCopies && await SucceedsAsync(Rewind, Rewind, stop))))
        {
            return;
        }

        await DisposeAsync();
        folder = Directory.CreateTempSubdirectory("simulation-copie-");
        foreach (string file in course.DataFiles)
        {
            string target = Path.Combine(folder.FullName, Path.GetRelativePath(course.Notebooks, file));
            Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            File.Copy(file, target);
        }

        kernel = await KernelProcess.StartAsync(tool, folder.FullName, stop, Settings);
        kernel.Clock.AddsCores = true;
        string setUp = $"#!import \"{course.Root.Replace('\\', '/')}/lib/setup.dib\"";
        if ((await kernel.RunAsync(setUp, KernelProcess.SetUpPatience, stop)).Error is { } error)
        {
            await DisposeAsync();
            throw new CourseException(error);
        }

        // The library of an old hand-out has no Rewind: each copy then gets a kernel of its own.
        copies = 0;
        canRewind = await SucceedsAsync(InstallRewind, "csharp", stop) && await SucceedsAsync(Rewind, Rewind, stop);
    }

    /// <summary>Clears the desk for one more copy.</summary>
    public async Task OpenAsync(CancellationToken stop)
    {
        await ClearAsync(stop);
        copies++;
    }

    public async Task<CellResult> RunAsync(Cell cell, TimeSpan patience, CancellationToken stop)
    {
        CellResult result = await kernel!.RunAsync(cell.Source, patience, stop, cell.Language);

        // Rewind sees compiled C# only.
        canRewind &= !result.IsFatal && cell.Language == "csharp" && !Directive().IsMatch(cell.Source);
        return result;
    }

    public async ValueTask DisposeAsync()
    {
        if (kernel is not null)
        {
            await kernel.DisposeAsync();
        }

        try
        {
            folder?.Delete(recursive: true);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // Whatever a notebook did to its folder, its marks stand.
        }

        (kernel, folder) = (null, null);
    }

    [GeneratedRegex(@"^\s*#", RegexOptions.Multiline)]
    private static partial Regex Directive();

    private async Task<bool> SucceedsAsync(string code, string language, CancellationToken stop) =>
        (await kernel!.RunAsync(code, TimeSpan.FromMinutes(2), stop, language)).Error is null;
}
