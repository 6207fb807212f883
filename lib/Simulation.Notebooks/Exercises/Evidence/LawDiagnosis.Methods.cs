namespace Simulation.Notebooks.Exercises;

// Mistakes in a search or a rejection. They cannot be undone on the draws, but each leaves a law that can be recognised.
internal sealed partial class LawDiagnosis
{
    // The law of a sequential search that draws again before each comparison.
    private Hint? FreshUniform()
    {
        double[] atoms = FewAtoms(), masses = new double[atoms.Length];
        double reached = 1;
        for (int i = 0; i < atoms.Length; i++)
        {
            (masses[i], reached) = (reached * law.Cdf(atoms[i]), reached * law.Survival(atoms[i]));
        }

        return atoms.Length > 2 && Follows(Law.Finite(atoms, masses))
            ? new(Cause.FreshUniform,
                "une nouvelle uniforme est-elle tirée à chaque comparaison ? L'inversion compare la même à tous les seuils.")
            : null;
    }

    private Hint? MissingAtom()
    {
        double[] atoms = FewAtoms();
        double[] excess = Array.ConvertAll(atoms, x => ((double)(seen.CountUpTo(x) - seen.CountBelow(x)) / seen.Count) - law.Pmf(x));
        double[] missing = Array.FindAll(atoms, x => law.Pmf(x) > 0.01 && seen.CountUpTo(x) == seen.CountBelow(x));
        if (missing.Length == 0 || seen.Runs().Any(run => target.Excludes(run.Value)))
        {
            return null;
        }

        string never = $"la valeur {French.Number(missing[0])} ne sort jamais";
        return excess.Count(share => share > tolerance) == 1
            ? new(Cause.MissingValue, $"{never}, et {French.Number(atoms[Array.IndexOf(excess, excess.Max())])} sort trop souvent. "
                + "Suivez dans votre code une uniforme qui devrait donner la première.")
            : missing is [double end] && (end == law.Min || end == law.Max)
            ? new(Cause.MissingEnd, $"{never}. Une borne est-elle fausse d'une unité ? alea.Next(a, b) exclut b.")
            : null;
    }

    private Hint? Proposal() => Proposals().Where(proposal => Follows(proposal.Law)).Select(proposal => new Hint(
        Cause.Proposal,
        $"vos tirages suivent une loi {proposal.Family}. L'étape qui devait la modifier (un test, un rejet, une transformation) "
        + "manque, ou reste sans effet sur la valeur rendue.")).FirstOrDefault();

    // The usual proposals, fitted to the draws, if they reach as far as the law does.
    private IEnumerable<(string Family, Law Law)> Proposals()
    {
        (double least, double most, double median) = (seen.Sorted[0], seen.Sorted[^1], seen.Quantile(0.5));
        double quartile = (seen.Quantile(0.75) - seen.Quantile(0.25)) / 2;
        if (FewAtoms() is { Length: > 2 } atoms)
        {
            yield return ("uniforme", Law.Finite(atoms, atoms.Select(_ => 1.0)));
        }

        if (target.IsDiscrete || !(quartile > 1e-100 && Math.Max(-least, most) < 1e100))
        {
            yield break;
        }

        if (law.Cdf(least) + law.Survival(most) < 0.01)
        {
            yield return ("uniforme", Law.Uniform(least, most));
        }

        (string, Law)[] unbounded =
        [
            ("de Laplace", Law.Laplace(median, quartile / Math.Log(2))),
            ("de Cauchy", Law.Cauchy(median, quartile)),
            ("exponentielle", Law.Exponential(Math.Log(3) / (2 * quartile))),
        ];
        foreach ((string family, Law proposal) in unbounded)
        {
            if (proposal.Survival(law.UpperQuantile(1e-9)) > 1e-9 && law.Cdf(proposal.Min) < 1e-3)
            {
                yield return (family, proposal);
            }
        }
    }

    private double[] FewAtoms() =>
        target.IsDiscrete && law.Atoms(law.Min, law.Max).Take(101).ToArray() is { Length: <= 100 } atoms ? atoms : [];
}
