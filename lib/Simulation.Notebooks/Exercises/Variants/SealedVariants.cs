namespace Simulation.Notebooks.Exercises;

/// <summary>
/// A check whose seal holds one content for each variant. It draws the data anew: an answer may change its own.
/// </summary>
internal sealed class SealedVariants<T>(Origin origin, Func<T, Verdict> check, SealContent content)
{
    private const int MaxRandomTries = 3;

    private static readonly Cause[] Explained =
        [Cause.BadCheck, Cause.Listed, Cause.Library, Cause.Exception, Cause.EndlessLoop, Cause.TooSlow];

    /// <summary>With <paramref name="part"/>, the other parts of a Check.Parts are not tried.</summary>
    public Verdict Judge(int variant, int? part = null)
    {
        SealContent own = content.Of(variant);
        T data = origin.Draw<T>(variant);
        return own.Summary is [double digest, ..] && Math.Abs(Origin.Digest(data!) - digest) <= 1e-9 * digest
            ? new OpenSeal(own) { OnlyPart = part }.Run(() => check(data)).Among(own.Leads)
            : Verdict.Unjudged("La cellule des données n'est pas celle pour laquelle cette vérification a été scellée, "
                + "et rien n'a été vérifié. Rétablissez-la, puis exécutez tout de nouveau.");
    }

    /// <summary>
    /// The other variants for which a wrong part, counted from 1, is right. A statistical part is too slow to try on
    /// all: it is tried on those whose data are found among the <paramref name="typed"/> numbers.
    /// </summary>
    public IEnumerable<(int Part, int Variant)> Matches(double[] typed)
    {
        double[] foreign = [.. typed.Except(Origin.Numbers(origin.Draw<T>(origin.Variant)))];
        int[] others = [.. origin.Ticket.Variants.Where(variant => variant != origin.Variant)];
        IEnumerable<int> suspects =
            from variant in others
            let shared = Origin.Numbers(origin.Draw<T>(variant)).Intersect(foreign).Count()
            where shared > 0
            orderby shared descending
            select variant;

        return
            from own in Judge(origin.Variant).Parts.Select((verdict, i) => (Verdict: verdict, Part: i + 1))
            where own.Verdict.Status == VerdictStatus.Wrong && !Explained.Contains(own.Verdict.Cause)
            let isRandom = content.Of(origin.Variant).Summary.ElementAtOrDefault(own.Part) > 0
            from variant in isRandom ? suspects.Take(MaxRandomTries) : others
            where Judge(variant, own.Part).Parts.ElementAtOrDefault(own.Part - 1) is { Passed: true }
            select (own.Part, variant);
    }
}
