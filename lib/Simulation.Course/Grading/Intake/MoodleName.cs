using System.Text.RegularExpressions;

namespace Simulation.Course;

/// <summary>
/// What Moodle puts in front of a student's files: <c>Zoé Dupré_1234_assignsubmission_file</c>. It is a folder, whose name has one more
/// underscore before Moodle 4.1, or the start of each file's name. The default group of a team assignment has no number.
/// </summary>
internal sealed partial record MoodleName(string FullName, string Id, string Plugin, string Joint)
{
    /// <summary>Two students may bear one name.</summary>
    public string Key => Id is "" ? $"/{FullName}" : $"/{Id}";

    /// <summary>Under anonymous marking everyone is called Participant.</summary>
    public string Shown => FullName == "Participant" ? $"{FullName} {Id}" : FullName;

    /// <summary>The name, and what follows it in this part of a path.</summary>
    public static (MoodleName Name, string File)? Parse(string part)
    {
        if (Pattern().Match(part) is not { Success: true, Groups: var found })
        {
            return null;
        }

        string file = found["file"].Value, joint = file is "" ? $"{found["joint"].Value}/" : "_";
        return (new MoodleName(found["name"].Value.Trim(), found["id"].Value, found["plugin"].Value, joint), file);
    }

    /// <summary>Where Moodle looks for a file meant for this student. It cuts at underscores and takes the second piece for the number.</summary>
    public string PathOf(string file) =>
        $"{Wording.FileName(FullName.Replace('_', ' '))}{(Id is "" ? "" : "_")}{Id}_assignsubmission_{Plugin}{Joint}{file}";

    [GeneratedRegex(@"^(?<name>.*?)(?:_(?<id>[0-9]+))?_assignsubmission_(?<plugin>[a-z0-9]+)(?:(?<joint>_)(?<file>.*))?$", RegexOptions.Singleline)]
    private static partial Regex Pattern();
}
