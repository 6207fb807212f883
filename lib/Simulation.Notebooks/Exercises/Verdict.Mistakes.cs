using Simulation.Notebooks.Exercises;

namespace Simulation.Notebooks;

// The usual wrong answers that an exercise lists.
public sealed partial class Verdict
{
    /// <summary>
    /// Le sceau de ce que la réponse fausse a donné, à coller dans <see cref="Mistake(string, string)"/>. Il vaut null si la réponse
    /// n'est pas fausse, ou si rien ne permet de la reconnaître.
    /// </summary>
    public string? Fingerprint => Print is { } print ? Expected.Seal(print.Values) : null;

    private Fingerprint? Print =>
        content.Print?.Value ?? (content.Guess?.Cause is Cause.EndlessLoop or Cause.TooSlow ? Exercises.Fingerprint.Endless : null);

    /// <summary>
    /// Nomme une erreur courante : si la réponse donne ce que le sceau décrit, la phrase devient la piste du verdict. Le sceau est
    /// le <see cref="Fingerprint"/> d'une réponse qui fait cette erreur ou, pour des nombres, <c>Check.Seal(nombres faux)</c>.
    /// </summary>
    public Verdict Mistake(string seal, string sentence)
    {
        // A damaged line costs the student its sentence, never the verdict.
        double distance = sentence is not null && Print is { } print && Expected.TryOpen(seal) is { } values ? print.DistanceTo(values) : 2;
        return distance <= 1 ? new(content with { Listed = [.. content.Listed, (distance, sentence!)] }) : this;
    }

    /// <summary>
    /// Nomme l'erreur de toute réponse qui échoue ici sans lever d'exception. À réserver à une partie de <c>Check.All</c> qui n'essaie
    /// qu'un cas particulier, après celle qui essaie le cas général.
    /// </summary>
    public Verdict Mistake(string sentence) =>
        sentence is not null && Print is not null && content.Listed.Length == 0 ? Because(new(Cause.Listed, sentence)) : this;

    // Of two mistakes that both fit, one is named only if it fits far better.
    private static Hint? Choose((double Distance, string Sentence)[] listed) =>
        listed.OrderBy(mistake => mistake.Distance).DistinctBy(mistake => mistake.Sentence).ToArray() is [var best, .. var others]
        && others.All(other => other.Distance > 2 * best.Distance)
            ? new(Cause.Listed, best.Sentence)
            : null;
}
