using System.ComponentModel;
using Simulation.Notebooks.Exercises;

namespace Simulation.Notebooks;

/// <summary>
/// Ce que la commande <c>seal</c> exécute à la place de <c>Check.Sealed</c>. Inutile dans un notebook.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Sealer
{
    private static readonly List<(Verdict Verdict, Lead Lead)> Examples = [];
    private static SealContent content = new([], []);

    /// <summary>Commence un sceau, avec ce que donne la solution.</summary>
    public static Verdict Record(Func<Verdict> check)
    {
        Examples.Clear();
        content = new([], []);
        return new OpenSeal(content, isRecording: true).Run(check);
    }

    /// <summary>Donne sa valeur à un <c>Check.Exact</c>.</summary>
    public static double Exact(string formula, double value) =>
        OpenSeal.Next($"={formula}", () => [Guard.NotNaN(value, formula)])[0];

    /// <summary>
    /// Ajoute la piste de la réponse fausse en cours. Le verdict rendu est juste, ou dit ce qui l'en empêche.
    /// </summary>
    public static Verdict Add(Func<Verdict> check, string sentence, bool isDefault)
    {
        Verdict verdict = new OpenSeal(content).Run(check);
        if (verdict.ToLead(sentence, isDefault) is not { } lead)
        {
            return Verdict.Wrong(verdict.Passed
                ? "Cette réponse fausse est jugée juste."
                : $"Cette réponse fausse ne donne aucun résultat qui la fasse reconnaître. {verdict.Message}");
        }

        // Another student's version of the same mistake must not fall between two leads.
        bool Confuses(Verdict given, Lead own, Lead other) =>
            own.Sentence != other.Sentence && given.IsNear(other) && (other.Print.Length > 0 || own.Print.Length == 0);
        Lead? rival = Examples.Find(old =>
            Confuses(verdict, lead, old.Lead) || Confuses(old.Verdict, old.Lead, lead)).Lead;
        Examples.Add((verdict, lead));
        content.Leads.Add(lead);
        return rival is null ? Verdict.Right("") : Verdict.Wrong(
            $"Cette réponse fausse ne se distingue pas de celle dont la piste est « {rival.Sentence} ». "
            + "Donnez-leur la même piste, ou changez les paramètres de l'exercice.");
    }

    /// <summary>Un verdict dont le texte est le sceau.</summary>
    public static Verdict Close() => Verdict.Right(content.Close());
}
