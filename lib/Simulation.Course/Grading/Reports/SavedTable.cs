using System.Globalization;
using ClosedXML.Excel;

namespace Simulation.Course;

/// <summary>
/// The workbook as the teacher last saved it. Rows and columns are found by what they hold: they may have moved.
/// </summary>
internal sealed class SavedTable
{
    private readonly string file;
    private readonly IXLWorksheet sheet;
    private readonly IXLWorksheet? scale;
    private readonly List<GradedCopy> graded;

    private SavedTable(string file, XLWorkbook workbook)
    {
        this.file = file;
        sheet = workbook.TryGetWorksheet(GradeTable.Verdicts, out IXLWorksheet named) ? named : workbook.Worksheet(1);
        scale = workbook.Worksheets.FirstOrDefault(other => other.Name == GradeTable.Scale);
        graded = Details.Read(workbook);
    }

    /// <summary>
    /// The rows, with their marks and comments, and whether the workbook holds what their pages need.
    /// </summary>
    /// <exception cref="CourseException">A figure cannot be trusted.</exception>
    public static (IReadOnlyList<GradedCopy> Copies, bool HasDetails) Read(string file)
    {
        using XLWorkbook workbook = Open(file);
        var table = new SavedTable(file, workbook);
        table.Require(table.sheet, table.graded is [] ? GradeTable.IdHeading : GradeTable.NameHeading);
        return ([.. table.sheet.RowsUsed().Skip(1).Select(table.Copy).OfType<GradedCopy>()], table.graded is not []);
    }

    public static XLWorkbook Open(string file)
    {
        // The teacher may well have it open.
        var content = new MemoryStream();
        using (var shared = new FileStream(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite))
        {
            shared.CopyTo(content);
        }

        try
        {
            return new XLWorkbook(content);
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            // ClosedXML has no exception of its own.
            throw new CourseException($"{file} n'est pas un classeur lisible.");
        }
    }

    private static int? Column(IXLWorksheet? sheet, string heading) =>
        sheet?.Row(1).CellsUsed().FirstOrDefault(cell => cell.CachedValue.Equals(heading))?.Address.ColumnNumber;

    private static string Shown(IXLCell cell) => cell.CachedValue.ToString(CultureInfo.GetCultureInfo("fr-FR")).Trim();

    private static CourseException Unfit(IXLCell cell, string wanted) =>
        new($"La case {cell.Address} de la feuille {cell.Worksheet.Name} "
            + $"contient « {Shown(cell)} » : il faut {wanted}.");

    private static bool IsStale(IXLCell formula, XLCellValue saved)
    {
        try
        {
            formula.InvalidateFormula();

            // Two programs may round a half differently.
            return formula.Value is { IsNumber: true } now
                && !(saved.IsNumber && Math.Abs(now.GetNumber() - saved.GetNumber()) < 0.011);
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            // A formula of the teacher's that ClosedXML cannot compute.
            return false;
        }
    }

    private int Require(IXLWorksheet? place, string heading) => Column(place, heading) ?? throw new CourseException(
        $"{file} n'a pas de colonne « {heading} » : il faut un tableau que grade a écrit"
        + (heading == GradeTable.IdHeading ? " pour un devoir Moodle." : ", avec les titres de ses colonnes."));

    /// <summary>What is exported must be what the teacher saw, and what the formula gives.</summary>
    private XLCellValue Value(IXLCell cell)
    {
        XLCellValue saved = cell.CachedValue;
        return !cell.HasFormula || (!cell.NeedsRecalculation && !IsStale(cell, saved)) ? saved
            : throw new CourseException($"{file} a été enregistré sans les résultats de ses formules, ou avec "
                + "d'anciens résultats, et rien n'a été écrit. Ouvrez-le dans Excel ou LibreOffice, recalculez tout "
                + "(Ctrl + Alt + F9 dans l'un, Ctrl + Maj + F9 dans l'autre), et enregistrez-le.");
    }

    private string Text(IXLRow row, string heading) =>
        Column(sheet, heading) is { } column ? Shown(row.Cell(column)) : "";

    /// <summary>Null for a row that is no student's, such as an average.</summary>
    private GradedCopy? Copy(IXLRow row)
    {
        (string id, string name) = (Text(row, GradeTable.IdHeading), Text(row, GradeTable.NameHeading));
        GradedCopy? copy = graded.Find(one => (one.Moodle?.Id ?? "") == id && (id != "" || one.Name.Trim() == name))
            ?? (id == "" ? null : GradedCopy.Refused(name, "") with { Moodle = new(name, id, "file", "/") });
        if (copy is null)
        {
            return null;
        }

        copy = copy with
        {
            Marks = copy.Marks.Where(pair =>
                pair.Value.Mark == Mark.ToMark || Text(row, GradeTable.HeadingOf(pair.Key)) != "")
                .ToDictionary(pair => pair.Key, pair => Judge(row, pair.Key, pair.Value)),
            Remark = Text(row, GradeTable.RemarkHeading),
            Comment = Text(row, GradeTable.CommentHeading),
        };
        IXLCell mark = row.Cell(Require(sheet, GradeTable.MarkHeading));
        return Value(mark) switch
        {
            var value when value.IsBlank || value.Equals("") || copy.IsPending => copy,
            { IsNumber: true } value when value.GetNumber() is >= 0 and <= 20 =>
                copy with { Grade = value.GetNumber() },
            _ => throw Unfit(mark, "une note entre 0 et 20, ou rien"),
        };
    }

    private Judgement Judge(IXLRow row, Exercise exercise, Judgement first)
    {
        IXLCell cell = row.Cell(Require(sheet, GradeTable.HeadingOf(exercise)));
        IXLCell stake = scale?.Cell(3, Require(scale, exercise.Label))
            ?? throw new CourseException($"{file} n'a plus de feuille {GradeTable.Scale}.");
        double worth = Value(stake) switch
        {
            { IsBlank: true } => 0,
            { IsNumber: true } value => value.GetNumber(),
            _ => throw Unfit(stake, "un nombre"),
        };
        bool IsShown(Mark mark) => Shown(cell).Equals(Judgement.WordFor(mark), StringComparison.OrdinalIgnoreCase);
        Mark? verdict = Enum.GetValues<Mark>().Where(IsShown).Cast<Mark?>().FirstOrDefault();
        (Mark now, double earned) = Value(cell) switch
        {
            { IsNumber: true } value when value.GetNumber() >= 0 && value.GetNumber() <= worth =>
                (Mark.Marked, value.GetNumber()),
            var value when first.Mark == Mark.ToMark && (value.IsBlank || verdict == Mark.ToMark) =>
                (worth > 0 ? Mark.ToMark : Mark.Marked, 0),
            _ when first.Mark != Mark.ToMark && verdict is { } mark => (mark, mark == Mark.Right ? worth : 0),
            _ => throw Unfit(cell,
                $"{(first.Mark == Mark.ToMark ? "" : "un verdict, ou ")}un nombre de 0 à {Wording.Number(worth)}"),
        };
        return first with
        {
            Mark = now,
            Message = now == first.Mark ? first.Message
                : exercise.IsWritten ? "" : "C'est votre enseignant qui en a décidé.",
            Score = (earned, worth),
            Comment = exercise.IsWritten ? Text(row, GradeTable.CommentOn(exercise)) : "",
        };
    }
}
