namespace Simulation.Notebooks.Exercises;

/// <summary>
/// Compares draws with the solution's, by how often each of a few hundred events at most occurs. The seal holds the
/// cuts that define the events, and the solution's counts. No message gives those: they may answer another question.
/// </summary>
/// <param name="draw">One number, a pair or an array.</param>
/// <param name="names">Of the quantities that are watched, in the order of <see cref="Watch"/>.</param>
internal sealed class DrawsJudge(Func<Rng, double[]> draw, string[] names)
{
    public static readonly string[] OfNumber = ["", "X"];
    public static readonly string[] OfPair = ["", "X", "Y", "X + Y"];
    public static readonly string[] OfArray =
        ["nombre de cases", "X[0]", "X[1]", "X[2]", "X[3]", "dernière case", "somme des cases"];

    /// <summary>The solution's first draws place the cuts, and are not counted.</summary>
    private const int Pilot = 10_000;

    private readonly int coordinates = Math.Max(1, names.Length - 2);

    public Verdict Judge(long seed)
    {
        Queue<double> kept = new(OpenSeal.Next("draws", () => Record(seed)));
        Experiment experiment = Repeating(seed, times: 1);
        if (experiment.Run() is { } failure)
        {
            return failure;
        }

        double[] Take(double count) => [.. Enumerable.Range(0, (int)count).Select(_ => kept.Dequeue())];
        double[][] cuts = [.. names.Select(_ => Take(kept.Dequeue()))], columns = Columns(experiment, skip: 0);
        Event[] events = Events.Of(columns, cuts, names, coordinates);
        double n = experiment.Calls, m = kept.Dequeue();

        // Given the total, the student's count is hypergeometric, which obeys the binomial's bound (Hoeffding, 1963).
        var gaps = events.Zip(Take(events.Length), (seen, count) => (
            Event: seen,
            Gap: (seen.Count / n) - (count / m),
            Surprise: Significance.Surprise(seen.Count, n, (seen.Count + count) / (n + m)))).ToArray();
        var faults = gaps.Where(gap => gap.Surprise > Significance.Threshold(2.0 * events.Length))
            .OrderBy(gap => gap.Event.Quantity == coordinates + 1) // A sum is the hardest to understand.
            .ThenBy(gap => gap.Event.Quantity).ThenByDescending(gap => gap.Surprise).ToArray();
        if (faults is not [var (worst, excess, _), ..])
        {
            return Verdict.Right(
                $"Vos {French.Count(experiment.Calls)} tirages suivent la loi demandée.{experiment.Reservation}")
                .Risking(Significance.Alpha);
        }

        bool isJoint = worst.Quantity == names.Length;
        return Verdict.Wrong(
            $"Vos tirages{(names == OfPair ? " (X, Y)" : " X")} ne suivent pas la loi demandée : "
            + $"l'événement « {worst.Words} » se produit {French.Count(worst.Count)} fois "
            + $"sur {French.Count(experiment.Calls)}, ce qui est {(excess > 0 ? "trop" : "trop peu")}.",
            isJoint ? new(Cause.Dependence, "aucune coordonnée ne paraît fausse à elle seule : vérifiez leur lien.")
                : null,
            isJoint ? null : () => Plot.Histogram(
                columns[worst.Quantity].Where(double.IsFinite), title: "Vos tirages", xLabel: names[worst.Quantity]))
            .Leaving(() => Fingerprint.OfVectors(
                columns[1..(coordinates + 1)], cuts[1..(coordinates + 1)], gaps.Max(gap => Math.Abs(gap.Gap))));
    }

    private double[] Record(long seed)
    {
        Experiment experiment = Repeating(~seed, times: 5);
        if (experiment.Run() is { } failure)
        {
            throw new SimulationException(failure.Message);
        }

        double[][] cuts = [.. Columns(experiment, skip: 0).Select(column => Events.Cuts(column.Take(Pilot)))];
        IEnumerable<double> counts =
            Events.Of(Columns(experiment, Pilot), cuts, names, coordinates).Select(seen => (double)seen.Count);
        return [.. cuts.SelectMany(row => row.Prepend(row.Length)), experiment.Calls - Pilot, .. counts];
    }

    private double[][] Columns(Experiment experiment, int skip) =>
        [.. names.Select((_, quantity) => experiment.Column(quantity)[skip..])];

    private Experiment Repeating(long seed, int times) => new(Watch, names.Length, seed)
    {
        Plan = uniforms => times * (int)Math.Clamp(5e6 / uniforms, 20_000, 200_000),
        LeastCalls = times == 1 ? 1000 : 2 * Pilot,
    };

    /// <summary>
    /// The length, the coordinates (the last in place of the fifth), then the sum. NaN for what is absent.
    /// </summary>
    private Verdict? Watch(Rng rng, Span<double> results)
    {
        double[] x = draw(rng);
        if (rng.UniformsUsed == 0 && Array.TrueForAll(x, double.IsNaN))
        {
            return Crashes.NoNumber(hasNaN: x.Length > 0);
        }

        results.Fill(double.NaN);
        results[0] = names == OfArray ? x.Length : double.NaN;
        double sum = 0;
        for (int i = 0; i < x.Length; i++)
        {
            results[Math.Min(i + 1, coordinates)] = x[i];
            sum += x[i];
        }

        if (x.Length > 1)
        {
            results[^1] = sum;
        }

        return double.IsFinite(sum) ? null : Verdict.Wrong(
            $"Votre fonction a rendu {(double.IsNaN(sum) ? "NaN" : "l'infini")}, qui n'est pas un nombre réel.",
            new(Cause.NotFinite,
                "cherchez une division par 0, ou la racine ou le logarithme d'un nombre négatif ou nul."));
    }
}
