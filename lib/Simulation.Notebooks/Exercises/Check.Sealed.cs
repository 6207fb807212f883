using Simulation.Notebooks.Exercises;

namespace Simulation.Notebooks;

public static partial class Check
{
    /// <summary>
    /// Fait une vérification avec son sceau, qui cache les résultats attendus et les pistes.
    /// C'est la commande <c>seal</c> qui écrit cet appel, d'après la solution et les réponses fausses de l'exercice.
    /// </summary>
    public static Verdict Sealed(Func<Verdict> check, string seal) => Safely(() =>
    {
        SealContent content = SealContent.Open(Guard.NotNull(seal));
        return new OpenSeal(content).Run(check).Among(content.Leads);
    });

    /// <summary>La même chose pour un exercice à variantes, dont <c>data</c> vient de <c>Homework.Data</c>.</summary>
    public static Verdict Sealed<T>(string identifier, T data, Func<T, Verdict> check, string seal) =>
        Origin.Of(data) switch
        {
            null => Verdict.Unjudged("Les données de l'exercice ont été remplacées, et rien n'a été vérifié. "
                + "Exécutez de nouveau leur cellule, puis votre réponse, sans y redéfinir leur nom."),
            var origin when Ticket.Plain(identifier ?? "") != Ticket.Plain(origin.Identifier) => Verdict.NotDone(
                "Votre identifiant a changé. Exécutez de nouveau la cellule des données, puis votre réponse."),
            { IsAnonymous: true } => Verdict.NotDone(
                "Écrivez d'abord votre identifiant en haut du devoir, puis cliquez sur « Tout exécuter »."),
            var origin => Safely(() =>
                new SealedVariants<T>(origin, check, SealContent.Open(Guard.NotNull(seal))).Judge(origin.Variant)),
        };

    /// <summary>
    /// Un nombre que la cellule ne montre pas : <c>Check.Exact("cible")</c>. La commande <c>seal</c> le calcule
    /// dans le bloc « Valeurs exactes » de l'exercice.
    /// </summary>
    public static double Exact(string name) => OpenSeal.Next($"={name}")[0];

    /// <summary>The seal that <paramref name="seal"/> made from the solution.</summary>
    private static string Derived(string kind, Func<string> seal) =>
        Expected.Seal(OpenSeal.Next(kind, () => ((Expected)seal()).Values));
}
