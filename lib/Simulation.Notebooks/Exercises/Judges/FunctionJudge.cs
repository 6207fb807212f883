using Plotly.NET;
using Simulation.Notebooks.Charts;
using Simulation.Notebooks.Html;

namespace Simulation.Notebooks.Exercises;

/// <summary>Judges a function at given points. Its message and its chart show the student's values only.</summary>
internal static class FunctionJudge
{
    public static Verdict Judge(Func<double, double> f, Reference reference, double? tolerance)
    {
        (double[] points, double[] expected, string variable) = reference;
        double[] given = new double[points.Length];
        Verdict? failure = Sandbox.Run(
            trial =>
            {
                for (int i = 0; i < points.Length; i++)
                {
                    if (trial.IsOutOfTime)
                    {
                        return Verdict.Wrong("Votre fonction est trop lente pour être vérifiée.",
                            new(Cause.TooSlow, "une boucle fait-elle bien trop de tours ?"));
                    }

                    trial.Place = $" en {variable} = {French.Number(points[i])}";
                    given[i] = f(points[i]);
                    trial.EndCall();
                }

                return null;
            },
            patience: 2);
        if (failure is not null || Array.TrueForAll(given, double.IsNaN))
        {
            return failure ?? Crashes.NoNumber(hasNaN: true);
        }

        Comparison comparison = Comparison.OfFunction(given, expected, tolerance);
        int[] misses = comparison.Misses();
        if (misses.Length == 0)
        {
            return Verdict.Right(
                "Votre fonction a la bonne valeur partout où elle a été essayée "
                + $"({ChartText.Counted(points.Length, "essai")}).");
        }

        int shown = misses.MinBy(i => (French.Exact(points[i]).Length, Math.Abs(i - misses[misses.Length / 2])));
        string side = double.IsNaN(given[shown]) ? "ce n'est pas un nombre"
            : given[shown] > expected[shown] ? "c'est trop grand" : "c'est trop petit";
        return Verdict.Wrong(
            $"En {variable} = {French.Number(points[shown], 12)}, votre fonction vaut {French.Number(given[shown], 8)} : {side} "
            + $"({Words.OutOf(misses.Length, points.Length, "valeur fausse")}).",
            Place(reference, given, misses, tolerance) ?? comparison.Guess(),
            () => Chart(points, given, misses, variable)).Leaving(() => Fingerprint.OfFunction(given, misses, tolerance));
    }

    /// <summary>What the places of the wrong values tell.</summary>
    private static Hint? Place(Reference reference, double[] given, int[] misses, double? tolerance)
    {
        (double[] points, double[] expected, _) = reference;
        return misses.All(i => reference.IsThreshold(points[i]))
            ? new(Cause.Threshold, "votre fonction n'est fausse qu'aux points où elle saute. L'inégalité doit-elle y être stricte ou large ?")
            : misses.Length < points.Length && expected.Any(y => !double.IsInteger(y)) && misses.All(i => expected[i] is 0 or 1)
                && reference.Mirror is null
            ? new(Cause.MissingEnd, "la formule est bonne, mais pas partout. Que vaut la fonction aux bords et hors de son intervalle ?")
            : reference.Mirror is { } mirror && Comparison.OfFunction(given, Array.ConvertAll(points, u => mirror(u)), tolerance).Misses() is []
            ? new(Cause.Complement, "u et 1 − u sont échangés. Cela ne change pas la loi d'un tirage, mais F⁻¹ doit être croissante.")
            : null;
    }

    private static GenericChart Chart(double[] points, double[] given, int[] misses, string variable)
    {
        Layer Dots(IEnumerable<int> indices, string color, string name) =>
            new(Mark.Points, [.. indices.Select(i => points[i])], [.. indices.Select(i => given[i])], color, name) { Size = 7 };
        return new Figure("Votre fonction", new(variable), new("valeur rendue"),
        [
            Dots(Enumerable.Range(0, points.Length).Except(misses), Palette.Blue, "valeur juste"),
            Dots(misses, Palette.Vermilion, "valeur fausse") with { Symbol = "x" },
        ]).ToChart();
    }
}
