namespace Simulation.Notebooks.Exercises;

/// <summary>Looks for single values that the law cannot give.</summary>
internal static class SupportTests
{
    private const int Stretch = 500;

    public static Verdict? NotFinite(double[] draws, string noun = "tirage")
    {
        int first = Array.FindIndex(draws, x => !double.IsFinite(x));
        if (first < 0)
        {
            return null;
        }

        bool isNaN = double.IsNaN(draws[first]);
        bool isStuck = !isNaN && draws.Length > 1 && Array.TrueForAll(draws, x => x == draws[first]);
        return Verdict.Wrong(
            $"Votre fonction rend {(isNaN ? "NaN" : French.Number(draws[first]))}, qui n'est pas un nombre réel "
            + $"({Words.OutOf(draws.Count(x => !double.IsFinite(x)), draws.Length, noun)}).",
            isStuck ? Hint.IntegerDivision : new(Cause.NotFinite, isNaN
                ? "NaN vient de la racine, du logarithme ou d'une puissance d'un nombre négatif (un signe oublié ?), ou de 0/0."
                : "l'infini vient du logarithme de 0, d'une division par 0 ou d'un dépassement. Votre uniforme peut-elle valoir 0 ou 1 ?"));
    }

    public static Verdict? Outside(Observed seen, Target target)
    {
        double[] bad = [.. Suspects(seen, target).Where(target.Excludes).Take(1)];
        if (bad is not [double x])
        {
            return null;
        }

        Law law = target.Law;
        string where = x < law.Min ? $"ne descend pas sous {French.Number(law.Min)} ({Words.OutOf(seen.CountBelow(law.Min), seen.Count)})"
            : x > law.Max ? $"ne dépasse pas {French.Number(law.Max)} ({Words.OutOf(seen.Count - seen.CountUpTo(law.Max), seen.Count)})"
            : "ne prend jamais cette valeur";
        string value = French.Number(x) == French.Number(Math.Round(x)) ? French.Exact(x) : French.Number(x);
        return Verdict.Wrong($"Votre fonction a rendu {value}, alors que la loi {where}.", chart: () => ProofCharts.Stray(seen, target, x));
    }

    /// <summary>n draws reach as far as x, on a given side, with probability at most n P(X ≥ x).</summary>
    public static Verdict? TooFar(Observed seen, Target target)
    {
        (double least, double most) = (seen.Sorted[0], seen.Sorted[^1]);
        (double below, double above) =
            (target.Law.Cdf(least + (10 * target.Blur(least))), target.Law.Survival(most - (10 * target.Blur(most))));
        double x = below < above ? least : most;
        return seen.Count * Math.Min(below, above) >= Significance.Alpha ? null : Verdict.Wrong(
            $"Votre fonction a rendu {French.Number(x)} : la loi n'a pratiquement aucune chance "
            + $"d'aller aussi loin en {French.Count(seen.Count)} tirages.",
            chart: () => ProofCharts.Stray(seen, target, x));
    }

    // Asking a continuous law about every draw would be slow. A draw in a hole of the support borders the widest spacing of its stretch,
    // unless the hole holds so many that the other tests see them.
    private static IEnumerable<double> Suspects(Observed seen, Target target)
    {
        double[] sorted = seen.Sorted;
        return new[] { sorted[0], sorted[^1] }.Concat(target.IsDiscrete ? seen.Runs().Select(run => run.Value) : AroundSpacings());

        IEnumerable<double> AroundSpacings()
        {
            for (int start = 1; start < sorted.Length; start += Stretch)
            {
                int widest = start;
                for (int i = start; i < Math.Min(start + Stretch, sorted.Length); i++)
                {
                    widest = sorted[i] - sorted[i - 1] > sorted[widest] - sorted[widest - 1] ? i : widest;
                }

                yield return sorted[widest - 1];
                yield return sorted[widest];
            }
        }
    }
}
