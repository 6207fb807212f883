using System.Text.RegularExpressions;

namespace Simulation.Course;

/// <summary>A checkout of the course, or a hand-out: notebooks/ beside lib/setup.dib.</summary>
internal sealed partial record CourseFolder(string Root)
{
    public string Notebooks => Path.Combine(Root, "notebooks");

    /// <summary>What notebooks/donnees holds, less hidden files and the lock files of an open workbook.</summary>
    public IEnumerable<string> DataFiles => Directory.GetDirectories(Notebooks, "donnees")
        .SelectMany(data => Directory.GetFiles(data, "*", new EnumerationOptions { RecurseSubdirectories = true }))
        .Where(file => !Path.GetFileName(file).StartsWith('~'));

    public string Artifacts => Path.Combine(Root, "artifacts");

    public string ToolManifest => Path.Combine(Root, ".config", "dotnet-tools.json");

    /// <exception cref="CourseException">The file of settings is at fault.</exception>
    public CourseSettings Settings => CourseSettings.Read(Path.Combine(Notebooks, CourseSettings.FileName));

    /// <summary>Every notebooks/NN-name.ipynb, in the order of their names.</summary>
    public IReadOnlyList<string> ChapterFiles =>
        [.. Directory.GetFiles(Notebooks, "*.ipynb").Where(IsChapter).Order(StringComparer.Ordinal)];

    /// <summary>The other notebooks that are homeworks. One that cannot be read is not known for one.</summary>
    public IReadOnlyList<string> HomeworkFiles =>
    [
        .. Directory.GetFiles(Notebooks, "*.ipynb")
            .Where(path => !IsChapter(path) && Chapter.LoadOrEmpty(path).IsHomework)
            .Order(StringComparer.Ordinal),
    ];

    public static bool IsChapter(string file) => ChapterName().IsMatch(Path.GetFileName(file));

    /// <summary>The folder that the user named, or else the checkout that this program was built in.</summary>
    public static CourseFolder Find(string? named = null)
    {
        for (string? folder = named ?? AppContext.BaseDirectory; folder is not null; folder = named is null ? Path.GetDirectoryName(folder) : null)
        {
            if (File.Exists(Path.Combine(folder, "lib", "setup.dib")))
            {
                return new CourseFolder(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)));
            }
        }

        throw new CourseException("Le cours est introuvable : donnez à --course le dossier qui contient notebooks/ et lib/setup.dib.");
    }

    public static bool IsInside(string path, string folder) =>
        Path.GetRelativePath(folder, path) is var relative
        && !Path.IsPathRooted(relative) && relative.Split(Path.DirectorySeparatorChar)[0] != "..";

    /// <summary>The files of the chapters named as 4, 04, rejet, 04-rejet or by a path. All of them if none is named.</summary>
    public IReadOnlyList<string> Select(IReadOnlyList<string> names)
    {
        IEnumerable<string> named = names.Count == 0 ? ChapterFiles : names.SelectMany(name =>
            Resolve(name, $"« {name} » n'est ni un chapitre, ni une commande ou une option (voir --help)."));
        IReadOnlyList<string> files = InOrder(named.Distinct(), file => file);
        return files.Count > 0 ? files : throw new CourseException($"Il n'y a aucun chapitre (NN-nom.ipynb) dans {Notebooks}.");
    }

    /// <summary>The same for a command that publishes nothing, whose default takes the homeworks too.</summary>
    public IReadOnlyList<string> SelectWithHomeworks(IReadOnlyList<string> names) =>
        Select(names.Count == 0 ? [.. ChapterFiles, .. HomeworkFiles] : names);

    /// <summary>The chapters that the settings list, as they list them, then the others by name.</summary>
    public IReadOnlyList<T> InOrder<T>(IEnumerable<T> chapters, Func<T, string> fileOf)
    {
        List<string> listed = [.. Settings.Order.SelectMany(name =>
            Resolve(name, $"{CourseSettings.FileName} nomme « {name} », qui n'est pas un chapitre."))];
        int Rank(T chapter) => listed.IndexOf(fileOf(chapter)) is >= 0 and var rank ? rank : listed.Count;
        return [.. chapters.OrderBy(Rank).ThenBy(chapter => Path.GetFileName(fileOf(chapter)), StringComparer.Ordinal)];
    }

    private string[] Resolve(string name, string complaint)
    {
        if (name.EndsWith(".ipynb", StringComparison.OrdinalIgnoreCase) && File.Exists(name))
        {
            return [Path.GetFullPath(name)];
        }

        bool Matches(string file)
        {
            string stem = Path.GetFileNameWithoutExtension(file);
            string[] aliases = [Path.GetFileName(file), stem, .. stem.Split('-', 2)];
            return aliases.Contains(name.PadLeft(name.All(char.IsAsciiDigit) ? 2 : 0, '0'), StringComparer.OrdinalIgnoreCase);
        }

        string[] found = [.. ChapterFiles.Where(Matches)];
        found = found.Length > 0 ? found : [.. Directory.GetFiles(Notebooks, "*.ipynb").Where(Matches)];
        return found.Length > 0 ? found : throw new CourseException(
            $"{complaint} Les chapitres sont :\n"
            + Wording.Indent(
                string.Join('\n', ChapterFiles.Concat(HomeworkFiles).Select(Path.GetFileNameWithoutExtension))));
    }

    [GeneratedRegex(@"^\d\d-.+\.ipynb$")]
    private static partial Regex ChapterName();
}
