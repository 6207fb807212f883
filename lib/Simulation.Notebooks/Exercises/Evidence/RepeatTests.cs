namespace Simulation.Notebooks.Exercises;

/// <summary>Looks for values that come back more often than the law allows.</summary>
internal static class RepeatTests
{
    /// <summary>
    /// The chance that two draws of right code are equal, atoms and underflow aside. It is far above the 2⁻⁵² of the generator, so that
    /// a bisection to 10⁻⁸ passes, and under the 2⁻²⁴ of single precision.
    /// </summary>
    private const double Collision = 2.5e-8;

    /// <summary>Where the law packs more than this into the blur of a value, ties are its own doing.</summary>
    private const double Crowded = 1e-7;

    private static readonly Hint Coarse = new(
        Cause.Repeats, "un tirage sert plusieurs fois, un générateur est recréé à chaque appel, ou les valeurs sont trop grossières "
        + "(arrondi, float, alea.Next à la place de alea.Uniform, dichotomie arrêtée avant 10⁻⁹).");

    /// <summary>Each of the n draws is met again by a binomial number of the others.</summary>
    public static Verdict? PileUp(Observed seen, Target target)
    {
        (double Value, int Times)[] piles = [.. seen.Runs(atLeast: 3).OrderByDescending(run => run.Times).Take(200).Where(run =>
            Significance.Excess(run.Times - 1, seen.Count - 1, Collision + target.MassNear(run.Value)) > Significance.Threshold(seen.Count))];
        if (piles is not [var (x, times), ..])
        {
            return null;
        }

        double mass = target.Law.Pmf(x);
        return Verdict.Wrong(
            $"La valeur {French.Number(x)} revient {French.Count(times)} fois en {French.Count(seen.Count)} tirages, "
            + (mass > 0 ? $"au lieu d'environ {Words.About(seen.Count * mass)}." : "alors qu'une loi à densité ne répète pas ses valeurs."),
            mass > 0 ? null : piles.Length > 4 ? Coarse : new(
                Cause.PileUp, "une valeur fixe remplace certains tirages : un résultat ramené à une borne (Math.Min, Math.Max, Math.Clamp, "
                + "intervalle de recherche trop court), ou une valeur rendue par défaut."),
            () => ProofCharts.Repeats(seen));
    }

    /// <summary>Draw i meets an earlier one with probability at most i × Collision, which averages n × Collision / 2.</summary>
    public static Verdict? Ties(Observed seen, Target target)
    {
        int ties = 0;
        foreach ((double _, int times) in seen.Runs(atLeast: 2).Where(run => target.MassNear(run.Value) < Crowded))
        {
            ties += times - 1;
            if (Significance.Excess(ties, seen.Count, seen.Count * Collision / 2) > Significance.Threshold(1))
            {
                return Verdict.Wrong(
                    $"Il n'y a que {French.Count(seen.Runs().Count())} valeurs distinctes en {French.Count(seen.Count)} tirages, "
                    + "alors qu'une loi à densité ne répète pas ses valeurs.",
                    Coarse,
                    () => ProofCharts.Repeats(seen));
            }
        }

        return null;
    }

    /// <summary>Ties between neighbours are n/2 times rarer than ties at large, so a handful is enough.</summary>
    public static Verdict? Echoes(Observed seen, Target target)
    {
        double[] draws = seen.Draws;
        int[] echoes = [.. Enumerable.Range(1, draws.Length - 1).Where(i => draws[i] == draws[i - 1])];
        int sharp = echoes.Take(2000).Count(i => target.MassNear(draws[i]) < Crowded);
        return Significance.Excess(sharp, seen.Count, Collision + Crowded) <= Significance.Threshold(1) ? null : Verdict.Wrong(
            $"Votre fonction rend deux fois de suite la même valeur ({Words.OutOf(echoes.Length, seen.Count)}), "
            + "ce qu'une loi à densité ne fait pas.",
            Coarse,
            () => ProofCharts.Repeats(seen));
    }

    /// <summary>A double drawn from a density fits in a float with probability 2⁻²⁹.</summary>
    public static Verdict? SinglePrecision(Observed seen, Target target) =>
        target.MassNear(seen.Quantile(0.5)) > Crowded || !Array.TrueForAll(seen.Sorted, x => (float)x == x) ? null : Verdict.Wrong(
            "Vos tirages n'ont au plus que sept chiffres significatifs, si bien que des valeurs se répètent.",
            new(Cause.Precision, "calculez en double, sans float ni MathF, et sans arrondir."),
            () => ProofCharts.Repeats(seen));
}
