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
        content.Print?.Value
            ?? (content.Guess?.Cause is Cause.EndlessLoop or Cause.TooSlow ? Exercises.Fingerprint.Endless : null);

    /// <summary>
    /// Nomme une erreur courante : si la réponse donne ce que le sceau décrit, la phrase devient la piste du verdict. Le sceau est
    /// le <see cref="Fingerprint"/> d'une réponse qui fait cette erreur ou, pour des nombres, <c>Check.Seal(nombres faux)</c>.
    /// </summary>
    public Verdict Mistake(string seal, string sentence) =>

        // A damaged line costs the student its sentence, never the verdict.
        sentence is not null && Expected.TryOpen(seal) is [_, ..] print
            ? Among([new(content.Part, print, sentence)]) : this;

    /// <summary>
    /// Nomme l'erreur de toute réponse qui échoue ici sans lever d'exception. À réserver à une partie de <c>Check.All</c> qui n'essaie
    /// qu'un cas particulier, après celle qui essaie le cas général.
    /// </summary>
    public Verdict Mistake(string sentence) =>
        sentence is not null ? Among([new(content.Part, [], sentence)]) : this;

    /// <summary>The lead that answers like this one will get. Null if nothing tells them from others.</summary>
    internal Lead? ToLead(string sentence, bool isDefault) =>
        Print is { } print ? new(content.Part, isDefault ? [] : print.Values, sentence) : null;

    /// <summary>Whether another version of this mistake could be taken for the lead's.</summary>
    internal bool IsNear(Lead lead) =>
        Fits(lead) && (lead.Print is [] || Print!.DistanceTo(lead.Print) <= Print.Spread);

    /// <summary>
    /// A lead with no fingerprint only takes the place of the guess, so it yields to those that have one.
    /// </summary>
    internal Verdict Among(IReadOnlyList<Lead> leads) => leads.Where(Fits).Aggregate(
        new Verdict(content with { Parts = [.. content.Parts.Select(part => part.Among(leads))] }),
        (verdict, lead) => lead.Print is []
            ? verdict.Because(new(Cause.Listed, lead.Sentence))
            : new(verdict.content with
            {
                Listed = [.. verdict.content.Listed, (Print!.DistanceTo(lead.Print), lead.Sentence)],
            }));

    /// <summary>The same verdict, as that of a part of <c>Check.All</c>.</summary>
    internal Verdict InPart(int number) => new(content with { Part = $"{number}.{content.Part}" });

    private bool Fits(Lead lead) =>
        lead.Part == content.Part && Print is { } print && (lead.Print is [] || print.DistanceTo(lead.Print) <= 1);

    // Of two mistakes that both fit, one is named only if it fits far better.
    private static Hint? Choose((double Distance, string Sentence)[] listed) =>
        listed.OrderBy(mistake => mistake.Distance).DistinctBy(mistake => mistake.Sentence).ToArray() is [var best, .. var others]
        && others.All(other => other.Distance > 2 * best.Distance)
            ? new(Cause.Listed, best.Sentence)
            : null;
}
