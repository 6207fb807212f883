using System.Text.RegularExpressions;

namespace Simulation.Course;

/// <summary>Makes a site live. Its pages are the same without this, and then only read.</summary>
internal static partial class EngineWriter
{
    public const string Folder = "engine";

    /// <exception cref="CourseException">The engine does not build.</exception>
    public static async Task WriteAsync(CourseFolder course, string site, TextWriter log, CancellationToken stop)
    {
        string built = await EngineBuild.EnsureAsync(course, log, stop);
        string target = Directory.CreateDirectory(Path.Combine(site, Folder)).FullName;
        foreach (string file in Directory.GetFiles(built).Where(file => Path.GetFileName(file) != EnginePack.Notices))
        {
            File.Copy(file, Path.Combine(target, Path.GetFileName(file)), overwrite: true);
        }

        // Otherwise each change of the library would leave its files behind for good.
        foreach (string old in Directory.GetFiles(target).Where(file => Packed().IsMatch(file) && !File.Exists(Path.Combine(built, Path.GetFileName(file)))))
        {
            File.Delete(old);
        }

        SiteNotices.Write(site, "engine", SiteNotices.Load(Path.Combine(built, EnginePack.Notices)));
        if (!await Editor.TryWriteAsync(course, site, stop))
        {
            log.WriteLine("CodeMirror n'a pas pu être pris par npm : les cellules se modifieront dans une simple zone de texte.");
        }

        SiteManifest.Write(site);
    }

    [GeneratedRegex(@"\.[0-9a-f]{12}\.(?:gz|js|js\.gz)$")]
    private static partial Regex Packed();
}
