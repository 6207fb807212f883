using Simulation.Notebooks.Charts;

namespace Simulation.Notebooks.Exercises;

/// <summary>One call of a student's code, which writes its results. It gives a verdict only if there is nothing sensible to write.</summary>
internal delegate Verdict? Call(Rng rng, Span<double> results);

/// <summary>Calls random code many times and keeps its results, <paramref name="width"/> numbers a call.</summary>
internal sealed class Experiment(Call call, int width, long seed)
{
    /// <summary>Longer than any reserve of draws that right code may have kept from an earlier check.</summary>
    private const int IdleLimit = 50_000;

    /// <summary>The number of calls to keep, from the uniforms that one call uses. The clock has no say in it.</summary>
    public Func<double, int> Plan { get; init; } = uniforms => uniforms > 100 ? 200_000 : 500_000;

    /// <summary>Calls that only measure the cost. Dropping them also empties what the code kept from an earlier run.</summary>
    public int PilotCalls { get; init; } = 2000;

    /// <summary>Code that runs out of time before this many calls cannot be judged.</summary>
    public int LeastCalls { get; init; } = 1000;

    /// <summary>Uniforms for one call. Rejection at a rate of 10⁻⁴, with four uniforms a trial, needs more with probability e⁻¹⁰⁰.</summary>
    public long Budget { get; init; } = 4_000_000;

    public double Patience { get; init; } = 2;

    /// <summary>False when a constant is a right answer.</summary>
    public bool NeedsChance { get; init; } = true;

    /// <summary>The results of the last <see cref="Run"/>, call after call.</summary>
    public double[] Values { get; private set; } = [];

    /// <summary>What a right verdict must add when time ran out.</summary>
    public string Reservation { get; private set; } = "";

    /// <summary>From the generator that the code was given. Its children are not counted.</summary>
    public double UniformsPerCall { get; private set; }

    public int Calls => Values.Length / width;

    public double[] Column(int index)
    {
        double[] column = new double[Calls];
        for (int i = 0; i < column.Length; i++)
        {
            column[i] = Values[(i * width) + index];
        }

        return column;
    }

    /// <summary>Unrelated to the streams of small seeds, which the student's own generators have.</summary>
    public long SeedOf(int stream) => (long)Xoshiro.SplitMix((ulong)((seed * 8) + stream))();

    /// <summary>Null if <see cref="Values"/> is ready to be judged.</summary>
    public Verdict? Run() => Sandbox.Run(Collect, Patience);

    /// <summary>
    /// A short run on rewritten uniforms, then one on ordinary uniforms, so that no odd draw stays in a reserve of the code's.
    /// </summary>
    public Verdict? Probe(Action<Span<ulong>> script, int calls, out double[] results)
    {
        double[] values = new double[calls * width];
        int done = 0;
        Verdict? verdict = Sandbox.Run(
            supervisor =>
            {
                Verdict? failure;
                (done, failure) = Repeat(supervisor, supervisor.Generator(SeedOf(1), Budget, script), values);
                return failure ?? Repeat(supervisor, supervisor.Generator(SeedOf(2), Budget), new double[values.Length]).Failure;
            },
            Patience);
        results = values[..(done * width)];
        return verdict;
    }

    private Verdict? Collect(Supervisor supervisor)
    {
        Rng rng = supervisor.Generator(SeedOf(0), Budget);
        double[] pilot = new double[PilotCalls * width];

        // This counts child generators too. In the browser the thread has served every earlier cell.
        long before = Rng.WordsOnThread;
        if (Repeat(supervisor, rng, pilot).Failure is { } early)
        {
            return early;
        }

        int planned = Plan((double)(Rng.WordsOnThread - before) / PilotCalls);
        supervisor.PlannedCalls = PilotCalls + planned;
        double[] values = new double[planned * width];
        (int done, Verdict? failure) = Repeat(supervisor, rng, values);
        Values = done == planned ? values : values[..(done * width)];
        UniformsPerCall = (double)rng.UniformsUsed / (PilotCalls + done);
        Reservation = done < planned && supervisor.IsOutOfTime
            ? " Votre code est lent : la vérification a été écourtée, elle est donc moins fine."
            : "";
        return failure
            ?? (done < Math.Min(LeastCalls, planned) && supervisor.IsOutOfTime ? TooSlow(supervisor.Calls)
            : rng.UniformsUsed == 0 && NeedsChance ? IgnoresGenerator()
            : null);
    }

    private (int Done, Verdict? Failure) Repeat(Supervisor supervisor, Rng rng, double[] values)
    {
        int done = 0;
        for (; done * width < values.Length; done++)
        {
            if (supervisor.IsOutOfTime || (done * width >= IdleLimit && rng.UniformsUsed == 0))
            {
                break;
            }

            Span<double> results = values.AsSpan(done * width, width);
            if (call(rng, results) is { } failure)
            {
                return (done, failure);
            }

            if (supervisor.Calls == 0 && rng.UniformsUsed == 0 && !results.ContainsAnyExcept(double.NaN))
            {
                return (done, Crashes.NoNumber(hasNaN: true));
            }

            supervisor.EndCall();
        }

        return (done, null);
    }

    private static Verdict TooSlow(int calls) => Verdict.Wrong(
        $"Votre code est trop lent pour être vérifié : {ChartText.Counted(calls, "appel")} dans le temps permis.",
        new(Cause.TooSlow, "sortez de la fonction ce qui ne change pas d'un appel à l'autre (une table, une loi, une intégrale)."));

    // Such code may well have the right law, but its verdict could change from one run to the next.
    private Verdict IgnoresGenerator() => Values.AsSpan(width).SequenceEqual(Values.AsSpan(0, Values.Length - width))
        ? Verdict.Wrong(
            $"Votre fonction rend toujours le même résultat ({French.Number(Values[0])}{(width > 1 ? "…" : "")}) "
            + "et n'utilise pas le générateur qu'elle reçoit.",
            new(Cause.OtherGenerator,
                "si ce résultat n'est pas écrit en dur, il vient d'un générateur recréé à chaque appel avec la même graine, "
                + "ou d'un tirage fait hors de la fonction. Tirez dans le générateur passé en paramètre."))
        : Verdict.Wrong(
            "Votre fonction n'utilise pas le générateur qu'elle reçoit : "
            + "ses tirages ne dépendent pas de la graine, et ne peuvent pas être rejoués.",
            new(Cause.OtherGenerator, "un générateur est recréé à chaque appel (new Rng, new Random), ou pris dans une autre cellule. "
                + "Tirez dans le générateur passé en paramètre."));
}
