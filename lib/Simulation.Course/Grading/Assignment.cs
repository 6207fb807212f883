namespace Simulation.Course;

/// <summary>A submission, its notebooks that were run, and why the others were not.</summary>
internal sealed record GradedSubmission(Submission Submission, IReadOnlyList<GradedNotebook> Notebooks, IReadOnlyList<string> Refusals)
{
    /// <summary>A student may hand in the whole course. A chapter left untouched counts only if all are.</summary>
    public IEnumerable<GradedNotebook> Worked => Notebooks.All(notebook => notebook.IsUntouched) ? Notebooks : Notebooks.Where(notebook => !notebook.IsUntouched);
}

/// <summary>The chapters that were set, as far as a Moodle download shows: those that most of its students worked on.</summary>
internal sealed class Assignment(IReadOnlyList<Chapter> chapters)
{
    private const int MaxRemarks = 6;

    /// <summary>Marks each row on its own chapters.</summary>
    public static Assignment Unknown { get; } = new([]);

    public IReadOnlyList<Chapter> Chapters => chapters;

    public static Assignment Of(IReadOnlyList<GradedSubmission> graded, IEnumerable<Chapter> course)
    {
        GradedSubmission[] active = [.. graded.Where(one => one.Submission.Moodle is not null && one.Notebooks.Any(notebook => !notebook.IsUntouched))];
        return new([.. course.Where(chapter => 2 * active.Count(one => one.Worked.Any(notebook => notebook.Chapter == chapter.Name)) > active.Length)]);
    }

    /// <summary>
    /// The statement's or one, and none for a chapter that was not set, so that handing in more costs nothing.
    /// </summary>
    public double Points(Exercise exercise) =>
        chapters.Count == 0 || chapters.Any(chapter => chapter.Name == exercise.Chapter) ? exercise.Points ?? 1 : 0;

    /// <summary>Each exercise gets the best verdict among the student's notebooks, or all that they wrote.</summary>
    public GradedCopy RowOf(GradedSubmission graded)
    {
        (Submission submission, IReadOnlyList<GradedNotebook> all, IReadOnlyList<string> refusals) = graded;
        GradedNotebook[] notebooks = [.. all.Where(notebook => chapters.Any(chapter => chapter.Name == notebook.Chapter))];
        notebooks = [.. notebooks.Union(graded.Worked.Where(notebook => notebooks.Length == 0 || !notebook.IsUntouched))];
        Dictionary<Exercise, Judgement> marks = notebooks.SelectMany(notebook => notebook.Marks).GroupBy(pair => pair.Key, pair => pair.Value)
            .ToDictionary(same => same.Key, same => same.Key.IsWritten
                ? new Judgement(Mark.ToMark, Code: string.Join("\n\n", same.Select(one => one.Code).Distinct()).Trim())
                : same.MaxBy(judgement => judgement.Mark)!);

        var remarks = new List<string>();
        foreach (Chapter missing in chapters.Where(chapter => all.Count > 0 && all.All(notebook => notebook.Chapter != chapter.Name)))
        {
            remarks.Add($"Le chapitre {missing.Name} n'a pas été rendu.");
            foreach (Exercise exercise in Exercise.Of(missing))
            {
                marks[exercise] = new Judgement(exercise.IsWritten ? Mark.ToMark : Mark.NotDone);
            }
        }

        remarks.AddRange([.. submission.Faults, .. refusals]);
        remarks.AddRange(notebooks.Where(notebook => notebook.Remark is not "")
            .Select(notebook => submission.Notebooks.Count > 1 ? $"{notebook.File} :\n{notebook.Remark}" : notebook.Remark));
        if (all.Count == 0 && remarks.Count == 0)
        {
            remarks.AddRange(submission.Others.DefaultIfEmpty("Ce rendu ne contient aucun fichier."));
        }

        string remark = string.Join('\n', remarks.Take(MaxRemarks)) + (remarks.Count > MaxRemarks ? "\n…" : "");
        return new GradedCopy(submission.Name, marks, remark, submission.Moodle)
        {
            Identifiers = [.. notebooks.Select(notebook => notebook.Identifier).OfType<string>().Distinct()],
        };
    }
}
