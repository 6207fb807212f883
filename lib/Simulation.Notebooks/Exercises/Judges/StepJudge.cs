namespace Simulation.Notebooks.Exercises;

/// <summary>
/// Judges a Markov step by invariance: from independent states of the law, it must give a sampler of that law.
/// </summary>
internal static class StepJudge
{
    private static readonly Hint Transitions = new(
        Cause.Invariance, "relisez la probabilité de chaque transition, celle de rester sur place comprise.");

    public static Verdict Judge(Func<Rng, double, double> step, Law law, long seed)
    {
        // The states have a generator of their own, so that a skeleton is still seen not to draw.
        Rng states = new(~seed);
        bool hasMoved = false;
        Verdict verdict = SamplerJudge.Judge(Draw, law, seed);
        if (verdict.Passed)
        {
            return hasMoved
                ? Verdict.Right("Votre pas conserve la loi cible.").Risking(verdict.FalseAlarm)
                : Verdict.Wrong("Votre pas rend toujours son état de départ.", Transitions)
                    .Leaving(() => Fingerprint.Unmet);
        }

        // The usual guesses are about formulas that make a draw.
        bool hasNoLaw = verdict.Status == VerdictStatus.NotDone
            || verdict.Cause is Cause.Exception or Cause.EndlessLoop or Cause.TooSlow or Cause.OtherGenerator
                or Cause.NotFinite;
        return hasNoLaw ? verdict : verdict.Because(Transitions)
            .Prefixed("Parti d'un état tiré selon la loi cible, un pas doit rendre un état X de même loi.");

        double Draw(Rng rng)
        {
            double before = law.Sample(states), after = step(rng, before);
            hasMoved |= after != before;
            return after;
        }
    }
}
