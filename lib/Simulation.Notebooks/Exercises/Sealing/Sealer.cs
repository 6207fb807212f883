using System.ComponentModel;
using Simulation.Notebooks.Exercises;

namespace Simulation.Notebooks;

/// <summary>
/// Ce que la commande <c>seal</c> exécute à la place de <c>Check.Sealed</c>. Inutile dans un notebook.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class Sealer
{
    private static SealDraft draft = new();

    /// <summary>Commence un sceau, avec ce que donne la solution.</summary>
    public static Verdict Record(Func<Verdict> check)
    {
        draft = new();
        return draft.Record(check);
    }

    /// <summary>Donne sa valeur à un <c>Check.Exact</c>.</summary>
    public static double Exact(string formula, double value) =>
        OpenSeal.Next($"={formula}", () => [Guard.NotNaN(value, formula)])[0];

    /// <summary>
    /// Ajoute la piste de la réponse fausse en cours. Le verdict rendu est juste, ou dit ce qui l'en empêche.
    /// </summary>
    public static Verdict Add(Func<Verdict> check, string sentence, bool isDefault) =>
        draft.Add(check, sentence, isDefault) is { } fault ? Verdict.Wrong(fault) : Verdict.Right("");

    /// <summary>Un verdict dont le texte est le sceau.</summary>
    public static Verdict Close() => Verdict.Right(draft.Content.Close());
}
