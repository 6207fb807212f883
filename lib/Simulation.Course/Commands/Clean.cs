namespace Simulation.Course;

/// <summary>Brings chapters back to the form in which they are committed.</summary>
internal static class Clean
{
    public static void Run(CourseFolder course, IReadOnlyList<string> names, bool check, TextWriter log)
    {
        // All are read before any is written: a file that is not a notebook stops the command with nothing changed.
        IReadOnlyList<string> files = course.SelectWithHomeworks(names);
        string[] dirty = [.. files.Where(file => !NotebookFile.IsClean(file))];
        if (check && dirty.Length > 0)
        {
            throw new CourseException(
                "Ces notebooks ont des sorties ou d'autres métadonnées que celles du cours ; la commande clean les enlève :\n"
                + Wording.Indent(string.Join('\n', dirty.Select(Path.GetFileName))));
        }

        foreach (string file in dirty)
        {
            Replace(file, NotebookFile.ToBytes(NotebookFile.ReadClean(file)));
            log.WriteLine($"Nettoyé : {Path.GetFileName(file)}");
        }

        log.WriteLine($"{Wording.Count(files.Count, "notebook")} sans sortie, aux métadonnées du cours.");
    }

    /// <summary>Written aside then moved, so that a full disk cannot cost the notebook.</summary>
    public static void Replace(string file, byte[] content)
    {
        string target = File.ResolveLinkTarget(file, returnFinalTarget: true)?.FullName ?? file;
        string draft = $"{target}.{Guid.NewGuid():N}";
        File.WriteAllBytes(draft, content);
        File.Move(draft, target, overwrite: true);
    }
}
