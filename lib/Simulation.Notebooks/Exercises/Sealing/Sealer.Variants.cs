using Simulation.Notebooks.Exercises;

namespace Simulation.Notebooks;

// An answer is here a function of its data, which returns the check as a function of its own data. So one compiled
// cell serves every variant.
public static partial class Sealer
{
    private const int FewestVariants = 4, Witnesses = 8, ReasonsShown = 3;

    private static readonly SortedDictionary<int, SealDraft> Drafts = [];
    private static readonly List<string> Refusals = [];

    /// <summary>Commence un sceau pour chaque variante dont les données sont nouvelles.</summary>
    public static Verdict Record<T>(T data, Func<T, Func<T, Verdict>> answer)
    {
        Origin origin = Origin.Of(data)!;
        Drafts.Clear();
        Refusals.Clear();
        foreach (int variant in origin.Ticket.Variants.DistinctBy(variant => Origin.Digest(origin.Draw<T>(variant)!)))
        {
            Drafts[variant] = new();
        }

        return Sift(data, answer, "Solution", (variant, check) =>
        {
            SealContent content = Drafts[variant].Content;
            Verdict verdict = Drafts[variant].Record(check);
            content.Summary =
                [Origin.Digest(origin.Draw<T>(variant)!), .. verdict.Parts.Select(part => Math.Sign(part.FalseAlarm))];
            return !verdict.Passed ? verdict.Message : content.HasInfiniteNumber ? "La réponse est infinie." : null;
        });
    }

    /// <summary>Ajoute à chaque variante la piste d'une réponse fausse.</summary>
    public static Verdict Add<T>(T data, Func<T, Func<T, Verdict>> answer, string sentence, bool isDefault)
    {
        int? part = null;
        return Sift(data, answer, $"Piste « {sentence} »", (variant, check) =>
        {
            string? fault = Drafts[variant].Add(check, sentence, isDefault, part);
            part = Drafts[variant].FailedPart;
            return fault;
        });
    }

    /// <summary>Un verdict dont les lignes sont le ticket, le sceau, et le compte des variantes.</summary>
    public static Verdict Close<T>(T data, Func<T, Func<T, Verdict>> solution)
    {
        Origin origin = Origin.Of(data)!;
        Sift(data, solution, "Solution", (variant, check) =>
            new OpenSeal(Drafts[variant].Content).Run(check) is { Passed: false } verdict ? verdict.Message : null);
        string report = $"{Drafts.Count} variantes"
            + (Refusals.Count == 0 ? "" : $" ; dégénérées, et donc refusées : {Refusals.Count}")
            + string.Concat(Refusals.Take(ReasonsShown).Select(reason => $"\n{reason}"));
        if (Drafts.Count < Math.Max(FewestVariants, Refusals.Count))
        {
            return Verdict.Wrong($"Il reste trop peu de variantes : changez les bornes des paramètres. {report}");
        }

        SealContent content = SealContent.Join(Drafts.Select(pair => (pair.Key, pair.Value.Content)));
        SealedVariants<T> first = new(origin, solution(origin.Draw<T>(Drafts.Keys.First())), content);
        Ticket ticket =
            origin.Ticket with { Sound = Drafts.Keys.Aggregate(0UL, (bits, variant) => bits | (1UL << variant)) };
        return Drafts.Keys.Skip(1).Take(Witnesses).All(variant => first.Judge(variant).Passed)
            ? Verdict.Wrong(
                "La réponse d'une variante est juste pour les autres. La solution doit se servir des données.")
            : Verdict.Right($"{ticket}\n{content.Close()}\n{report}");
    }

    /// <summary>Juste si la solution l'est pour chaque variante du sceau.</summary>
    public static Verdict Confirm<T>(T data, Func<T, Func<T, Verdict>> solution, string seal)
    {
        (Origin origin, SealContent content) = (Origin.Of(data)!, SealContent.Open(seal));
        return origin.Ticket.Variants
            .Select(variant => new SealedVariants<T>(origin, solution(origin.Draw<T>(variant)), content).Judge(variant)
                .Prefixed($"Avec {ArgumentText.Of(origin.Draw<T>(variant))} :"))
            .FirstOrDefault(verdict => !verdict.Passed) ?? Verdict.Right("");
    }

    /// <summary>Pour <c>grade</c> : la vérification, même si l'identifiant manque.</summary>
    public static Verdict Grade<T>(T data, Func<T, Verdict> check, string seal) =>
        new SealedVariants<T>(Origin.Of(data)!, check, SealContent.Open(seal)).Judge(Origin.Of(data)!.Variant);

    /// <summary>
    /// Pour <c>grade</c> : un verdict dont chaque ligne donne une partie fausse, et une variante où elle est juste.
    /// </summary>
    public static Verdict Compare<T>(T data, Func<T, Verdict> check, string seal, params double[] typed) =>
        Verdict.Right(string.Join('\n', new SealedVariants<T>(Origin.Of(data)!, check, SealContent.Open(seal))
            .Matches(typed).Select(match => $"{match.Part} {match.Variant}")));

    /// <summary>Refuses each variant that has a fault. The verdict is wrong if none is left.</summary>
    private static Verdict Sift<T>(
        T data, Func<T, Func<T, Verdict>> answer, string name, Func<int, Func<Verdict>, string?> faultOf)
    {
        Origin origin = Origin.Of(data)!;
        string? fault = null;
        foreach (int variant in Drafts.Keys.ToArray())
        {
            fault = faultOf(variant, () =>
                Check.Safely(() => answer(origin.Draw<T>(variant))(origin.Draw<T>(variant))));
            if (fault is not null)
            {
                Drafts.Remove(variant);
                Refusals.Add($"Avec {ArgumentText.Of(origin.Draw<T>(variant))}. {name} : {fault}");
            }
        }

        return Drafts.Count > 0 ? Verdict.Right("") : Verdict.Wrong(fault ?? "Il ne reste aucune variante.");
    }
}
