namespace Simulation.Notebooks.Exercises;

/// <summary>
/// A draw that is a monotone function of one uniform U has the right law only if it is F⁻¹(U) or F⁻¹(1 − U). Comparing them shows a
/// rounded constant that no sample would. Any other way of drawing is left to the usual tests.
/// </summary>
internal static class InversionJudge
{
    private const int Draws = 1000;
    private const double Allowed = 1e-4;

    // From here on the usual tests are sure to see the fault, and they explain it better.
    private const double Gross = 0.01;

    public static Verdict? Judge(Func<Rng, double> sampler, Law law, long seed)
    {
        double[] us = new double[Draws], xs = new double[Draws];
        new Rng(seed).Fill(us);
        int done = 0;
        Verdict? failure = Sandbox.Run(
            supervisor =>
            {
                Rng rng = supervisor.Generator(seed, budget: 4_000_000);
                for (; done < Draws && rng.UniformsUsed == done && !supervisor.IsOutOfTime; done++)
                {
                    xs[done] = sampler(rng);
                    supervisor.EndCall();
                }

                return null;
            },
            patience: 2);
        if (failure is not null || done < Draws || law.Kind != LawKind.Continuous || !Array.TrueForAll(xs, double.IsFinite))
        {
            return failure;
        }

        Array.Sort(us, xs);
        bool rises = xs.SequenceEqual(xs.Order());
        double[] gaps = [.. xs.Select((x, i) => Math.Abs((rises ? law.Cdf(x) : law.Survival(x)) - us[i])).Order()];
        return (rises || xs.SequenceEqual(xs.OrderDescending())) && gaps[Draws / 2] > Allowed && gaps[^1] < Gross
            ? Verdict.Wrong(
                $"Votre tirage X est presque l'inverse de F en U, mais F(X) s'écarte de sa valeur d'environ {French.Number(gaps[Draws / 2], 1)}.",
                new(Cause.Precision, "une constante ou un exposant est-il arrondi ? Écrivez sa valeur exacte, avec une division ou une fonction de Math."))
            : null;
    }
}
