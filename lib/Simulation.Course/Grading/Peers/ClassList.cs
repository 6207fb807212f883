using System.Globalization;
using System.Text;
using ClosedXML.Excel;
using Simulation.Notebooks.Exercises;

namespace Simulation.Course;

/// <summary>
/// The identifiers of a class. Every field and word of the file counts, so its columns need no naming.
/// </summary>
internal sealed class ClassList(IEnumerable<string> fields)
{
    private const long MaxBytes = 20 * Limits.Megabyte;

    private readonly HashSet<string> known =
        [.. fields.SelectMany(field => field.Split(' ', '@').Append(field)).Select(Ticket.Plain)];

    /// <exception cref="CourseException">The file is no such list.</exception>
    public static ClassList Read(string file)
    {
        if (new FileInfo(file) is not { Exists: true, Length: > 0 and <= MaxBytes })
        {
            throw new CourseException($"La liste de la classe, {file}, est introuvable, vide ou trop grosse.");
        }

        if (Reports.IsTable(file))
        {
            using XLWorkbook workbook = SavedTable.Open(file);
            return new(workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed())
                .Select(cell => cell.CachedValue.ToString(CultureInfo.InvariantCulture)));
        }

        string text = File.ReadAllText(file);
        text = text.Contains('\uFFFD', StringComparison.Ordinal) ? File.ReadAllText(file, Encoding.Latin1) : text;
        return !text.Contains('\0', StringComparison.Ordinal) ? new(text.Split(['\r', '\n', '\t', ';', ',']))
            : throw new CourseException(
                $"La liste de la classe, {file}, n'est pas du texte : enregistrez-la en csv ou en xlsx.");
    }

    public bool Has(string plainIdentifier) => known.Contains(plainIdentifier);
}
