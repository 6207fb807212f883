using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;

namespace Simulation.Course;

/// <summary>
/// Moodle's offline grading worksheet: the one import that knows a student by the number found in a download.
/// </summary>
internal static class MoodleGrade
{
    // Moodle finds its columns by their names in the teacher's language, and requires the first, the third and the last.
    private static readonly string[] Headings = ["Identifiant", "Nom complet", "Note", "Note maximale", "Dernière modification (note)"];

    public static void Write(Stream target, IEnumerable<GradedCopy> copies)
    {
        // A spreadsheet that opened the file would run a name such as =1+1.
        var format = new CsvConfiguration(CultureInfo.InvariantCulture) { InjectionOptions = InjectionOptions.Escape };
        using var csv = new CsvWriter(new StreamWriter(target, new UTF8Encoding(encoderShouldEmitUTF8Identifier: true), leaveOpen: true), format);
        IEnumerable<string[]> lines = copies.Select(copy =>
            new[]
            {
                $"Participant{copy.Moodle!.Id}", copy.Name,
                copy.Grade?.ToString("0.##", CultureInfo.InvariantCulture) ?? "", "20", "",
            });
        foreach (string[] line in lines.Prepend(Headings))
        {
            Array.ForEach(line, csv.WriteField);
            csv.NextRecord();
        }
    }
}
