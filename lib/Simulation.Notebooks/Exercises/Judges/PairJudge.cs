namespace Simulation.Notebooks.Exercises;

/// <summary>Judges a pair of independent variables.</summary>
internal static class PairJudge
{
    public static Verdict Judge(Func<Rng, (double, double)> sampler, Law lawX, Law lawY, long seed)
    {
        (Target targetX, Target targetY) = (new(lawX), new(lawY));
        Experiment experiment = new(Calling(sampler), width: 2, seed) { NeedsChance = lawX.Min < lawX.Max || lawY.Min < lawY.Max };
        if (experiment.Run() is { } failure)
        {
            return failure;
        }

        (Observed xs, Observed ys) = (new(experiment.Column(0), targetX), new(experiment.Column(1), targetY));
        if (Either(() => SamplerJudge.JudgeLaw(xs, targetX), () => SamplerJudge.JudgeLaw(ys, targetY)) is { } wrongLaw)
        {
            return wrongLaw;
        }

        (Ranked rankedX, Ranked rankedY) = (new(xs), new(ys));
        return IndependenceTests.Between(rankedX, rankedY)
            ?? Either(() => IndependenceTests.Serial(rankedX), () => IndependenceTests.Serial(rankedY))
            ?? ExtremeUniforms.Run(experiment, targetX, targetY)
            ?? Verdict.Right(
                $"Sur {French.Count(experiment.Calls)} couples, X et Y ont les lois demandées et rien ne les lie.{experiment.Reservation}")
                .Risking(27 * Significance.Alpha);
    }

    public static Call Calling(Func<Rng, (double, double)> sampler) => (rng, results) =>
    {
        (results[0], results[1]) = sampler(rng);
        return null;
    };

    public static Verdict? Either(Func<Verdict?> first, Func<Verdict?> second) =>
        first()?.Prefixed("Première coordonnée.") ?? second()?.AboutY().Prefixed("Seconde coordonnée.");
}
