using System.Text.Json;
using ClosedXML.Excel;

namespace Simulation.Course;

/// <summary>
/// The workbook's hidden sheet. It keeps what feedback pages say, so that they can be written again from the workbook
/// alone, once the teacher has marked it. Each copy has a row, followed by one for each of its verdicts.
/// </summary>
internal static class Details
{
    public const int MaxCode = 10_000;

    private const string Name = "Détails";

    public static void Write(XLWorkbook workbook, IReadOnlyList<GradedCopy> copies)
    {
        IXLWorksheet sheet = workbook.AddWorksheet(Name).Hide();
        IEnumerable<string[]> rows = copies.SelectMany(copy => copy.Marks
            .Select(pair => new[]
            {
                $"{pair.Value.Mark}", JsonSerializer.Serialize(pair.Key), pair.Value.Message,
                Wording.Shorten(pair.Value.Code.Trim(), MaxCode),
            })
            .Prepend([nameof(GradedCopy), JsonSerializer.Serialize(copy.Moodle), copy.Name]));
        foreach ((int i, string[] row) in rows.Index())
        {
            foreach ((int j, string text) in row.Index())
            {
                sheet.Cell(i + 1, j + 1).SetText(text);
            }
        }
    }

    /// <summary>The copies as they were graded. There are none in a workbook that has no such sheet.</summary>
    /// <exception cref="CourseException">The sheet was changed.</exception>
    public static List<GradedCopy> Read(XLWorkbook workbook)
    {
        List<GradedCopy> copies = [];
        Dictionary<Exercise, Judgement> marks = [];
        try
        {
            foreach (IXLRow row in workbook.Worksheets.Where(sheet => sheet.Name == Name)
                .SelectMany(sheet => sheet.RowsUsed()))
            {
                string Text(int column) => row.Cell(column).GetString();
                if (Text(1) == nameof(GradedCopy))
                {
                    copies.Add(new(Text(3), marks = [], "", JsonSerializer.Deserialize<MoodleName>(Text(2))));
                }
                else
                {
                    marks[JsonSerializer.Deserialize<Exercise>(Text(2))!] =
                        new(Enum.Parse<Mark>(Text(1)), Text(3), Code: Text(4));
                }
            }
        }
        catch (Exception e) when (e is JsonException or ArgumentException)
        {
            throw new CourseException(
                $"La feuille masquée « {Name} » a été modifiée. Supprimez-la pour n'avoir que les notes.");
        }

        return copies;
    }
}
