namespace Simulation.Notebooks.Exercises;

/// <summary>
/// Finds faults too rare for any sample, by slipping uniforms very near 0 and 1 among ordinary ones. Only what is wrong for every
/// input counts here: a crash, an endless loop, an impossible value. Frequencies mean nothing on such a stream.
/// </summary>
internal static class ExtremeUniforms
{
    // A prime, so that every uniform of a method gets its turn, and seldom two in one draw.
    private const int Spacing = 31;
    private const double LastUniform = 1 - (1.0 / (1L << 53));

    /// <summary>The results of each call belong to the targets in turn.</summary>
    public static Verdict? Run(Experiment experiment, params Target[] targets)
    {
        Verdict? fault = experiment.Probe(NearTheEnds(), Math.Max(2, experiment.Calls / 50), out double[] results)
            ?? Impossible(results, targets, (_, _) => false);
        return fault?.Prefixed("Tout va bien, sauf quand une uniforme est très proche de 0 ou de 1, ce qui finit par arriver.")
            ?? (targets.All(target => target.Law is FiniteLaw or DiscreteUniformLaw) ? Overrun(experiment, targets) : null);
    }

    /// <summary>
    /// Words at 2⁻¹⁴ to 2⁻³⁴ from either end, with random low bits. Nearer than that, textbook formulas fail by rounding alone:
    /// u^(1/5) is 1, and a sum of Poisson masses stalls under u.
    /// </summary>
    private static Action<Span<ulong>> NearTheEnds()
    {
        int count = 0;
        return Every(word =>
        {
            // 41 kinds in turn, so that the kind is not tied to the place within a draw.
            int kind = count++ % 41;
            ulong low = (word | (1UL << 63)) >> (33 - (kind / 2));
            return kind % 2 == 0 ? low : ~low;
        });
    }

    /// <summary>
    /// The very last uniform shows a search that runs off a table whose masses sum to just under 1. Laws that are searched by a
    /// recurrence are spared, since the textbook's loop stalls on this one value.
    /// </summary>
    private static Verdict? Overrun(Experiment experiment, Target[] targets)
    {
        Verdict? fault = experiment.Probe(Every(_ => ulong.MaxValue), Math.Max(2, experiment.Calls / 500), out double[] results)
            ?? Impossible(results, targets, IsRoundedUp);
        return fault?.Prefixed("Tout va bien, sauf quand une uniforme prend sa plus grande valeur, 1 − 2⁻⁵³.").Because(new(
            Cause.TableOverrun,
            "la recherche sort de la table, car la somme arrondie des probabilités reste sous 1 (dix fois 0,1, par exemple). "
            + "Arrêtez-la à la dernière valeur, sans comparer."));

        // ⌊a + nU⌋ is right, although the sum may round up to a + n.
        static bool IsRoundedUp(double x, Law law) => x == law.Max + 1 && Math.Floor(law.Min + ((x - law.Min) * LastUniform)) == x;
    }

    private static Verdict? Impossible(double[] results, Target[] targets, Func<double, Law, bool> isExcused)
    {
        double[] settled = [.. results.Select((x, i) => targets[i % targets.Length].Settle(x))];
        return SupportTests.NotFinite(settled) ?? settled.Index()
            .Where(item =>
                targets[item.Index % targets.Length] is var target && IsOut(item.Item, target) && !isExcused(item.Item, target.Law))
            .Select(item => Verdict.Wrong($"Votre fonction rend alors {French.Number(item.Item)}, valeur que la loi ne prend jamais."))
            .FirstOrDefault();

        // Holes of a continuous support are left out: asking the law about each value may be slow.
        static bool IsOut(double x, Target target) => (target.IsDiscrete || x < target.Law.Min || x > target.Law.Max) && target.Excludes(x);
    }

    private static Action<Span<ulong>> Every(Func<ulong, ulong> rewrite)
    {
        int next = 0;
        return block =>
        {
            for (; next < block.Length; next += Spacing)
            {
                block[next] = rewrite(block[next]);
            }

            next -= block.Length;
        };
    }
}
