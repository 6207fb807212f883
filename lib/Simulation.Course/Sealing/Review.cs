using System.Text.RegularExpressions;

namespace Simulation.Course;

/// <summary>What an author should hear about a chapter, though it runs.</summary>
internal static partial class Review
{
    public static IEnumerable<string> Of(Chapter chapter) => OfSources(chapter).Concat(Find(chapter, cell =>
        FalseHeading(cell) ?? Unchecked(chapter, cell) ?? Outdated(chapter, cell)
            ?? HomeworkReview.Warning(chapter, cell)));

    /// <summary>What of that would make marks wrong.</summary>
    public static IEnumerable<string> OfMarking(Chapter chapter) => Find(chapter, cell =>
        Outdated(chapter, cell) ?? (cell.StatementOf is { } id ? new Question(chapter, id).Fault : null));

    /// <summary>What `seal` refuses before it runs anything.</summary>
    public static IEnumerable<string> OfSources(Chapter chapter) => Find(chapter, cell =>
        cell.CheckOf is { } id && chapter.Checks.Any(other => other.CheckOf == id && other.Number < cell.Number)
            ? $"Le numéro {id} est déjà celui d'un autre exercice."
            : StrayLead().IsMatch(cell.IsCode ? cell.Source : SourceBlocks.Remove(cell.Source))
            ? "Une piste n'est lue, et cachée, que dans un bloc csharp d'une cellule de texte, ouvert par « // "
                + "Erreurs 4.2 »."
            : SourceBlocks.In(chapter with { Cells = [cell] }).Select(block => block.Id)
                .Except(chapter.Checks.Select(check => check.CheckOf)).FirstOrDefault() is { } orphan
            ? $"Un bloc porte le numéro {orphan}, qui n'est celui d'aucune vérification de ce chapitre."
            : HomeworkReview.Fault(chapter, cell));

    /// <summary>What looks like a solution, and is left by <c>--no-solutions</c>.</summary>
    public static IEnumerable<string> OfLeaks(Chapter chapter) => Find(chapter, cell =>
        !cell.IsCode && Leak().Match(Cell.WithoutSolutions(cell.Source)) is { Success: true } leak
            ? $"« {leak.Groups["words"].Value.Trim()} » ressemble à une solution, et reste visible : "
                + "--no-solutions ne retire que les blocs repliés dont le titre commence par « Solution »."
            : null);

    public static void Tell(TextWriter log, IEnumerable<string> warnings)
    {
        foreach (string warning in warnings)
        {
            log.WriteLine($"Avertissement : {warning}");
        }
    }

    private static IEnumerable<string> Find(Chapter chapter, Func<Cell, string?> fault) =>
        from cell in chapter.Cells
        let words = fault(cell)
        where words is not null
        select chapter.About(cell, words);

    private static string? FalseHeading(Cell cell)
    {
        IEnumerable<string> suspects = cell.IsCode
            ? LikeLabel().Matches(cell.AnswerOf is null && cell.CheckOf is null ? cell.Source : "")
                .Select(label => label.Value)
            : LikeHeading().Matches(cell.Source).Select(heading => heading.Value)
                .Where(heading => (cell with { Source = heading }).StatementOf is null);
        return suspects.FirstOrDefault() is { } line
            ? $"« {line.Trim()} » n'est pas reconnu comme un exercice, et ne sera ni suivi ni noté. Il faut un numéro "
                + "de la forme 4.2 : « ### Exercice 4.2 », « // Exercice 4.2 », « // Vérification 4.2 »."
            : null;
    }

    private static string? Unchecked(Chapter chapter, Cell cell) =>
        (cell.StatementOf ?? cell.AnswerOf) is { } id && !Question.IdsIn(chapter).Contains(id)
        && chapter.Cells.First(other => (other.StatementOf ?? other.AnswerOf) == id) == cell
            ? $"L'exercice {id} n'a pas de cellule « // Vérification {id} » : il ne sera pas noté."
            : null;

    private static string? Outdated(Chapter chapter, Cell cell)
    {
        // With no solution in the file, there is no source to compare with.
        if (chapter.SolutionOf(cell.CheckOf) is null)
        {
            return null;
        }

        try
        {
            return new ExerciseSource(chapter, cell).IsOutdated
                ? $"{ExerciseSource.Outdated} Lancez la commande seal." : null;
        }
        catch (CourseException fault)
        {
            return fault.Message;
        }
    }

    [GeneratedRegex(@"^#{2,}[ *]*(?:(?i:exercices?|exo)\W*[A-Z]*\s?\d|(?i:exercice)\b|[A-Z]{2,3}\s?\d+\.\d).*",
        RegexOptions.Multiline)]
    private static partial Regex LikeHeading();

    [GeneratedRegex(@"\A\s*//\s*(?i:exercice|exo|v[ée]rification)\s*[A-Z]*\s?\d.*")]
    private static partial Regex LikeLabel();

    [GeneratedRegex(@"^\s*//\s*(?:piste(?: par défaut)?\s*:|(?:erreurs|valeurs exactes) \d+\.\d)",
        RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex StrayLead();

    [GeneratedRegex(
        @"<summary[^>]*>(?<words>[^\n]*?\b(?:corrig[ée]s?|corrections?|solutions?)\b[^\n]*?)</summary>"
            + @"|^(?<words>// Exercice \d+\.\d+)",
        RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex Leak();
}
