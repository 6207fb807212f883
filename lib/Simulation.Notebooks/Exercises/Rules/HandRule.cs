namespace Simulation.Notebooks;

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
    public static Verdict? AgainstDrawing(Action<Rng> draw, params Law[] laws) => current?.Watch(laws, LawWatch.Drawing, supervisor =>
    {
        Rng rng = supervisor.Generator(seed: long.MinValue, Budget);
        return Enumerable.Repeat(() => draw(rng), Draws);
    });

    /// <summary>Null unless a rule is in force and this function has the library compute it, by one of these members of the law.</summary>
    public static Verdict? AgainstComputing(Func<double, double> f, double[] points, Law law, string[] members) =>
        current?.Watch([law], members, _ => points.Select<double, Action>(x => () => f(x)));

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

    private Verdict? Watch(Law[] laws, string[] members, Func<Supervisor, IEnumerable<Action>> calls)
    {
        if (refusal is not null || helper is not null)
        {
            return refusal;
        }

        string? member = null;
        Verdict? failure = Sandbox.Run(
            supervisor =>
            {
                member = new LawWatch(laws, members).Find(calls(supervisor), supervisor);
                return null;
            },
            Sandbox.Patience);

        // The check itself will meet any other failure, and say more about it. An endless loop is not worth a second wait.
        return member is not null ? refusal = Refuse($"elle appelle {member} sur la loi demandée elle-même, à un changement d'échelle près.")
            : failure?.Cause == Cause.EndlessLoop ? failure
            : null;
    }

    private Verdict Refuse(string how) => Verdict.Wrong(
        $"Votre réponse laisse à la bibliothèque ce que l'exercice vous propose de faire vous-même : {subject}.",
        new(Cause.Library, $"{how} Remplacez cet appel par votre propre calcul ; il pourra vous servir à le contrôler, dans une autre cellule."));
}
