using Simulation.Notebooks.Exercises;

namespace Simulation.Notebooks;

/// <summary>
/// Les vérifications des exercices. Chacune rend un <see cref="Verdict"/> (à faire, faux ou juste) et ne lève jamais d'exception.
/// </summary>
public static partial class Check
{
    /// <summary>Réunit les vérifications d'un même exercice : la première qui n'est pas juste donne le verdict.</summary>
    public static Verdict All(params Verdict[] verdicts) => Safely(() =>
    {
        if (Guard.NotNull(verdicts).Length == 0 || verdicts.Any(verdict => verdict is null))
        {
            throw new SimulationException("Check.All attend un ou plusieurs verdicts.");
        }

        int first = Array.FindIndex(verdicts, verdict => !verdict.Passed);
        return verdicts.Length == 1 ? verdicts[0]
            : first < 0 ? Verdict.Right("Toutes les parties de l'exercice sont réussies.").Risking(verdicts.Sum(verdict => verdict.FalseAlarm))
            : first == 0 && verdicts[0].Status == VerdictStatus.NotDone ? verdicts[0]
            : verdicts[first].InPart(first + 1)
                .Prefixed($"Partie {first + 1} sur "
                    + $"{verdicts.Length}{(first == 0 ? "" : " (ce qui précède est juste)")}.");
    });

    /// <summary>
    /// Juge séparément les parties d'un exercice, dont chacune rapporte ses points :
    /// <c>Check.Parts(() => Check.Number(c), () => Check.Draws(Tirer))</c>.
    /// </summary>
    public static Verdict Parts(params Func<Verdict>[] parts) => Safely(() => Guard.NotNull(parts).Length > 0
        ? Verdict.OfParts(
            [.. parts.Select((part, i) => OpenSeal.InPart(i + 1, () => Safely(() => Guard.NotNull(part()))))])
        : throw new SimulationException("Check.Parts attend une ou plusieurs parties."));

    /// <summary>Vérifie une condition quelconque. Le message est affiché si elle est fausse.</summary>
    public static Verdict That(Func<bool> condition, string message) => Safely(() =>
    {
        Guard.NotNull(condition);
        Guard.NotNull(message);
        return Sandbox.Run(_ => condition() ? null : Verdict.Named(message).Leaving(() => Fingerprint.Unmet))
            ?? Verdict.Right("La condition est remplie.");
    });

    /// <summary>
    /// Scelle un ou plusieurs nombres en un texte illisible, à coller dans la cellule de vérification à la place de la réponse.
    /// </summary>
    public static string Seal(params double[] values) => Guard.NotNull(values).Length > 0
        ? Expected.Seal(Array.ConvertAll(values, value => Guard.NotNaN(value, nameof(values))))
        : throw new ParameterException(nameof(values), "Le paramètre « values » est vide : il faut au moins un nombre à sceller.");

    /// <summary>Scelle les valeurs d'une fonction en quelques points, pour <c>Check.Function(f, sceau)</c>.</summary>
    public static string Seal(Func<double, double> f, params double[] points)
    {
        Guard.NotNull(f);
        return Guard.NotNull(points).Length > 0
            ? Seal([.. points, .. points.Select(x => Guard.NotNaN(f(x), $"f({French.Exact(x)})"))])
            : throw new ParameterException(nameof(points), "Le paramètre « points » est vide : il faut au moins un point.");
    }

    // The student's code has its own net, in Sandbox: what lands here comes from the check cell.
    internal static Verdict Safely(Func<Verdict> judge)
    {
        try
        {
            // Said before all else, and with no prefix: no part or trial is at fault, and a rule would be read on the old answer.
            return Crashes.OfHistory() ?? judge();
        }
        catch (Exception fault)
        {
            Work.ThrowIfStopped();
            return Verdict.Wrong(
                $"La vérification n'a pas pu se faire. {fault.Message}",
                new(Cause.BadCheck, "l'erreur est dans la cellule de vérification, pas dans votre réponse."));
        }
    }
}
