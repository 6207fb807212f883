namespace Simulation.Course;

/// <summary>The files that one grading writes. They are named after the workbook, and none replaces a file.</summary>
internal sealed record Reports(string Table)
{
    private const string Extension = ".xlsx", FeedbackEnd = "-retours.zip", GradesEnd = "-moodle.csv";
    private const string WrittenEnd = "-redactions";

    public string Feedback => Table[..^Extension.Length] + FeedbackEnd;

    public string Grades => Table[..^Extension.Length] + GradesEnd;

    /// <summary>A folder.</summary>
    public string Written => Table[..^Extension.Length] + WrittenEnd;

    private string? Taken => new[] { Table, Feedback, Grades, Written }.FirstOrDefault(Path.Exists);

    public static bool IsTable(string name) => name.EndsWith(Extension, StringComparison.OrdinalIgnoreCase);

    /// <summary>True for what an earlier grading left among the copies.</summary>
    public static bool IsOurs(string name) =>
        (name.StartsWith("verdicts", StringComparison.Ordinal) && IsTable(name))
        || new[] { FeedbackEnd, GradesEnd, WrittenEnd }.Any(end => name.EndsWith(end, StringComparison.Ordinal));

    /// <summary>Under the name that the teacher chose, or else the first free one in the folder.</summary>
    public static Reports Choose(string? table, string folder)
    {
        Reports reports = table is null
            ? Numbered(Path.Combine(folder, "verdicts")).First(numbered => numbered.Taken is null)
            : new Reports(Path.GetFullPath(table));
        if (!IsTable(reports.Table) || reports.Taken is not null)
        {
            throw new CourseException(IsTable(reports.Table) && reports.Taken != reports.Table
                ? $"Le tableau ne peut pas s'appeler {reports.Table} : le nom {reports.Taken} est déjà pris."
                : $"Le tableau ne peut pas s'appeler {reports.Table} : il lui faut un nom en .xlsx qui ne soit pas déjà pris.");
        }

        // Better to learn now than after the last copy that nothing can be written there.
        Directory.CreateDirectory(Path.GetDirectoryName(reports.Table)!);
        File.Create(reports.Table, bufferSize: 1, FileOptions.DeleteOnClose).Dispose();
        return reports;
    }

    public void Write(IReadOnlyList<GradedCopy> copies, Assignment assignment, TextWriter log)
    {
        Create(Table, stream => GradeTable.Write(stream, copies, assignment));
        log.WriteLine($"Tableau écrit : {Table}");
    }

    /// <summary>Pages and marks come from the workbook as it now is, so the three cannot disagree.</summary>
    public void Export(TextWriter log)
    {
        (IReadOnlyList<GradedCopy> copies, bool hasDetails) = SavedTable.Read(Table);
        Reports next = Numbered(Table[..^Extension.Length])
            .First(free => !Path.Exists(free.Feedback) && !Path.Exists(free.Grades));
        if (hasDetails)
        {
            Create(next.Feedback, stream => FeedbackPages.Write(stream, copies));
            log.WriteLine($"Une page de retour par copie : {next.Feedback}");
        }

        string[] pending = [.. copies.Where(copy => copy.IsPending).Select(copy => Wording.Printable(copy.Name))];
        log.WriteLine(pending is []
            ? "Si vous changez le barème, un verdict ou un commentaire, enregistrez le tableau et donnez-le à grade."
            : $"Pas encore de note pour {Wording.List(pending)}.\n"
                + "Écrivez des points dans les cases « à noter », enregistrez le tableau, et donnez-le à grade.");
        GradedCopy[] known = [.. copies.Where(copy => copy.Moodle is { Id: not "" })];
        if (known.Any(copy => copy.Grade is not null) || (known.Length > 0 && pending is []))
        {
            Create(next.Grades, stream => MoodleGrade.Write(stream, known));
            log.WriteLine($"Notes pour Moodle (devoir noté sur 20) : {next.Grades}");
        }

        if (known.Length > 0)
        {
            log.WriteLine("Pour déposer les notes, Moodle doit être en français. Cochez la case qui autorise la mise à "
                + "jour des données modifiées plus récemment dans Moodle : sinon, après le dépôt des retours, il "
                + "ignore toutes les notes.");
        }
    }

    /// <summary>The file comes whole or not at all. Its draft is hidden, so is never taken for a copy.</summary>
    public static void Create(string file, Action<Stream> write)
    {
        string draft = Path.Combine(Path.GetDirectoryName(file)!, $".{Path.GetRandomFileName()}");
        try
        {
            using var content = new MemoryStream();
            write(content);
            File.WriteAllBytes(draft, content.ToArray());
            File.Move(draft, file, overwrite: false);
        }
        catch (IOException e)
        {
            throw new CourseException($"{file} n'a pas été écrit. Si le disque est plein, faites de la place, "
                + $"ou donnez un autre disque à --output.\n{Wording.Indent(e.Message)}");
        }
        finally
        {
            File.Delete(draft);
        }
    }

    private static IEnumerable<Reports> Numbered(string stem) =>
        Enumerable.Range(1, int.MaxValue)
            .Select(n => new Reports(n == 1 ? stem + Extension : $"{stem}-{n}{Extension}"));
}
