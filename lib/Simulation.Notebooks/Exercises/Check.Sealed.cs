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

    /// <summary>
    /// Un nombre que la cellule ne montre pas : <c>Check.Exact("cible")</c>. La commande <c>seal</c> le calcule
    /// dans le bloc « Valeurs exactes » de l'exercice.
    /// </summary>
    public static double Exact(string name) => OpenSeal.Next($"={name}")[0];

    /// <summary>The seal that <paramref name="seal"/> made from the solution.</summary>
    private static string Derived(string kind, Func<string> seal) =>
        Expected.Seal(OpenSeal.Next(kind, () => ((Expected)seal()).Values));
}
