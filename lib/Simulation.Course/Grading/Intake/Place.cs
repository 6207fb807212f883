using System.Text;

namespace Simulation.Course;

/// <summary>Where a file was found, through folders and archives. It is only ever a label: nothing is unpacked to the disk.</summary>
internal sealed record Place(MoodleName? Student, IReadOnlyList<string> Parts, int Archives, bool IsLitter = false)
{
    public static readonly Place Top = new(null, [], 0);

    public string Path => string.Join('/', Parts);

    public string Name => Parts.Count > 0 ? Parts[^1] : Student?.Shown ?? "";

    /// <summary>Who answers for what is found here: a student, or else the file or folder at the top.</summary>
    public string Owner => Student?.Key ?? (Parts.Count > 0 ? Parts[0] : "");

    /// <summary>The first student named in a path keeps all that follows. Litter is what systems and editors leave behind.</summary>
    public Place Enter(string path)
    {
        Place place = this;
        foreach (string raw in path.Split('/', '\\').Where(part => part is not ("" or "." or "..")))
        {
            // macOS writes é as e and an accent. The round trip replaces half characters, which Normalize refuses.
            string part = Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(raw)).Replace('\uFFFE', '\uFFFD').Normalize();
            if (place.Student is null && !part.StartsWith("._", StringComparison.Ordinal) && MoodleName.Parse(part) is var (student, file))
            {
                place = new Place(student, file is "" ? [] : [file], Archives: 0);
            }
            else if (part is ['.', ..] or ['~', '$', ..] or "__MACOSX" or "Thumbs.db" or "desktop.ini" or "_plotly")
            {
                return place with { IsLitter = true };
            }
            else
            {
                place = place with { Parts = [.. place.Parts, part] };
            }
        }

        return place;
    }
}
