using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Simulation.Notebooks.Exercises;

namespace Simulation.Course;

/// <summary>
/// What a copy of a homework has that a chapter's has not: a variant of its own, and written answers.
/// </summary>
internal static class HomeworkCopy
{
    public const string OtherVersion = "Cette copie vient d'une autre version du devoir, dont les données ne sont pas "
        + "celles d'aujourd'hui : l'enseignant doit la noter lui-même.";

    private const int MaxTyped = 50;

    /// <summary>
    /// The check on the data that the course draws for this student, and not on those of their own cell.
    /// </summary>
    public static Step OnOwnVariant(Step check, Chapter copy, Chapter homework)
    {
        if (DataText.Of(homework, check.Exercise) is not { Ticket: { } ticket } data)
        {
            return check;
        }

        var text = new CheckText(check.Cell.Source);
        string drawn = data.Drawn(DataText.IdentifierIn(copy), ticket);
        IEnumerable<string> typed = AnswerCode.Parse(check.Answer?.Source ?? "").DescendantTokens()
            .Where(token => token.IsKind(SyntaxKind.NumericLiteralToken) && !token.ContainsDiagnostics)
            .Select(number => $", (double){number.Text}").Distinct().Take(MaxTyped);
        return text.Seal is null ? check : check with
        {
            Cell = check.Cell with { Source = text.CallingOn(drawn, "Grade") },
            Comparison = check.Cell with { Source = text.CallingOn(drawn, "Compare", string.Concat(typed)) },
        };
    }

    /// <summary>Adds what running the copy does not tell.</summary>
    public static GradedNotebook Complete(GradedNotebook graded, Chapter copy, GradingPlan plan)
    {
        string identifier = DataText.IdentifierIn(copy);
        Judgement Completed(Exercise exercise, Judgement judgement)
        {
            if (exercise.IsWritten || DataText.Of(plan.Chapter, exercise.Id)?.Ticket is not { } ticket)
            {
                return exercise.IsWritten ? new(Mark.ToMark, Code: Written(exercise.Id, copy, plan)) : judgement;
            }

            Ticket theirs = DataText.Of(copy, exercise.Id)?.Ticket ?? ticket;
            int variant = ticket.VariantOf(identifier);
            bool isSame =
                (theirs.Key, theirs.Stamp, theirs.VariantOf(identifier)) == (ticket.Key, ticket.Stamp, variant);
            return isSame || judgement.Mark == Mark.NotDone
                ? judgement with { Variant = variant }
                : new(Mark.ToMark, OtherVersion, Code: judgement.Code);
        }

        return graded with
        {
            Marks = graded.Marks.ToDictionary(pair => pair.Key, pair => Completed(pair.Key, pair.Value)),
            Identifier = plan.Chapter.HasVariants ? identifier : null,
        };
    }

    /// <summary>The cell that is meant for it, and any other text of the student's under the statement.</summary>
    private static string Written(string id, Chapter copy, GradingPlan plan)
    {
        static string Body(Cell cell) => cell.WrittenOf is null ? cell.Source : cell.Source.Split("**", 3)[^1].Trim();

        string prompt = plan.Chapter.Cells.Where(cell => cell.WrittenOf == id).Select(Body).FirstOrDefault("");
        (string? under, List<string> texts) = (null, []);
        foreach (Cell cell in copy.Cells.Where(cell => !cell.IsCode))
        {
            under = cell.WrittenOf ?? cell.StatementOf ?? under;

            // They may have written in the statement's own cell.
            Cell? given = plan.Chapter.Cells.FirstOrDefault(own => own.StatementOf == id && cell.StatementOf == id);
            if (under == id && !plan.IsGiven(cell) && !cell.Source.StartsWith("<details", StringComparison.Ordinal))
            {
                texts.Add(given is null ? Body(cell)
                    : string.Join('\n',
                        cell.Source.Split('\n').Where(line => !given.Source.Contains(line, StringComparison.Ordinal))));
            }
        }

        return string.Join("\n\n", texts.Where(text => text != prompt)).Trim();
    }
}
