using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Simulation.Course;

/// <summary>Names what kept an answer from its check, and that running the copy does not show.</summary>
internal static partial class Accidents
{
    private const int MaxLines = 50;

    public static GradedNotebook Name(GradedNotebook graded, Chapter copy, Chapter chapter)
    {
        Dictionary<Exercise, Judgement> marks = graded.Marks.ToDictionary();
        List<string> remarks =
        [
            .. from cell in copy.Cells
               let conflict = cell.IsCode ? NotebookFile.Conflict(cell.Source) : null
               where conflict is not null
               select $"Cellule {cell.Number} : {conflict}.",
        ];
        foreach ((Exercise exercise, Judgement judgement) in graded.Marks)
        {
            if (judgement.Mark is Mark.NotDone or Mark.Error && TextAnswer(exercise.Id, copy, chapter) is { } cell)
            {
                string remark = $"Cellule {cell.Number} : la réponse à l'exercice {exercise.Id} est dans "
                    + "une cellule de texte, qui ne s'exécute pas. Il faut une cellule de code.";
                remarks.Add(remark);
                marks[exercise] = new Judgement(Mark.Error, remark, Code: cell.Source);
            }
        }

        string told = string.Join('\n', remarks.Distinct().Append(graded.Remark)).TrimEnd();
        return graded with { Marks = marks, Remark = told };
    }

    /// <summary>The student's own text, with the answer's comment or, under its statement, its names.</summary>
    private static Cell? TextAnswer(string id, Chapter copy, Chapter chapter)
    {
        var asked = new CellNames(chapter.Cells.FirstOrDefault(c => c.AnswerOf == id)?.Source ?? "").Declared;
        string? statement = null;
        foreach (Cell cell in copy.Cells.Where(cell => !cell.IsCode))
        {
            statement = cell.StatementOf ?? statement;
            string code = FoldedOrFence().Replace(cell.Source, "");
            bool mayAnswer = statement == id && (cell.StatementOf ?? cell.WrittenOf) is null;
            if (!chapter.Cells.Any(given => !given.IsCode && given.Source.Trim() == cell.Source.Trim())
                && (new Cell(0, "csharp", code).AnswerOf == id || (mayAnswer && Declared(code).Intersect(asked).Any())))
            {
                return cell;
            }
        }

        return null;
    }

    /// <summary>What well-formed code declares, among sentences.</summary>
    private static IEnumerable<string> Declared(string text) =>
        from line in SourceText.From(text).Lines.Take(MaxLines)
        let member = SyntaxFactory.ParseMemberDeclaration(text, line.Start, consumeFullText: false)
        where member is { ContainsDiagnostics: false }
        from name in new CellNames(member.ToString()).Declared
        select name;

    [GeneratedRegex(@"<details.*|^[ \t]*```\w*#?", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex FoldedOrFence();
}
