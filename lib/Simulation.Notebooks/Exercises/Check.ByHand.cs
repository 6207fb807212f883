using Simulation.Notebooks.Exercises;

namespace Simulation.Notebooks;

public static partial class Check
{
    /// <summary>
    /// Fait une vérification, mais refuse la réponse qui laisse à la bibliothèque ce qui est l'objet de l'exercice :
    /// <c>Check.ByHand("la boucle de rejet", () => Check.Sampler(F, loi), tools: ["Rejection.Sample"])</c>. La réponse ne doit demander
    /// ni à la loi visée ce qu'elle doit calculer, ni se servir des <c>tools</c>, ni être constante si c'est un estimateur.
    /// Ce que fait la fonction <c>helper</c>, fournie par l'énoncé, n'est pas examiné ; seuls les <c>tools</c> sont alors exclus.
    /// </summary>
    public static Verdict ByHand(string subject, Func<Verdict> check, string[]? tools = null, string? helper = null) =>
        Safely(() => new HandRule(Guard.NotNull(subject), tools ?? [], helper).Apply(Guard.NotNull(check)));
}
