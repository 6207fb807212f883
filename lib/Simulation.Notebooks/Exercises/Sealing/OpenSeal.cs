namespace Simulation.Notebooks.Exercises;

/// <summary>
/// The seal of the check that is running. Each kind of check takes its values in turn. A failure may put later checks
/// out of step, which does no harm: the first failure gives the verdict, and each part of a Check.Parts has its own.
/// </summary>
internal sealed class OpenSeal(SealContent content, bool isRecording = false)
{
    [ThreadStatic]
    private static OpenSeal? current;

    private readonly Dictionary<string, int> taken = [];
    private string part = "";

    /// <summary>The one part to try, if not all.</summary>
    public int? OnlyPart { get; init; }

    public static Verdict InPart(int number, Func<Verdict> check)
    {
        if (current is not { } seal)
        {
            return check();
        }

        string outer = seal.part;
        seal.part += $"{number}.";
        Verdict verdict = outer != "" || (seal.OnlyPart ?? number) == number ? check() : Verdict.NotDone();
        seal.part = outer;
        return verdict;
    }

    /// <summary>The next values of this kind. While sealing, they are first derived from the solution.</summary>
    public static double[] Next(string key, Func<double[]>? derive = null) => current?.Take(current.part + key, derive)
        ?? throw new SimulationException(
            "Elle n'est pas scellée, ou a changé depuis : lancez la commande seal du cours.");

    public Verdict Run(Func<Verdict> check)
    {
        OpenSeal? outer = current;
        current = this;
        try
        {
            return Guard.NotNull(Guard.NotNull(check)(), nameof(check));
        }
        finally
        {
            current = outer;
        }
    }

    private double[]? Take(string key, Func<double[]>? derive)
    {
        if (isRecording && derive is not null)
        {
            content.Values.Add((key, derive()));
        }

        int rank = taken[key] = taken.GetValueOrDefault(key, -1) + 1;
        return content.Values.Where(entry => entry.Key == key).ElementAtOrDefault(rank).Values;
    }
}
