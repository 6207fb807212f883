using Simulation.Notebooks.Exercises;

namespace Simulation.Course;

/// <summary>What the teacher should look into, about identifiers and variants. It changes no mark.</summary>
internal static class Alerts
{
    public static IReadOnlyList<GradedCopy> Note(IReadOnlyList<GradedCopy> copies, ClassList? list) =>
    [
        .. copies.Select(copy =>
        {
            GradedCopy[] others =
                [.. copies.Where(other => other != copy && other.Marks.Keys.Any(copy.Marks.ContainsKey))];
            string alerts = string.Join('\n', OfIdentifiers(copy, others, list).Concat(OfVariants(copy, others)));
            return copy with { Alerts = alerts };
        }),
    ];

    private static IEnumerable<string> OfIdentifiers(GradedCopy copy, GradedCopy[] others, ClassList? list)
    {
        string[] own = [.. copy.Identifiers.Select(Ticket.Plain).Where(plain => plain != "").Distinct()];
        string[] sharers =
            [.. others.Where(other => other.Identifiers.Select(Ticket.Plain).Intersect(own).Any())
                .Select(other => other.Name)];
        (bool Holds, string Words)[] alerts =
        [
            (copy.Identifiers.Count > 0 && own is [], "Identifiant manquant."),
            (own.Length > 1, "Plusieurs identifiants dans ce rendu."),
            (sharers.Length > 0, $"Même identifiant que {Wording.List(sharers)}."),
            (list is not null && !own.All(list.Has), "Identifiant inconnu de la liste de la classe."),
            (copy.Marks.Values.Any(judgement => judgement.Message == HomeworkCopy.OtherVersion),
                "Copie d'une autre version du devoir (autre secret, ou autres paramètres) : à noter à la main."),
        ];
        return alerts.Where(alert => alert.Holds).Select(alert => alert.Words);
    }

    private static IEnumerable<string> OfVariants(GradedCopy copy, GradedCopy[] others) =>
        from exercise in copy.Exercises
        let variants = copy.Marks[exercise].RightFor
        where variants.Count > 0
        let owners =
            others.Where(other => other.Marks.GetValueOrDefault(exercise)?.Variant is { } own && variants.Contains(own))
            .Select(other => other.Name).ToArray()
        select $"Exercice {exercise.Label} : juste pour "
            + (owners is []
                ? "une variante qui n'est celle d'aucune copie."
                : $"la variante de {Wording.List(owners)}.");
}
