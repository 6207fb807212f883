using System.Text.RegularExpressions;

namespace Simulation.Notebooks.Runtime;

/// <summary>Sees whether a check would judge something else than what its exercise's cell now says.</summary>
internal static partial class AnswerState
{
    /// <summary>
    /// Why it would, with code between backquotes, or null. <paramref name="answer"/> is that cell as it last ran.
    /// </summary>
    public static string? Mismatch(CellCode check, CellCode answer, Definitions own, Definitions now)
    {
        string exercise = CellLabel.AnswerOf(answer.Text)!;
        bool IsCalled(Definition overload) => now[overload.Name].Count() == 1 || overload.IsChosenIn(check);
        bool IsFollowed(Definition definition) => definition.IsFunction || definition.Cell == answer;
        Definition[] asked = [.. now.UsedBy(check.Root).Where(used => used.Cell != check && IsCalled(used))];
        List<Definition> reached = Definitions.Reach(asked, IsFollowed);

        // An overload that the cell has dropped does no harm, unless it is the one that the check calls.
        bool IsDropped(Definition old) => old.Cell != answer && CellLabel.AnswerOf(old.Cell.Text) == exercise
            && now[old.Name].Contains(old) && (asked.Contains(old) || own[old.Name].All(kept => kept.Cell != answer));
        if (reached.Find(IsDropped) is { } dropped)
        {
            return $"La cellule de l'exercice ne définit plus `{dropped.Key}`, et rien n'a été vérifié. "
                + $"Remettez-y sa définition : une seule cellule doit commencer par `// Exercice {exercise}`.";
        }

        // Where the skeleton is untouched, the student may have answered in a cell of their own.
        if (!Skeleton().IsMatch(answer.Text)
            && Array.Find(asked, definition => IsReplaced(definition, answer, own)) is { } other)
        {
            return $"`{other.Name}` a été redéfini par {other.Home}, et rien n'a été vérifié. Exécutez de nouveau "
                + $"votre réponse, dont la première ligne doit rester `// Exercice {exercise}`.";
        }

        if (asked.Length > 0
            && asked.All(definition => definition.Cell != answer && own[definition.Name].Contains(definition)))
        {
            return "La cellule de l'exercice ne définit rien de ce que cette vérification utilise "
                + $"({string.Join(", ", asked.Select(definition => $"`{definition.Name}`").Distinct())}). Reprenez "
                + "les noms de l'énoncé.";
        }

        // A cell agrees with itself, whatever later cells do with its names. And any generator is as good as another.
        return reached.Where(IsFollowed).SelectMany(now.OutdatedIn)
            .FirstOrDefault(use => use.User.Cell != use.Old.Cell && !Generator().IsMatch(use.Old.Quote)) is { } outdated
            ? $"Rien n'a été vérifié : {outdated.Sentence}"
            : null;
    }

    private static bool IsReplaced(Definition current, CellCode answer, Definitions own) => own[current.Name].Any(
        meant => meant.Cell == answer && meant.Key == current.Key && meant.DiffersFrom(current));

    [GeneratedRegex(@"double\.NaN|NotImplementedException|à remplacer|à compléter")]
    private static partial Regex Skeleton();

    [GeneratedRegex(@"= new (?:Rng|Random)\(")]
    private static partial Regex Generator();
}
