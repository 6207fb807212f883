using System.Text;
using System.Text.Json.Nodes;

namespace Simulation.Course;

/// <summary>A folder for students, which needs nothing but the kernel.</summary>
internal static class Handout
{
    private static readonly string[] Always =
    [
        "notebooks/README.md", "notebooks/memo.md", "lib/setup.dib", ".config/dotnet-tools.json", "global.json",
        ".vscode/settings.json", ".vscode/extensions.json", "notebooks/.vscode/settings.json", "notebooks/.vscode/extensions.json",
    ];

    public static async Task RunAsync(
        CourseFolder course, string folder, IReadOnlyList<string> names, Audience audience, TextWriter log,
        CancellationToken stop)
    {
        folder = Path.GetFullPath(folder);
        if (CourseFolder.IsInside(folder, course.Notebooks) || CourseFolder.IsInside(folder, Path.Combine(course.Root, "lib"))
            || Path.GetRelativePath(course.Root, folder) == ".")
        {
            throw new CourseException($"{folder} fait partie des sources du cours : choisissez un autre dossier.");
        }

        Dictionary<string, byte[]> files = CourseFiles(course, course.Select(names), audience);
        string library = await Library.BuildAsync(course, await KernelTool.EnsureAsync(course, log, stop), log, stop);
        foreach (string file in Directory.GetFiles(library).Where(file => Path.GetExtension(file) is ".dll" or ".xml" or ".json"))
        {
            files[Path.Combine("lib", "prebuilt", Path.GetFileName(file))] = File.ReadAllBytes(file);
        }

        foreach ((string name, byte[] content) in HandoutTool.Files())
        {
            files[name] = content;
        }

        IEnumerable<Notice> notices = new[] { Path.Combine(library, "Simulation.Notebooks.deps.json"), NuGetNotices.OwnDependencies }
            .SelectMany(dependencies => NuGetNotices.Of(dependencies, files.Keys.Where(name => Path.GetExtension(name) == ".dll")));
        files[Notice.FileName] = Encoding.UTF8.GetBytes(Notice.Write([.. notices, ScriptNotices.Plotly()]));
        Write(folder, files);
        Chapter[] written = [.. course.Select(names).Select(Chapter.Load)];
        string solutions = written.All(audience.Hides) ? "sans les solutions"
            : written.Any(audience.Hides) ? "avec les solutions, sauf celles des devoirs" : "avec les solutions";
        log.WriteLine($"{Wording.Count(written.Length, "chapitre")} à distribuer, {solutions} : {folder}");
        Review.Tell(log, written.SelectMany(audience.Warnings));
    }

    private static Dictionary<string, byte[]> CourseFiles(
        CourseFolder course, IReadOnlyList<string> chapters, Audience audience)
    {
        // setup.dib would take a folder that has build.csx for one that has the sources.
        IEnumerable<string> linked = chapters.Select(Chapter.Load).Select(audience.Edit).SelectMany(LocalLink.In)
            .Select(link => link.File)
            .Where(file => CourseFolder.IsInside(file, course.Root) && Path.GetExtension(file) is not (".ipynb" or ".csx"));
        HashSet<string> copied =
            [.. Always.Select(name => Path.GetFullPath(name, course.Root)).Concat(course.DataFiles).Concat(linked).Where(File.Exists)];
        HashSet<string> shipped = [.. copied, .. chapters.Select(chapter => Path.Combine(course.Notebooks, Path.GetFileName(chapter)))];
        Dictionary<string, byte[]> files = copied.ToDictionary(
            file => Path.GetRelativePath(course.Root, file),
            file => Path.GetExtension(file) == ".md"
                ? Encoding.UTF8.GetBytes(HandoutText.Of(File.ReadAllText(file), Path.GetDirectoryName(file)!, shipped.Contains))
                : File.ReadAllBytes(file));
        string guide = Path.Combine("notebooks", "README.md");
        if (files.TryGetValue(guide, out byte[]? plain))
        {
            files[guide] = Encoding.UTF8.GetBytes(
                HandoutText.Headed(Encoding.UTF8.GetString(plain), course.Settings, chapters));
        }

        foreach (string chapter in chapters)
        {
            JsonObject notebook = audience.Edit(Chapter.Load(chapter)).With(cell => cell.IsCode ? cell
                : cell with { Source = HandoutText.Of(cell.Source, course.Notebooks, shipped.Contains) }).ToJson();

            // A cell that is left with no text goes.
            notebook["cells"]!.AsArray().RemoveAll(cell =>
                (string?)cell!["cell_type"] == "markdown" && string.IsNullOrWhiteSpace(NotebookFile.SourceOf(cell)));
            files[Path.Combine("notebooks", Path.GetFileName(chapter))] = NotebookFile.ToBytes(notebook);
        }

        return files;
    }

    /// <summary>Writes nothing at all if one file is in the way: it may hold a student's work.</summary>
    private static void Write(string folder, Dictionary<string, byte[]> files)
    {
        bool IsInTheWay(string path, byte[] content) =>
            File.Exists(path) ? !File.ReadAllBytes(path).SequenceEqual(content) : Directory.Exists(path) || IsBelowAFile(path);

        string[] blocked = [.. files.Where(file => IsInTheWay(Path.Combine(folder, file.Key), file.Value)).Select(file => file.Key).Order()];
        if (blocked.Length > 0)
        {
            throw new CourseException(
                $"Rien n'a été écrit : {folder} contient déjà autre chose à la place de ces fichiers. Choisissez un dossier neuf.\n"
                + Wording.Indent(string.Join('\n', blocked.Take(10)) + (blocked.Length > 10 ? "\n…" : "")));
        }

        foreach ((string name, byte[] content) in files.Where(file => !File.Exists(Path.Combine(folder, file.Key))))
        {
            string path = Path.Combine(folder, name);
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllBytes(path, content);
        }
    }

    private static bool IsBelowAFile(string path) => Path.GetDirectoryName(path) is { } parent && (File.Exists(parent) || IsBelowAFile(parent));
}
