using Simulation.Notebooks.Charts;

namespace Simulation.Notebooks.Exercises;

/// <summary>
/// Judges a number or an array of numbers. It does not say on which side the answer lies, which would let one find it by halving.
/// </summary>
internal static class NumberJudge
{
    public static Verdict Judge(
        Func<IEnumerable<double>> answer, double[] expected, double? tolerance, Func<int, string>? place = null)
    {
        double[] given = [];
        int limit = expected.Length + 1_000_000;
        Verdict? failure = Sandbox.Run(_ =>
        {
            given = [.. answer().Take(limit)];
            return null;
        });
        if (failure is not null || Array.TrueForAll(given, double.IsNaN))
        {
            return failure ?? Crashes.NoNumber(hasNaN: given.Length > 0);
        }

        if (given.Length != expected.Length)
        {
            return Verdict.Wrong(
                $"Votre tableau contient {(given.Length == limit ? "au moins " : "")}{ChartText.Counted(given.Length, "valeur")}.",
                HasDecimalCommas(given, expected)
                    ? new(Cause.DecimalComma, "en C#, la virgule sépare les cases : 0,25 en fait deux. Écrivez 0.25, avec un point.")
                    : new(Cause.Length, $"il en faut {(given.Length < expected.Length ? "davantage" : "moins")}."))
                .Leaving(() => Fingerprint.OfNumbers(given, expected, tolerance));
        }

        Comparison comparison = new(given, expected, tolerance, floor: 0);
        Verdict verdict = (comparison.Misses(), given) switch
        {
            ([], [double only]) => Verdict.Right($"{French.Number(only, 10)} est la bonne valeur."),
            ([], _) => Verdict.Right($"Les {French.Count(given.Length)} valeurs sont les bonnes."),
            (_, [double only]) => Verdict.Wrong(
                $"{French.Number(only, 10)} n'est pas la valeur attendue{Nearness(only, expected[0])}.", comparison.Guess()),
            var (misses, _) => Verdict.Wrong(
                $"La case {place?.Invoke(misses[0]) ?? $"d'indice {misses[0]}"} "
                + $"contient {French.Number(given[misses[0]], 10)}, qui n'est pas la valeur attendue "
                + $"({Words.OutOf(misses.Length, given.Length, "case fausse")}).",
                comparison.Guess()),
        };
        return verdict.Passed ? verdict : verdict.Leaving(() => Fingerprint.OfNumbers(given, expected, tolerance));
    }

    // A fact, not a lead: a rounding on the way and a small slip both end up there.
    private static string Nearness(double given, double expected) =>
        Math.Abs((given / expected) - 1) < 0.005 ? ", mais s'en écarte de moins de 0,5 %" : "";

    // Each decimal number has made two whole ones.
    private static bool HasDecimalCommas(double[] given, double[] expected) =>
        Array.TrueForAll(given, double.IsInteger) && given.Length > expected.Length && given.Length <= 2 * expected.Length
        && !Array.TrueForAll(expected, double.IsInteger);
}
