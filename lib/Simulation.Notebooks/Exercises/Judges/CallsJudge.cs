using Simulation.Notebooks.Charts;
using Simulation.Notebooks.Html;

namespace Simulation.Notebooks.Exercises;

/// <summary>Judges a function on hidden arguments. Its message gives one call that fails, and never what was expected.</summary>
internal static class CallsJudge
{
    public static Verdict Judge<T>(T[] arguments, Func<T, IEnumerable<double>> answer, double[][] expected, double? tolerance)
    {
        // Written down first, since the answer may change an array that it is given.
        string[] texts = [.. arguments.Select(given => ArgumentText.Of(given))];
        double[][] rows = new double[arguments.Length][];
        Verdict? failure = Sandbox.Run(supervisor =>
        {
            for (int i = 0; i < rows.Length; i++)
            {
                supervisor.Place = $" pour {texts[i]}";
                rows[i] = [.. answer(arguments[i]).Take(expected[i].Length + 1_000_000)];
                supervisor.EndCall();
            }

            return null;
        });
        if (failure is not null || rows.SelectMany(row => row).All(double.IsNaN))
        {
            return failure ?? Crashes.NoNumber(hasNaN: rows.Any(row => row.Length > 0));
        }

        if (Enumerable.Range(0, rows.Length).Where(i => rows[i].Length != expected[i].Length).ToArray() is [int odd, ..])
        {
            return Verdict.Wrong(
                $"Pour {texts[odd]}, votre tableau contient {ChartText.Counted(rows[odd].Length, "valeur")}.",
                new(Cause.Length, $"il en faut {(rows[odd].Length < expected[odd].Length ? "davantage" : "moins")}."));
        }

        double[] values = [.. rows.SelectMany(row => row)];
        int[] callOf = [.. rows.SelectMany((row, i) => row.Select(_ => i))];
        Comparison comparison = Comparison.OfFunction(values, [.. expected.SelectMany(row => row)], tolerance);
        int[] misses = comparison.Misses(), calls = [.. misses.Select(i => callOf[i]).Distinct()];
        if (misses.Length == 0)
        {
            return Verdict.Right($"Votre fonction rend le bon résultat à chaque essai ({ChartText.Counted(rows.Length, "essai")}).");
        }

        int shown = calls.MinBy(i => texts[i].Length);
        string result = rows[shown] is [double only] ? French.Number(only, 10) : $"[{string.Join(" ; ", rows[shown].Select(x => French.Number(x)))}]";
        return Verdict.Wrong(
            $"Pour {texts[shown]}, votre fonction rend {ShortText.Of(result, 200)} : ce n'est pas le résultat attendu "
            + (tolerance is { } allowed ? $"à {French.Number(allowed)} près " : "")
            + $"({Words.OutOf(calls.Length, rows.Length, "échec")}).",
            comparison.Guess()).Leaving(() => Fingerprint.OfFunction(values, misses, tolerance));
    }
}
