using ClosedXML.Excel;

namespace Simulation.Course;

/// <summary>The workbook: the verdicts and marks, the points of each exercise, and how the class did. All its figures are formulas.</summary>
internal static class GradeTable
{
    public const string Verdicts = "Verdicts", Scale = "Barème";
    public const string NameHeading = "Copie", RemarkHeading = "Remarque", MarkHeading = "Note sur 20";
    public const string IdHeading = "Numéro Moodle", CommentHeading = "Commentaire";

    private const int FirstExercise = 5;

    private static readonly Mark[] Counted = [Mark.Right, Mark.Wrong, Mark.Error, Mark.NotDone, Mark.NotReached];

    public static void Write(Stream target, IReadOnlyList<GradedCopy> copies, Assignment? assignment = null)
    {
        Exercise[] exercises = [.. Exercise.InOrder(copies.SelectMany(copy => copy.Marks.Keys))];
        using var workbook = new XLWorkbook();
        WriteVerdicts(workbook.AddWorksheet(Verdicts), copies, exercises);
        WriteScale(workbook.AddWorksheet(Scale), exercises, assignment ?? Assignment.Unknown);
        WriteClass(workbook.AddWorksheet("Classe"), copies, exercises);
        Details.Write(workbook, copies);

        // With their results, for a preview that computes nothing.
        workbook.SaveAs(target, new SaveOptions { EvaluateFormulasBeforeSaving = true });
    }

    public static string HeadingOf(Exercise exercise) => $"Exercice {exercise.Label}";

    public static string CommentOn(Exercise exercise) => $"{CommentHeading} {exercise.Id}";

    private static string Letter(int column) => XLHelper.GetColumnLetterFromNumber(column);

    private static string PointsOf(int exercise) => $"'{Scale}'!${Letter(2 + exercise)}$3";

    private static void WriteVerdicts(IXLWorksheet sheet, IReadOnlyList<GradedCopy> copies, Exercise[] exercises)
    {
        bool hasVariants = copies.Any(copy => copy.Identifiers.Count > 0);
        (bool IsShown, string Heading, double Width, Func<GradedCopy, string> Text)[] columns =
        [
            (true, NameHeading, 28, copy => copy.Name),
            (true, "Chapitre", 20, copy => string.Join('\n', copy.Exercises.Select(one => one.Chapter).Distinct())),
            (true, "Justes", 7, _ => ""),
            (true, "Sur", 5, _ => ""),
            .. exercises.Select(exercise => (true, HeadingOf(exercise), 10.5,
                (Func<GradedCopy, string>)(copy => copy.Marks.GetValueOrDefault(exercise)?.Word ?? ""))),
            (true, RemarkHeading, 50, copy => copy.Remark),
            (true, MarkHeading, 8, _ => ""),
            (copies.Any(copy => copy.Moodle is not null), IdHeading, 9, copy => copy.Moodle?.Id ?? ""),
            (true, "Même code que", 34, copy => copy.Twins),
            (hasVariants, "Identifiant", 14, copy => string.Join('\n', copy.Identifiers)),
            (hasVariants, "À vérifier", 50, copy => copy.Alerts),
            .. exercises.Where(exercise => exercise.IsWritten)
                .Select(exercise => (true, CommentOn(exercise), 40.0, (Func<GradedCopy, string>)(_ => ""))),
            (true, CommentHeading, 40, _ => ""),
        ];
        columns = [.. columns.Where(column => column.IsShown)];
        sheet.SetColumns(columns.Select(column => (column.Heading, column.Width)));
        int mark = FirstExercise + exercises.Length + 1;
        sheet.Column(mark).Style.Font.SetBold().NumberFormat.Format = "0.00";

        // What the teacher types there is text, even if it starts with a minus sign.
        sheet.Columns(mark + 1, columns.Length).Style.NumberFormat.Format = "@";
        foreach ((int index, GradedCopy copy) in copies.Index())
        {
            IXLRow row = sheet.Row(index + 2);
            foreach ((int i, string text) in columns.Select(column => column.Text(copy)).Index()
                .Where(cell => cell.Item != ""))
            {
                row.Cell(i + 1).SetText(text);
            }

            if (exercises.Length > 0)
            {
                WriteFormulas(row, copy, exercises);
            }
        }

        foreach ((int i, Exercise exercise) in exercises.Index())
        {
            Prepare(sheet.Range(2, FirstExercise + i, copies.Count + 1, FirstExercise + i), exercise, PointsOf(i));
        }
    }

    /// <summary>
    /// A row is marked on the exercises for which it has a verdict, or points typed in its place. With none it has no
    /// mark, which is not a zero; nor has it while a case that the teacher must fill holds anything but a number.
    /// </summary>
    private static void WriteFormulas(IXLRow row, GradedCopy copy, Exercise[] exercises)
    {
        string Cell(int i) => $"{Letter(FirstExercise + i)}{row.RowNumber()}";
        string own = $"{Cell(0)}:{Cell(exercises.Length - 1)}";
        string points = $"{PointsOf(0)}:${Letter(1 + exercises.Length)}$3";
        string outOf = $"SUMPRODUCT(({own}<>\"\")*{points})";
        string pending = string.Concat(
            from exercise in exercises.Index()
            where copy.Marks.GetValueOrDefault(exercise.Item)?.Mark == Mark.ToMark
            select $",AND(COUNT({Cell(exercise.Index)})=0,{PointsOf(exercise.Index)}>0)");
        int written = copy.Marks.Keys.Count(exercise => exercise.IsWritten);
        row.Cell(3).FormulaA1 = $"IF(COUNTA({own})=0,\"\",COUNTIF({own},\"juste\"))";
        row.Cell(4).FormulaA1 = $"IF(COUNTA({own})=0,\"\",COUNTA({own}){(written > 0 ? $"-{written}" : "")})";
        row.Cell(FirstExercise + exercises.Length + 1).FormulaA1 =
            $"IF(OR({outOf}=0{pending}),\"\",ROUND(20*(SUMPRODUCT(({own}=\"juste\")*{points})+SUM({own}))/{outOf},2))";
    }

    private static void Prepare(IXLRange column, Exercise exercise, string points)
    {
        column.Style.NumberFormat.Format = "General";
        foreach (Mark mark in Counted.Append(Mark.ToMark))
        {
            column.AddConditionalFormat().WhenEquals(Judgement.WordFor(mark)).Fill.SetBackgroundColor(XLColor.FromHtml(
                mark switch
                {
                    Mark.Right => "#CDEBDD",
                    Mark.NotDone => "#EEEEEE",
                    Mark.ToMark => "#FFF2CC",
                    _ => "#FBDCC6",
                }));
        }

        IXLDataValidation rule = column.CreateDataValidation();
        if (exercise.IsWritten)
        {
            rule.Decimal.Between("0", points);
            rule.ErrorMessage = "Il faut un nombre, de 0 aux points que le barème donne à cette question.";
        }
        else
        {
            rule.List($"\"{string.Join(',', Counted.Select(Judgement.WordFor))}\"");
            (rule.ErrorStyle, rule.ErrorMessage) =
                (XLErrorStyle.Warning, "Ce n'est pas un verdict. Un nombre comptera pour autant de points.");
        }
    }

    private static void WriteScale(IXLWorksheet sheet, Exercise[] exercises, Assignment assignment)
    {
        sheet.SetColumns([("Exercice", 24), .. exercises.Select(exercise => (exercise.Label, 19.0))]);
        sheet.Cell(2, 1).SetText("Titre").Style.Font.Bold = true;
        sheet.Cell(3, 1).SetText("Points").Style.Font.Bold = true;
        sheet.Cell(5, 1).SetText("Changez les cases jaunes : les notes suivent, ramenées à 20. "
            + "Un verdict « juste » rapporte ses points ; un nombre écrit à sa place rapporte ce nombre.")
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
            row.Cell(1).SetText(exercise.Label);
            row.Cell(2).SetText(exercise.Title);
            if (exercise.IsWritten)
            {
                string outOf = $"COUNT({column})*{PointsOf(i)}";
                row.Cell(3).FormulaA1 = $"IF({outOf}=0,\"\",SUM({column})/({outOf}))";
                continue;
            }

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
