namespace Simulation.Notebooks.Exercises;

/// <summary>What <c>Check.ByHand</c> rules out. The checks made inside it find it here, and try the answer against it first.</summary>
internal sealed class HandRule(string subject, string[] tools, string? helper)
{
    private const int Draws = 64;
    private const long Budget = 4_000_000;

    [ThreadStatic]
    private static HandRule? current;

    private Verdict? refusal;

    public static bool IsInForce => current is not null;

    /// <summary>Null unless a rule is in force and this random code has the library draw from one of the laws.</summary>
    public static Verdict? AgainstDrawing(Action<Rng> draw, params Law[] laws) =>
        current?.Watch(new(LawWatch.Drawing, (law, _) => LawLikeness.IsOneOf(law, laws)), supervisor =>
        {
            Rng rng = supervisor.Generator(seed: long.MinValue, Budget);
            return Enumerable.Repeat(() => draw(rng), Draws);
        });

    /// <summary>Null unless a rule is in force and this function has the library compute it, by one of these members of the law.</summary>
    public static Verdict? AgainstComputing(Func<double, double> f, Reference reference, Law target, string[] members) =>
        current?.Watch(new(members, (law, _) => LawLikeness.IsOneOf(law, [target])), Calls(f, reference));

    /// <summary>The same for a function that is known only by its values: no member of a law may give them all.</summary>
    public static Verdict? AgainstComputing(Func<double, double> f, Reference reference) => current?.Watch(
        new([.. LawWatch.Cumulating, .. LawWatch.Weighing, .. LawWatch.Inverting], (law, member) => LawLikeness.Computes(law, member, reference)),
        Calls(f, reference));

    public Verdict Apply(Func<Verdict> check)
    {
        if (new ToolSearch(tools, helper).Find() is { } use)
        {
            return Refuse($"elle se sert de {use}.");
        }

        HandRule? outer = current;
        current = this;
        try
        {
            Verdict verdict = Guard.NotNull(check(), nameof(check));
            return refusal ?? verdict;
        }
        finally
        {
            current = outer;
        }
    }

    private static Func<Supervisor, IEnumerable<Action>> Calls(Func<double, double> f, Reference reference) => supervisor =>
        reference.Points.Select<double, Action>(x => () =>
        {
            supervisor.Place = $" en {reference.Variable} = {French.Number(x)}";
            f(x);
        });

    private Verdict? Watch(LawWatch watch, Func<Supervisor, IEnumerable<Action>> calls)
    {
        if (refusal is not null || helper is not null)
        {
            return refusal;
        }

        string? member = null;
        Verdict? failure = Sandbox.Run(
            supervisor =>
            {
                member = watch.Find(calls(supervisor), supervisor);
                return null;
            },
            Sandbox.Patience);

        // The check itself will meet any other failure, and say more about it. An endless loop is not worth a second wait.
        return member is not null ? refusal = Refuse($"elle appelle {member} sur la loi demandée, ou sur une loi qui n'en diffère que par l'origine ou l'unité.")
            : failure?.Cause == Cause.EndlessLoop ? failure
            : null;
    }

    private Verdict Refuse(string how) => Verdict.Wrong(
        $"Votre réponse laisse à la bibliothèque ce que l'exercice vous propose de faire vous-même : {subject}.",
        new(Cause.Library, $"{how} Remplacez cet appel par votre propre calcul ; il pourra vous servir à le contrôler, dans une autre cellule."));
}
