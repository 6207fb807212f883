using System.Text.RegularExpressions;

namespace Simulation.Course;

/// <summary>An exercise of the course. Its title is the heading's, less the number.</summary>
internal sealed partial record Exercise(string Chapter, int Rank, string Id, string Title)
{
    public static IEnumerable<Exercise> Of(Chapter chapter) => chapter.Checks.Select(check => check.CheckOf!).Distinct().Select((id, rank) =>
    {
        Cell? statement = chapter.Cells.FirstOrDefault(cell => cell.StatementOf == id);
        return new Exercise(chapter.Name, rank, id, Heading().Match(statement?.Source[statement.StatementStart..] ?? "").Groups[1].Value.Trim());
    });

    public static IEnumerable<Exercise> InOrder(IEnumerable<Exercise> exercises) =>
        exercises.Distinct().OrderBy(exercise => exercise.Chapter, StringComparer.Ordinal).ThenBy(exercise => exercise.Rank);

    [GeneratedRegex(@"\d+\.\d+[ \t\u00A0]*[-—–:.·]?(.*)")]
    private static partial Regex Heading();
}

/// <summary>One notebook's results. <paramref name="Remark"/> lists its cells that failed.</summary>
internal sealed record GradedNotebook(string File, string Chapter, IReadOnlyDictionary<Exercise, Judgement> Marks, string Remark)
{
    public bool IsUntouched => Marks.Values.All(judgement => judgement.Mark == Mark.NotDone);
}

/// <summary>A row of the table. It has no marks if nothing could be graded.</summary>
internal sealed record GradedCopy(string Name, IReadOnlyDictionary<Exercise, Judgement> Marks, string Remark, MoodleName? Moodle = null)
{
    public int RightCount => Marks.Values.Count(judgement => judgement.Mark == Mark.Right);

    public IEnumerable<Exercise> Exercises => Exercise.InOrder(Marks.Keys);

    public static GradedCopy Refused(string name, string reason) => new(name, new Dictionary<Exercise, Judgement>(), reason);
}
