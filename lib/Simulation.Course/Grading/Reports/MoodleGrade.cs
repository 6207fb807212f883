using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;

namespace Simulation.Course;

/// <summary>A line of Moodle's offline grading worksheet: the one import that knows a student by the number found in a download.</summary>
internal sealed record MoodleGrade(string Id, string Name, double? Mark)
{
    // Moodle finds its columns by their names in the teacher's language, and requires the first, the third and the last.
    private static readonly string[] Headings = ["Identifiant", "Nom complet", "Note", "Note maximale", "Dernière modification (note)"];

    public static void Write(Stream target, IEnumerable<MoodleGrade> grades)
    {
        // A spreadsheet that opened the file would run a name such as =1+1.
        var format = new CsvConfiguration(CultureInfo.InvariantCulture) { InjectionOptions = InjectionOptions.Escape };
        using var csv = new CsvWriter(new StreamWriter(target, new UTF8Encoding(encoderShouldEmitUTF8Identifier: true), leaveOpen: true), format);
        IEnumerable<string[]> lines = grades.Select(grade =>
            new[] { $"Participant{grade.Id}", grade.Name, grade.Mark?.ToString("0.##", CultureInfo.InvariantCulture) ?? "", "20", "" });
        foreach (string[] line in lines.Prepend(Headings))
        {
            Array.ForEach(line, csv.WriteField);
            csv.NextRecord();
        }
    }
}
