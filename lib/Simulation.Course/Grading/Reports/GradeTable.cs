using ClosedXML.Excel;

namespace Simulation.Course;

/// <summary>The workbook: the verdicts and marks, the points of each exercise, and how the class did. All its figures are formulas.</summary>
internal static class GradeTable
{
    private const string Verdicts = "Verdicts", Scale = "Barème", MarkHeading = "Note sur 20", IdHeading = "Numéro Moodle";
    private const int FirstExercise = 5;

    private static readonly Mark[] Counted = [Mark.Right, Mark.Wrong, Mark.Error, Mark.NotDone, Mark.NotReached];

    public static void Write(Stream target, IReadOnlyList<GradedCopy> copies, Assignment? assignment = null)
    {
        Exercise[] exercises = [.. Exercise.InOrder(copies.SelectMany(copy => copy.Marks.Keys))];
        using var workbook = new XLWorkbook();
        WriteVerdicts(workbook.AddWorksheet(Verdicts), copies, exercises);
        WriteScale(workbook.AddWorksheet(Scale), exercises, assignment ?? Assignment.Unknown);
        WriteClass(workbook.AddWorksheet("Classe"), copies, exercises);

        // With their results, for a preview that computes nothing.
        workbook.SaveAs(target, new SaveOptions { EvaluateFormulasBeforeSaving = true });
    }

    /// <summary>The marks of the students who came from Moodle, as last saved.</summary>
    public static IReadOnlyList<MoodleGrade> ReadGrades(string file)
    {
        using XLWorkbook workbook = Open(file);
        IXLWorksheet sheet = workbook.TryGetWorksheet(Verdicts, out IXLWorksheet named) ? named : workbook.Worksheet(1);
        int Column(string heading) => sheet.Row(1).CellsUsed().FirstOrDefault(cell => cell.CachedValue.Equals(heading))?.Address.ColumnNumber
            ?? throw new CourseException($"{file} n'a pas de colonne « {heading} » : il faut un tableau que grade a écrit pour un devoir Moodle.");
        (int id, int name, int mark) = (Column(IdHeading), Column("Copie"), Column(MarkHeading));
        static double? Read(IXLCell cell) => (cell.CachedValue.IsBlank ? cell.Value : cell.CachedValue) switch
        {
            { IsNumber: true } value when value.GetNumber() is >= 0 and <= 20 => value.GetNumber(),
            var value when value.IsBlank || value.Equals("") => null,
            _ => throw new CourseException($"La case {cell.Address} contient « {cell.GetFormattedString()} » : il faut une note entre 0 et 20, ou rien."),
        };

        return
        [
            .. sheet.RowsUsed().Skip(1).Where(row => !row.Cell(id).IsEmpty())
                .Select(row => new MoodleGrade(row.Cell(id).GetString(), row.Cell(name).GetString(), Read(row.Cell(mark)))),
        ];
    }

    private static XLWorkbook Open(string file)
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

    private static string Letter(int column) => XLHelper.GetColumnLetterFromNumber(column);

    private static void WriteVerdicts(IXLWorksheet sheet, IReadOnlyList<GradedCopy> copies, Exercise[] exercises)
    {
        int remark = FirstExercise + exercises.Length;
        sheet.SetColumns(
        [
            ("Copie", 28), ("Chapitre", 20), ("Justes", 7), ("Sur", 5), .. exercises.Select(exercise => ($"Exercice {exercise.Id}", 10.5)),
            ("Remarque", 50), (MarkHeading, 8), .. copies.Any(copy => copy.Moodle is not null) ? [(IdHeading, 9)] : Array.Empty<(string, double)>(),
        ]);
        sheet.Column(remark + 1).Style.Font.SetBold().NumberFormat.Format = "0.00";
        string points = $"'{Scale}'!$B$3:${Letter(1 + exercises.Length)}$3";
        foreach ((int index, GradedCopy copy) in copies.Index())
        {
            IXLRow row = sheet.Row(index + 2);
            row.Cell(1).SetText(copy.Name);
            row.Cell(2).SetText(string.Join('\n', copy.Exercises.Select(exercise => exercise.Chapter).Distinct()));
            row.Cell(remark).SetText(copy.Remark);
            foreach ((Exercise exercise, Judgement judgement) in copy.Marks)
            {
                row.Cell(FirstExercise + Array.IndexOf(exercises, exercise)).Value = judgement.Word;
            }

            if (copy.Moodle is { Id: not "" } student)
            {
                row.Cell(remark + 2).SetText(student.Id);
            }

            // A row is marked on the exercises for which it has a verdict. With none it has no mark, which is not a zero.
            if (exercises.Length > 0)
            {
                string own = $"{Letter(FirstExercise)}{index + 2}:{Letter(remark - 1)}{index + 2}";
                string outOf = $"SUMPRODUCT(({own}<>\"\")*{points})";
                row.Cell(3).FormulaA1 = $"IF(COUNTA({own})=0,\"\",COUNTIF({own},\"juste\"))";
                row.Cell(4).FormulaA1 = $"IF(COUNTA({own})=0,\"\",COUNTA({own}))";
                row.Cell(remark + 1).FormulaA1 = $"IF({outOf}=0,\"\",ROUND(20*SUMPRODUCT(({own}=\"juste\")*{points})/{outOf},2))";
            }
        }

        if (exercises.Length > 0)
        {
            IXLRange verdicts = sheet.Range(2, FirstExercise, copies.Count + 1, remark - 1);
            foreach (Mark mark in Counted)
            {
                verdicts.AddConditionalFormat().WhenEquals(Judgement.WordFor(mark)).Fill.SetBackgroundColor(
                    XLColor.FromHtml(mark switch { Mark.Right => "#CDEBDD", Mark.NotDone => "#EEEEEE", _ => "#FBDCC6" }));
            }

            verdicts.CreateDataValidation().List($"\"{string.Join(',', Counted.Select(Judgement.WordFor))}\"");
        }
    }

    private static void WriteScale(IXLWorksheet sheet, Exercise[] exercises, Assignment assignment)
    {
        sheet.SetColumns([("Exercice", 24), .. exercises.Select(exercise => (exercise.Id, 19.0))]);
        sheet.Cell(2, 1).SetText("Titre").Style.Font.Bold = true;
        sheet.Cell(3, 1).SetText("Points").Style.Font.Bold = true;
        sheet.Cell(5, 1).SetText("Changez les cases jaunes : les notes suivent, ramenées à 20. Seul un verdict « juste » rapporte ses points.")
            .Style.Alignment.WrapText = false;
        foreach ((int i, Exercise exercise) in exercises.Index())
        {
            sheet.Cell(2, 2 + i).SetText(exercise.Title);
            sheet.Cell(3, 2 + i).SetValue(assignment.Points(exercise)).Style.Fill.BackgroundColor = XLColor.FromHtml("#FFF2CC");
            sheet.Cell(3, 2 + i).CreateDataValidation().Decimal.EqualOrGreaterThan(0);
        }
    }

    private static void WriteClass(IXLWorksheet sheet, IReadOnlyList<GradedCopy> copies, Exercise[] exercises)
    {
        sheet.SetColumns([("Exercice", 9), ("Titre", 30), ("Réussite", 10), .. Counted.Select(mark => (Judgement.WordFor(mark), 8.0)), ("Erreurs reconnues", 90)]);
        sheet.Column(3).Style.NumberFormat.Format = "0%";
        foreach ((int i, Exercise exercise) in exercises.Index())
        {
            IXLRow row = sheet.Row(i + 2);
            string column = $"{Verdicts}!${Letter(FirstExercise + i)}$2:${Letter(FirstExercise + i)}${copies.Count + 1}";
            row.Cell(1).SetText(exercise.Id);
            row.Cell(2).SetText(exercise.Title);
            row.Cell(3).FormulaA1 = $"D{i + 2}/MAX(1,COUNTA({column}))";
            foreach ((int j, Mark mark) in Counted.Index())
            {
                row.Cell(4 + j).FormulaA1 = $"COUNTIF({column},\"{Judgement.WordFor(mark)}\")";
            }

            IEnumerable<string> mistakes = copies.Select(copy => copy.Marks.GetValueOrDefault(exercise)).Where(judgement => judgement?.Mark == Mark.Wrong)
                .CountBy(judgement => judgement!.Mistake ?? "").OrderBy(same => same.Key is "").ThenByDescending(same => same.Value)
                .Select(same => $"{same.Value} × {(same.Key is "" ? "cause non reconnue" : same.Key)}");
            row.Cell(4 + Counted.Length).SetText(string.Join('\n', mistakes));
        }

        if (exercises.Length > 0)
        {
            sheet.Range(2, 3, exercises.Length + 1, 3).AddConditionalFormat().WhenLessThan(0.5).Fill.SetBackgroundColor(XLColor.FromHtml("#FBDCC6"));
        }
    }
}
