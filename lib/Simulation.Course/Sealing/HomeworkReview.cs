using Microsoft.CodeAnalysis.CSharp.Syntax;
using Simulation.Notebooks.Exercises;

namespace Simulation.Course;

/// <summary>What would make a homework's points or variants other than its author means.</summary>
internal static class HomeworkReview
{
    /// <summary>What `seal` refuses.</summary>
    public static string? Fault(Chapter chapter, Cell cell) =>
        DataFault(chapter, cell) ?? (cell.StatementOf is { } id ? new Question(chapter, id).Fault : null)
        ?? (cell.CheckOf is not null && chapter.IsHomework ? Formula(cell) : null);

    /// <summary>What to hear before it reaches students.</summary>
    public static string? Warning(Chapter chapter, Cell cell) => cell switch
    {
        { StatementOf: { } id } when new StatementText(cell).Points is null
            && chapter.Cells.Any(other => new StatementText(other).Points is not null) =>
            $"L'exercice {id} ne dit pas ses points, et en vaudra un. Ajoutez « (4 points) » à son titre.",
        { StatementOf: { } id } when chapter.IsHomework && Sharer(chapter, id) is { } other =>
            $"Le numéro {id} est aussi celui d'un exercice de {other}. Numérotez chaque devoir à part : 103.1, 104.1…",
        { IsIdentity: true } when chapter.HasVariants && CourseFolder.IsChapter(chapter.File) =>
            "Ce devoir porte un nom de chapitre, et sera donc publié avec le cours. Nommez-le devoir-….ipynb.",
        { IsIdentity: true } when chapter.HasVariants && Secret.KeyIn(chapter) == Ticket.PublicKey =>
            "Ce devoir n'a pas de secret : ses variantes sont les mêmes pour quiconque a le cours. Avant de le "
            + $"donner, lancez : seal {chapter.Name} --secret \"quelques mots à vous\".",
        _ => null,
    };

    /// <summary>A copy is known by its numbers. Said once, at the first exercise.</summary>
    private static string? Sharer(Chapter chapter, string id) =>
        id != Question.IdsIn(chapter).FirstOrDefault() || !Directory.Exists(chapter.Folder) ? null
            : Directory.GetFiles(chapter.Folder, "*.ipynb").Where(file => file != chapter.File)
                .Select(Chapter.LoadOrEmpty)
                .FirstOrDefault(other => Question.IdsIn(other).Contains(id))?.Name;

    private static string? DataFault(Chapter chapter, Cell cell)
    {
        if (!cell.IsCode || !cell.Source.Contains("Homework.Data", StringComparison.Ordinal))
        {
            return null;
        }

        if (DataText.Of(chapter, cell.DataOf)?.Cell != cell)
        {
            return "Il faut une seule cellule de données par exercice. Elle commence par « // Données 101.1 », puis "
                + "« var d = Homework.Data(identifiant, h => new { … }); ».";
        }

        return !chapter.Cells.Take(cell.Number - 1).Any(earlier => earlier.IsIdentity)
            ? "Il manque plus haut une cellule pour l'identifiant : string identifiant = \"\";"
            : chapter.Checks.Any(check => check.CheckOf == cell.DataOf && check.Number < cell.Number)
            ? "Les données doivent précéder la réponse et sa vérification."
            : null;
    }

    /// <summary>A check that is given its expected value in clear, and not by the solution.</summary>
    private static string? Formula(Cell check) => (
        from call in AnswerCode.Parse(check.Source).DescendantNodes().OfType<InvocationExpressionSyntax>()
        let given = call.ArgumentList.Arguments.Where(argument => argument.NameColon?.Name.ToString() != "tolerance")
        let expected = (call.Expression.ToString(), given.Select(argument => argument.Expression).ToArray()) switch
        {
            ("Check.Number" or "Check.Numbers", [_, var value, ..]) => value,
            ("Check.Function", [_, var reference, _, _, ..]) => reference,
            ("Check.Estimator", [_, var law, _, var target, ..]) when law.GetFirstToken().Text == "Law" => target,
            ("Check.Estimator", [_, var target, ..]) => target,
            _ => null,
        }
        where expected?.ToString() is { } text && text[0] != '"'
            && !text.StartsWith("Check.Exact", StringComparison.Ordinal)
        select $"Les étudiants liraient la réponse dans la vérification : « {Wording.FirstLine($"{expected}")} ». "
            + "Ôtez-la, pour qu'elle vienne de la solution, ou cachez-la par Check.Exact.").FirstOrDefault();
}
