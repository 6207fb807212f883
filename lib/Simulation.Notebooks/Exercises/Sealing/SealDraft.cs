namespace Simulation.Notebooks.Exercises;

/// <summary>The seal of an exercise, or of one of its variants, while it is made.</summary>
internal sealed class SealDraft
{
    private readonly List<(Verdict Verdict, Lead Lead)> examples = [];

    public SealContent Content { get; } = new([], []);

    public Verdict Record(Func<Verdict> check) => new OpenSeal(Content, isRecording: true).Run(check);

    /// <summary>The part of a Check.Parts where the last wrong answer failed.</summary>
    public int? FailedPart { get; private set; }

    /// <summary>
    /// Null, or why the wrong answer that is now defined cannot have this lead. If it fails in its
    /// <paramref name="likelyPart"/>, the others are not run.
    /// </summary>
    public string? Add(Func<Verdict> check, string sentence, bool isDefault, int? likelyPart = null)
    {
        Verdict? alone = likelyPart is null ? null : new OpenSeal(Content) { OnlyPart = likelyPart }.Run(check);
        Verdict verdict = alone is { Status: VerdictStatus.Wrong } ? alone : new OpenSeal(Content).Run(check);
        FailedPart = 1 + Array.FindIndex(verdict.Parts, part => part.Status == VerdictStatus.Wrong);
        if (verdict.ToLead(sentence, isDefault) is not { } lead)
        {
            return verdict.Passed
                ? "Cette réponse fausse est jugée juste."
                : $"Cette réponse fausse ne donne aucun résultat qui la fasse reconnaître. {verdict.Message}";
        }

        // Another student's version of the same mistake must not fall between two leads.
        bool Confuses(Verdict given, Lead own, Lead other) =>
            own.Sentence != other.Sentence && given.IsNear(other) && (other.Print.Length > 0 || own.Print.Length == 0);
        Lead? rival = examples.Find(old =>
            Confuses(verdict, lead, old.Lead) || Confuses(old.Verdict, old.Lead, lead)).Lead;
        examples.Add((verdict, lead));
        Content.Leads.Add(lead);
        return rival is null ? null
            : $"Cette réponse fausse ne se distingue pas de celle dont la piste est « {rival.Sentence} ». "
                + "Donnez-leur la même piste, ou changez les paramètres de l'exercice.";
    }
}
