namespace Simulation.Course;

/// <summary>What makes one row: all that a student handed in through Moodle or, elsewhere, one notebook.</summary>
internal sealed record Submission(string Name, MoodleName? Moodle = null)
{
    /// <summary>The <see cref="Place.Owner"/> of its files.</summary>
    public string Owner { get; init; } = Name;

    /// <summary>Each is named by its path in what was handed in.</summary>
    public List<Chapter> Notebooks { get; } = [];

    /// <summary>Why a notebook or an archive could not be read.</summary>
    public List<string> Faults { get; } = [];

    /// <summary>Why each other file is no notebook. This is said only to a student who has none.</summary>
    public List<string> Others { get; } = [];
}
