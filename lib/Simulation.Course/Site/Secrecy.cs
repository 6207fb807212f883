namespace Simulation.Course;

/// <summary>A site is added to and never emptied, so an earlier page could give away what a site without solutions hides.</summary>
internal static class Secrecy
{
    /// <exception cref="CourseException">A file that will not be written again holds a solution.</exception>
    public static void Require(string site, IEnumerable<string> chapters)
    {
        HashSet<string> rewritten = [.. chapters.Select(chapter => Path.Combine(site, Layout.PageOf(chapter)))];
        string[] telling =
        [
            .. Directory.EnumerateFiles(site, "*", SearchOption.AllDirectories)
                .Where(file => Path.GetExtension(file) is ".html" or ".ipynb" or ".md" && !rewritten.Contains(file))
                .Where(file => File.ReadAllText(file).Replace("\\n", "\n", StringComparison.Ordinal) is var text && Cell.WithoutSolutions(text) != text)
                .Select(file => Path.GetRelativePath(site, file)).Order(StringComparer.Ordinal),
        ];
        if (telling.Length > 0)
        {
            throw new CourseException(
                $"Rien n'a été écrit : {site} contient déjà des solutions, dans ces fichiers. Choisissez un dossier neuf avec --output.\n"
                + Wording.Indent(string.Join('\n', telling.Take(10)) + (telling.Length > 10 ? "\n…" : "")));
        }
    }
}
