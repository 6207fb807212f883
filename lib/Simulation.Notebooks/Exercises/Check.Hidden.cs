using Simulation.Notebooks.Exercises;

namespace Simulation.Notebooks;

public static partial class Check
{
    private const int MaxTrials = 1000;

    // Tells a hidden parameter from a sealed answer, which Check.With must not open.
    private const double ParameterMark = -0.577e-300;

    /// <summary>
    /// Compare une fonction à celle de la solution, sur des arguments cachés :
    /// <c>Check.Calls(h => new { k = h.Whole(1, 9) }, a => F(a.k))</c>.
    /// </summary>
    public static Verdict Calls<T>(Func<Hidden, T> arguments, Func<T, double> answer, double? tolerance =
        null, int trials = 8) =>
        Safely(() => Calls(arguments, answer, Derived("calls", () => Seal(arguments, answer, trials)), tolerance));

    /// <summary>Compare à celle de la solution une fonction qui rend un tableau de nombres.</summary>
    public static Verdict Calls<T, TValue>(
        Func<Hidden, T> arguments, Func<T, IEnumerable<TValue>> answer, double? tolerance = null, int trials = 3)
        where TValue : struct, IConvertible =>
        Safely(() => Calls(arguments, answer, Derived("calls", () => Seal(arguments, answer, trials)), tolerance));

    /// <summary>
    /// Vérifie une fonction avec le sceau que <c>Check.Seal</c> a fait des mêmes arguments et de la solution.
    /// </summary>
    public static Verdict Calls<T>(Func<Hidden, T> arguments, Func<T, double> answer, string seal, double? tolerance = null) => Safely(() =>
    {
        Guard.NotNull(answer);
        double[][] expected = [.. ((Expected)seal).Values.Chunk(1)];
        return CallsJudge.Judge(Trials(arguments, expected.Length), given => [answer(given)], expected, Tolerance(tolerance));
    });

    /// <summary>Vérifie sur des arguments cachés une fonction qui rend un tableau de nombres.</summary>
    public static Verdict Calls<T, TValue>(
        Func<Hidden, T> arguments, Func<T, IEnumerable<TValue>?> answer, string seal, double? tolerance = null)
        where TValue : struct, IConvertible => Safely(() =>
    {
        Guard.NotNull(answer);
        double[][] expected = Rows(((Expected)seal).Values);
        return CallsJudge.Judge(Trials(arguments, expected.Length), given => Reals(answer(given)), expected, Tolerance(tolerance));
    });

    /// <summary>
    /// Refait une vérification pour plusieurs valeurs cachées de ses paramètres :
    /// <c>Check.Each(h => new { taux = h.Real(2, 9) }, a => Check.Sampler(alea => F(alea, a.taux), Law.Exponential(a.taux)))</c>.
    /// </summary>
    public static Verdict Each<T>(Func<Hidden, T> arguments, Func<T, Verdict> check, int trials = 2) => Safely(() =>
    {
        Guard.NotNull(check);
        List<Verdict> passed = [];
        foreach (T given in Trials(arguments, trials))
        {
            string words = $"Essai avec {ArgumentText.Of(given)}.";
            Verdict verdict = Guard.NotNull(check(given), nameof(check));
            if (!verdict.Passed)
            {
                return verdict.Status == VerdictStatus.NotDone ? verdict : verdict.Prefixed(words);
            }

            passed.Add(verdict);
        }

        return passed[^1].Prefixed(trials == 1 ? "" : $"Les {trials} essais sont réussis. Voici le dernier.")
            .Risking(passed.Sum(verdict => verdict.FalseAlarm));
    });

    /// <summary>Fait une vérification dont un paramètre, caché par <see cref="Hide"/>, révélerait la réponse.</summary>
    public static Verdict With(string hidden, Func<double, Verdict> check) => Safely(() =>
        ((Expected)hidden).Values is [ParameterMark, double parameter]
            ? Guard.NotNull(Guard.NotNull(check)(parameter), nameof(check))
            : throw new SimulationException("Ce texte ne vient pas de Check.Hide."));

    /// <summary>Cache le paramètre d'une loi, pour <c>Check.With(texte, p => Check.Sampler(F, Law.Bernoulli(p)))</c>.</summary>
    public static string Hide(double parameter) => Seal(ParameterMark, Guard.NotNaN(parameter));

    /// <summary>Scelle ce que rend la solution sur des arguments cachés, pour <c>Check.Calls</c>.</summary>
    public static string Seal<T>(Func<Hidden, T> arguments, Func<T, double> solution, int trials = 8) =>
        Seal([.. Trials(arguments, trials).Select(Guard.NotNull(solution))]);

    /// <summary>Scelle les tableaux que rend la solution sur des arguments cachés, pour <c>Check.Calls</c>.</summary>
    public static string Seal<T, TValue>(Func<Hidden, T> arguments, Func<T, IEnumerable<TValue>> solution, int trials = 3)
        where TValue : struct, IConvertible =>
        Seal([.. Trials(arguments, trials).Select(Guard.NotNull(solution)).SelectMany(row => Reals(row).Prepend(row.Count()))]);

    private static T[] Trials<T>(Func<Hidden, T> arguments, int trials) =>
        [.. Enumerable.Range(0, (int)Guard.Between(trials, 1, MaxTrials)).Select(trial => new Hidden(trial)).Select(Guard.NotNull(arguments))];

    // Each row comes after its length.
    private static double[][] Rows(double[] values)
    {
        List<double[]> rows = [];
        for (int start = 1; start <= values.Length; start += rows[^1].Length + 1)
        {
            double length = values[start - 1];
            rows.Add(double.IsInteger(length) && length >= 0 && start + length <= values.Length
                ? values[start..(start + (int)length)]
                : throw new SimulationException("Ce sceau ne vient pas d'une solution qui rend un tableau."));
        }

        return [.. rows];
    }
}
