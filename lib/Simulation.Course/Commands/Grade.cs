namespace Simulation.Course;

/// <summary>Grades what students have handed back: a folder of notebooks, or Moodle's download, unpacked or not.</summary>
internal sealed record Grade(CourseFolder Course, TextWriter Log, TimeSpan Patience)
{
    /// <summary>The list of the class's identifiers, if one is given.</summary>
    public string? ClassFile { get; init; }

    public async Task RunAsync(string source, string? table, CancellationToken stop)
    {
        source = Path.GetFullPath(source);
        if (File.Exists(source) && Reports.IsTable(source))
        {
            new Reports((table ?? ClassFile) is null ? source : throw new CourseException(
                $"{(table is null ? "--class" : "--output")} ne sert pas ici : les notes et les retours viennent du "
                + "tableau seul, et s'écrivent à côté de lui.")).Export(Log);
            return;
        }

        ClassList? list = ClassFile is null ? null : ClassList.Read(ClassFile);
        bool IsList(Submission row) => ClassFile is not null && Path.GetRelativePath(source, ClassFile) == row.Name;
        IReadOnlyList<Submission> submissions = [.. Inbox.Read(source, new Limits(), stop).Where(row => !IsList(row))];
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

        IReadOnlyList<GradedCopy> rows =
            Alerts.Note(SameCode.Note([.. graded.Select(assignment.RowOf)], chapters), list);
        Exercise[] exercises = [.. Exercise.InOrder(rows.SelectMany(row => row.Marks.Keys))];
        Review.Tell(Log,
            chapters.Where(chapter => chapter.IsHomework && exercises.Any(one => one.Chapter == chapter.Name))
            .SelectMany(Review.OfMarking));
        reports.Write(rows, assignment, Log);
        if (rows.Count(row => row.Twins + row.Alerts != "") is > 0 and var flagged)
        {
            Log.WriteLine($"À regarder, à droite des notes (même code, identifiant, variante) : "
                + $"{Wording.Count(flagged, "copie")}.");
        }

        if (exercises.Where(exercise => exercise.IsWritten).ToArray() is [_, ..] questions)
        {
            // The copies are read again, so that their other files are never all in memory.
            var files = new HandedFiles(reports.Written);
            var pages =
                new WrittenPages(reports.Written, await Assets.WriteAsync(Course, reports.Written, stop), files);
            Inbox.Read(source, new Limits(), files, stop);
            foreach (Exercise question in questions)
            {
                Chapter chapter = chapters.First(one => one.Name == question.Chapter);
                Log.WriteLine($"Réponses rédigées à lire : {pages.Write(question, chapter, rows.Zip(submissions))}");
            }
        }

        reports.Export(Log);
    }

    private static string Line(GradedCopy row)
    {
        string words = string.Join(", ", row.Exercises.Select(exercise => row.Marks[exercise].Word));
        string marks = row.Marks.Count == 0
            ? "non notée"
            : $"{row.RightCount}/{row.Marks.Keys.Count(one => !one.IsWritten)} ({words})";
        return Wording.Printable($"{row.Name} : {marks}\n{Wording.Indent(row.Remark)}".TrimEnd());
    }

    /// <summary>The chapters that can be read, and a sentence on each of the others.</summary>
    private (List<Chapter> Chapters, string Unread) ReadCourse()
    {
        (List<Chapter> chapters, string unread) = ([], "");
        foreach (string file in Course.SelectWithHomeworks([]))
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
