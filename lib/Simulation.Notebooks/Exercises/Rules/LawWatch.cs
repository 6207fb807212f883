namespace Simulation.Notebooks.Exercises;

/// <summary>Watches an answer run, and sees whether it hands its job to the very law that it must reproduce.</summary>
internal sealed class LawWatch(string[] members, Func<Law, string, bool> isTheAnswer)
{
    public static readonly string[] Inverting = [nameof(Law.Quantile), nameof(Law.UpperQuantile)];
    public static readonly string[] Drawing = [nameof(Law.Sample), nameof(Law.Fill), .. Inverting];
    public static readonly string[] Cumulating = [nameof(Law.Cdf), nameof(Law.Survival)];
    public static readonly string[] Weighing = [nameof(Law.Pdf), nameof(Law.Pmf)];

    private const int LawsPerCall = 200;

    // A bound or a constant asked of the law is the same at each call. The answer itself is asked at ever new points.
    private const int Varied = 4;

    private static readonly Lock Gate = new();
    private static int watchers;

    [ThreadStatic]
    private static Action<Law, string, double>? listener;

    private readonly Dictionary<(Law, string), bool> known = [];

    /// <summary>The member through which the library does the job, if it does.</summary>
    public string? Find(IEnumerable<Action> calls, Supervisor supervisor)
    {
        HashSet<double> asked = [];
        foreach (Action call in calls.TakeWhile(_ => !supervisor.IsOutOfTime))
        {
            (string Member, double X)[] uses =
                [.. Record(call).Where(use => IsRuledOut(use.Key.Law, use.Key.Member)).Select(use => (use.Key.Member, use.Value))];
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
            LawUse.Listener = watchers > 0 ? (law, member, x) => listener?.Invoke(law, member, x) : null;
        }
    }

    /// <summary>For each member of each law that the call uses, the sum of its arguments: building a law may use it thousands of times.</summary>
    private Dictionary<(Law Law, string Member), double> Record(Action call)
    {
        Dictionary<(Law, string), double> uses = [];
        listener = (law, member, x) =>
        {
            if (uses.Count < LawsPerCall && members.Contains(member))
            {
                uses[(law, member)] = uses.GetValueOrDefault((law, member)) + (double.IsFinite(x) ? x : 0);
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

    private bool IsRuledOut(Law law, string member) =>
        known.TryGetValue((law, member), out bool answer) ? answer : known[(law, member)] = isTheAnswer(law, member);
}
