namespace Simulation.Notebooks.Exercises;

/// <summary>Looks for any link between draws, correlated or not. These tests use ranks alone, so a wrong law does not set them off.</summary>
internal static class IndependenceTests
{
    private const int Block = 1000;

    private static readonly int[] Lags = [1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 16, 20, 32, 50, 64, 100];

    private static readonly Hint Memory = new(
        Cause.Dependence, "votre fonction garde quelque chose d'un appel à l'autre : "
            + "une uniforme réutilisée, ou une variable déclarée hors de la fonction.");

    public static Verdict? Serial(Ranked draws) => Lagged(draws) ?? Triples(draws) ?? Blocks(draws);

    /// <summary>X of each call against Y of the same call, of the next and of the one before.</summary>
    public static Verdict? Between(Ranked xs, Ranked ys)
    {
        int n = xs.Class.Length;
        if (Linked(new(xs, "X", 0), new(ys, "Y", 0), new Runs(n, 1, 0, 1), tables: 1) is { } together)
        {
            return together.Prefixed("X et Y ont chacun la bonne loi, mais ne sont pas indépendants.")
                .Because(new(Cause.Dependence, "une même uniforme sert-elle aux deux coordonnées, autrement que ne le prévoit la méthode ?"));
        }

        Runs allButLast = new(n - 1, 1, 0, 1);
        Verdict? apart = Linked(new(ys, "Yₖ", 0), new(xs, "Xₖ₊₁", 1), allButLast, tables: 1)
            ?? Linked(new(xs, "Xₖ", 0), new(ys, "Yₖ₊₁", 1), allButLast, tables: 1);
        return apart?.Prefixed("Deux couples successifs ne sont pas indépendants.");
    }

    // Pairs must not share a draw, so each lag is tested twice: on the even runs of that length, and on the odd ones.
    private static Verdict? Lagged(Ranked draws) => Lags
        .SelectMany(lag => new[] { 0, lag }.Select(offset => Linked(
            new(draws, "Xₖ", 0), new(draws, "Xₖ₊" + Subscript(lag), lag),
            new Runs(draws.Class.Length - lag, lag, offset, 2 * lag), 2 * Lags.Length)))
        .FirstOrDefault(verdict => verdict is not null)?.Prefixed("Vos tirages ne sont pas indépendants.");

    private static Verdict? Linked(Side x, Side y, Runs starts, int tables)
    {
        CountTable table = new(x.Draws.Classes, y.Draws.Classes);
        (byte[] rows, byte[] columns) = (x.Draws.Class, y.Draws.Class);
        for (int start = starts.Offset; start < starts.End; start += starts.Period)
        {
            for (int i = start; i < Math.Min(start + starts.Length, starts.End); i++)
            {
                table.Add(rows[i + x.Lag], columns[i + y.Lag]);
            }
        }

        return table.Worst(tables) is not { } found ? null : Verdict.Wrong(
            Sentence($"{x.Draws.Describe(x.Name, found.Top, found.Bottom)} et {y.Draws.Describe(y.Name, found.Left, found.Right)}", found),
            Memory,
            () => ProofCharts.Link(
                (x.Name, x.At(starts.All()), x.Draws.Span(found.Top, found.Bottom)),
                (y.Name, y.At(starts.All()), y.Draws.Span(found.Left, found.Right))));
    }

    // Draws may be independent two by two and not three by three.
    private static Verdict? Triples(Ranked draws)
    {
        (byte[] classes, int count) = (draws.Class, draws.Classes);
        for (int offset = 0; offset < 3; offset++)
        {
            CountTable table = new(count * count, count);
            for (int i = offset; i + 2 < classes.Length; i += 3)
            {
                table.Add((classes[i] * count) + classes[i + 1], classes[i + 2]);
            }

            if (table.Worst(tables: 3, maxSide: 1) is { } found)
            {
                (int first, int second) = Math.DivRem(found.Top, count);
                int[] starts = [.. new Runs(classes.Length - 2, 1, offset, 3).All().Where(i => classes[i] == first)];
                (Side x, Side y, string given) = (new(draws, "Xₖ₊₁", 1), new(draws, "Xₖ₊₂", 2), draws.Describe("Xₖ", first, first + 1));
                return Verdict.Wrong(
                    "Vos tirages ne sont pas indépendants trois à trois. "
                    + Sentence(
                        $"{given}, {draws.Describe(x.Name, second, second + 1)} et {draws.Describe(y.Name, found.Left, found.Right)}", found),
                    Memory,
                    () => ProofCharts.Link((x.Name, x.At(starts), draws.Span(second, second + 1)),
                        (y.Name, y.At(starts), draws.Span(found.Left, found.Right)), given));
            }
        }

        return null;
    }

    /// <summary>
    /// The share of low values in each block must vary as a binomial does: more means a drift, less means draws dealt out like cards.
    /// The χ² law is approximate, so each side is set at α/100.
    /// </summary>
    private static Verdict? Blocks(Ranked draws)
    {
        Observed seen = draws.Seen;
        double limit = Enumerable.Range(0, draws.Classes).Select(k => draws.Span(k, k + 1).High)
            .MinBy(x => Math.Abs(seen.CountUpTo(x) - (seen.Count / 2)));
        double[] counts = new double[seen.Count / Block];
        for (int i = 0; i < counts.Length * Block; i++)
        {
            counts[i / Block] += seen.Draws[i] <= limit ? 1 : 0;
        }

        double mean = counts.Length < 50 ? 0 : counts.Average(), variance = mean * (1 - (mean / Block));
        if (variance < 50)
        {
            return null;
        }

        double statistic = counts.Sum(count => (count - mean) * (count - mean)) / variance;
        Law chiSquared = Law.ChiSquared(counts.Length - 1);
        return Math.Min(chiSquared.Cdf(statistic), chiSquared.Survival(statistic)) > Significance.Alpha / 100 ? null : Verdict.Wrong(
            $"Vos tirages ne sont pas indépendants. D'un bloc de {Block} tirages à l'autre, "
            + $"le nombre de ceux où X ≤ {Words.Short(limit)} a un écart-type "
            + $"de {French.Number(Math.Sqrt(variance * statistic / (counts.Length - 1)), 3)}, "
            + $"au lieu de {French.Number(Math.Sqrt(variance), 3)}.",
            statistic > counts.Length ? Memory
                : new(Cause.Dependence, "les valeurs sont trop bien réparties, comme des cartes distribuées sans remise."),
            () => ProofCharts.Blocks(counts, mean, Math.Sqrt(variance), $"tirages où X ≤ {Words.Short(limit)}"));
    }

    private static string Sentence(string condition, Anomaly found) =>
        $"L'événement « {condition} » se produit {French.Count(found.Count)} fois, au lieu d'environ {Words.About(found.Expected)}.";

    private static string Subscript(int n) => string.Concat(French.Count(n).Select(digit => (char)('₀' + (digit - '0'))));

    /// <summary>The indices under End that lie in runs of this Length, one every Period from Offset on.</summary>
    private readonly record struct Runs(int End, int Length, int Offset, int Period)
    {
        public int[] All()
        {
            (int end, int length, int offset, int period) = this;
            return [.. Enumerable.Range(offset, end - offset).Where(i => (i - offset) % period < length)];
        }
    }

    private sealed record Side(Ranked Draws, string Name, int Lag)
    {
        public double[] At(int[] starts) => Array.ConvertAll(starts, i => Draws.Seen.Draws[i + Lag]);
    }
}
