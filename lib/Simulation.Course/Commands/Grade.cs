namespace Simulation.Course;

/// <summary>Grades what students have handed back: a folder of notebooks, or Moodle's download, unpacked or not.</summary>
internal sealed record Grade(CourseFolder Course, TextWriter Log, TimeSpan Patience)
{
    public async Task RunAsync(string source, string? table, CancellationToken stop)
    {
        source = Path.GetFullPath(source);
        if (File.Exists(source) && Reports.IsTable(source))
        {
            new Reports(table is null ? source : throw new CourseException("--output ne sert pas ici : le fichier de notes s'écrit à côté du tableau."))
                .WriteGrades(Log);
            return;
        }

        IReadOnlyList<Submission> submissions = Inbox.Read(source, new Limits(), stop);
        if (submissions.Count == 0)
        {
            throw new CourseException($"Il n'y a aucune copie dans {source}.");
        }

        Reports reports = Reports.Choose(table, Directory.Exists(source) ? source : Path.GetDirectoryName(source)!);
        (List<Chapter> chapters, string unread) = ReadCourse();
        KernelTool tool = await KernelTool.EnsureAsync(Course, Log, stop);
        await using var grader = new ClassGrader(Course, tool, chapters, Patience) { Unread = unread };
        Log.WriteLine($"{Wording.Count(submissions.Count, "copie")} à corriger. Préparation de la bibliothèque…");
        await grader.PrepareAsync(stop);

        int done = 0;
        GradedSubmission[] graded = await grader.GradeAsync(
            submissions, one => Log.WriteLine($"[{Interlocked.Increment(ref done),2}/{submissions.Count}] {Line(Assignment.Unknown.RowOf(one))}"), stop);

        Assignment assignment = Assignment.Of(graded, chapters);
        if (assignment.Chapters.Count > 0)
        {
            Log.WriteLine($"La note porte sur ce que la plupart ont rendu : {string.Join(", ", assignment.Chapters.Select(chapter => chapter.Name))}.");
        }

        reports.Write([.. graded.Select(assignment.RowOf)], assignment, Log);
    }

    private static string Line(GradedCopy row)
    {
        string marks = row.Marks.Count == 0
            ? "non notée"
            : $"{row.RightCount}/{row.Marks.Count} ({string.Join(", ", row.Exercises.Select(exercise => row.Marks[exercise].Word))})";

        // A terminal would obey the control characters of a name or an error.
        return string.Concat($"{row.Name} : {marks}\n{Wording.Indent(row.Remark)}".TrimEnd().Select(c => char.IsControl(c) && c != '\n' ? ' ' : c));
    }

    /// <summary>The chapters that can be read, and a sentence on each of the others.</summary>
    private (List<Chapter> Chapters, string Unread) ReadCourse()
    {
        (List<Chapter> chapters, string unread) = ([], "");
        foreach (string file in Course.Select([]))
        {
            try
            {
                chapters.Add(Chapter.Load(file));
            }
            catch (CourseException e)
            {
                Log.WriteLine($"Un chapitre du cours ne sera pas corrigé. {e.Message}");
                unread += $" Le chapitre {Path.GetFileNameWithoutExtension(file)} du cours n'a pas pu être lu.";
            }
        }

        return chapters.Count > 0 ? (chapters, unread) : throw new CourseException(unread.TrimStart());
    }
}
