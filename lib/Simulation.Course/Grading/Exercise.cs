using System.Text.Json.Serialization;

namespace Simulation.Course;

/// <summary>
/// What gets a verdict and a column: an exercise of the course or, if it has points, one of its parts.
/// </summary>
internal sealed record Exercise(string Chapter, int Rank, string Id, string Title)
{
    /// <summary>From 1, or 0 for a whole exercise.</summary>
    public int Part { get; init; }

    /// <summary>Null if the statement gives none.</summary>
    public double? Points { get; init; }

    /// <summary>The teacher marks it.</summary>
    public bool IsWritten { get; init; }

    [JsonIgnore]
    public string Label => Part == 0 ? Id : $"{Id}, partie {Part}";

    public static IEnumerable<Exercise> Of(Chapter chapter) =>
        Question.IdsIn(chapter).SelectMany((id, rank) => new Question(chapter, id).Parts(rank));

    public static IEnumerable<Exercise> InOrder(IEnumerable<Exercise> exercises) => exercises.Distinct()
        .OrderBy(exercise => exercise.Chapter, StringComparer.Ordinal)
        .ThenBy(exercise => (exercise.Rank, exercise.Part));
}
