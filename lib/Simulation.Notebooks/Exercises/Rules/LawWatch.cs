namespace Simulation.Notebooks;

/// <summary>
/// Watches an answer run, and sees whether it hands its job to the very law that it must reproduce. The law is known by its values,
/// not by how it was built or where it was kept, so any other law stays free for use as an ingredient.
/// </summary>
internal sealed class LawWatch(Law[] targets, string[] members)
{
    public static readonly string[] Inverting = [nameof(Law.Quantile), nameof(Law.UpperQuantile)];
    public static readonly string[] Drawing = [nameof(Law.Sample), nameof(Law.Fill), .. Inverting];
    public static readonly string[] Cumulating = [nameof(Law.Cdf), nameof(Law.Survival)];
    public static readonly string[] Weighing = [nameof(Law.Pdf), nameof(Law.Pmf)];

    private const int UsesPerCall = 200;

    // A bound or a constant asked of the law is the same at each call. The answer itself is asked at ever new points.
    private const int Varied = 4;

    private static readonly double[] Levels = [0.003, 0.031, 0.113, 0.271, 0.417, 0.583, 0.731, 0.893, 0.971, 0.997];

    // Every affine image of these is made from them, in the course as anywhere.
    private static readonly Law[] Standard = [Law.Uniform(0, 1), Law.Normal(0, 1), Law.Exponential(1)];

    private static readonly Lock Gate = new();
    private static int watchers;

    [ThreadStatic]
    private static Action<Law, string, double>? listener;

    private readonly Dictionary<Law, bool> known = [];

    /// <summary>The member through which the library does the job, if it does.</summary>
    public string? Find(IEnumerable<Action> calls, Supervisor supervisor)
    {
        HashSet<double> asked = [];
        foreach (Action call in calls.TakeWhile(_ => !supervisor.IsOutOfTime))
        {
            (Law Law, string Member, double X)[] uses = [.. Record(call).Where(use => IsRuledOut(use.Law))];
            supervisor.EndCall();
            string? drawing = uses.Select(use => use.Member).FirstOrDefault(member => member is nameof(Law.Sample) or nameof(Law.Fill));
            if (drawing is not null || (uses.Length > 0 && asked.Add(uses.Sum(use => use.X)) && asked.Count >= Varied))
            {
                return drawing ?? uses[0].Member;
            }
        }

        return null;
    }

    // The hook costs every law a call, so it is there only while some thread watches.
    private static void Count(int change)
    {
        lock (Gate)
        {
            watchers += change;
            Law.Witness = watchers > 0 ? (law, member, x) => listener?.Invoke(law, member, x) : null;
        }
    }

    /// <summary>Whether the target is the law of aX + b with a > 0 or, if <paramref name="exactly"/>, of X.</summary>
    private static bool IsLike(Law law, Law target, bool exactly)
    {
        (double[] xs, double[] ys) = (Array.ConvertAll(Levels, law.Quantile), Array.ConvertAll(Levels, target.Quantile));
        double span = ys[^1] - ys[0], scale = exactly || xs[^1] == xs[0] ? 1 : span / (xs[^1] - xs[0]);
        double shift = exactly ? 0 : ys[0] - (scale * xs[0]);
        return Enumerable.Range(0, Levels.Length).All(i =>
            Math.Abs((scale * xs[i]) + shift - ys[i]) <= 1e-6 * span && Math.Abs(law.Cdf(xs[i]) - target.Cdf(ys[i])) <= 1e-6);
    }

    private List<(Law Law, string Member, double X)> Record(Action call)
    {
        List<(Law, string, double)> uses = [];
        listener = (law, member, x) =>
        {
            if (uses.Count < UsesPerCall && members.Contains(member))
            {
                uses.Add((law, member, x));
            }
        };
        Count(1);
        try
        {
            call();
            return uses;
        }
        finally
        {
            Count(-1);
            listener = null;
        }
    }

    // A law built on the student's own quantile function, or on the weights and parts that they found, is their work.
    private bool IsRuledOut(Law law) => known.TryGetValue(law, out bool answer) ? answer : known[law] =
        law is not (QuantileLaw or MixtureLaw) && Array.Exists(targets, target => IsLike(law, target, exactly: false)
            && (IsLike(law, target, exactly: true) || !Array.Exists(Standard, standard => IsLike(law, standard, exactly: true))));
}
