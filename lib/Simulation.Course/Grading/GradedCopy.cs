namespace Simulation.Course;

/// <summary>One notebook's results. <paramref name="Remark"/> lists its cells that failed.</summary>
internal sealed record GradedNotebook(string File, string Chapter, IReadOnlyDictionary<Exercise, Judgement> Marks, string Remark)
{
    /// <summary>The student's, as they wrote it. Null unless the notebook has variants.</summary>
    public string? Identifier { get; init; }

    public bool IsUntouched =>
        Marks.Values.All(judgement => judgement is { Mark: Mark.NotDone } or { Mark: Mark.ToMark, Code: "" });
}

/// <summary>A row of the table. It has no marks if nothing could be graded.</summary>
internal sealed record GradedCopy(string Name, IReadOnlyDictionary<Exercise, Judgement> Marks, string Remark, MoodleName? Moodle = null)
{
    /// <summary>Those of its notebooks that have variants.</summary>
    public IReadOnlyList<string> Identifiers { get; init; } = [];

    /// <summary>Who has the same code. This and <see cref="Alerts"/> are for the teacher alone.</summary>
    public string Twins { get; init; } = "";

    public string Alerts { get; init; } = "";

    /// <summary>Out of 20. This and <see cref="Comment"/> are read from the workbook.</summary>
    public double? Grade { get; init; }

    public string Comment { get; init; } = "";

    public bool IsPending => Marks.Values.Any(judgement => judgement.Mark == Mark.ToMark);

    public int RightCount => Marks.Values.Count(judgement => judgement.Mark == Mark.Right);

    public IEnumerable<Exercise> Exercises => Exercise.InOrder(Marks.Keys);

    public static GradedCopy Refused(string name, string reason) => new(name, new Dictionary<Exercise, Judgement>(), reason);
}
