namespace Simulation.Notebooks.Exercises;

/// <summary>Judges the draws of one variable: their law, their independence, then what extreme uniforms do to the code.</summary>
internal static class SamplerJudge
{
    public static Verdict Judge(Func<Rng, double> sampler, Law law, long seed)
    {
        Target target = new(law);
        Experiment experiment = new(Draw, width: 1, seed) { NeedsChance = law.Min < law.Max };
        if (experiment.Run() is { } failure)
        {
            return failure;
        }

        Observed seen = new(experiment.Values, target);
        return JudgeLaw(seen, target) ?? IndependenceTests.Serial(new(seen)) ?? ExtremeUniforms.Run(experiment, target) ?? Right(experiment, tests: 12);

        Verdict? Draw(Rng rng, Span<double> results)
        {
            results[0] = sampler(rng);
            return null;
        }
    }

    // The law goes unnamed: its name may hold a constant that another exercise asks for.
    public static Verdict Right(Experiment experiment, int tests) => Verdict.Right(
        $"Vos {French.Count(experiment.Values.Length)} tirages passent tous les tests : valeurs possibles, "
        + $"loi, queues et indépendance.{experiment.Reservation}").Risking(tests * Significance.Alpha);

    /// <summary>The plainest fault is reported first.</summary>
    public static Verdict? JudgeLaw(Observed seen, Target target)
    {
        if (SupportTests.NotFinite(seen.Draws) is { } notFinite)
        {
            return notFinite;
        }

        Verdict? fault = Constant(seen, target) ?? SupportTests.Outside(seen, target) ?? (target.IsDiscrete
            ? ShapeTests.Run(seen, target) ?? RepeatTests.PileUp(seen, target)
            : RepeatTests.PileUp(seen, target) ?? ShapeTests.Run(seen, target)
                ?? RepeatTests.SinglePrecision(seen, target) ?? RepeatTests.Ties(seen, target) ?? RepeatTests.Echoes(seen, target));
        return (fault ?? SupportTests.TooFar(seen, target))?.Because(new LawDiagnosis(seen, target).Guess())
            .Leaving(() => Fingerprint.OfDraws(seen, target));
    }

    // Only a clearer wording of what the band would find.
    private static Verdict? Constant(Observed seen, Target target) =>
        seen.IsConstant && target.Distance(seen.Sorted).Size > Significance.Band(seen.Count)
            ? Verdict.Wrong(
                $"Votre fonction rend toujours {French.Number(seen.Sorted[0] + 0.0)}.", chart: () => ProofCharts.Histogram(seen, target))
            : null;
}
