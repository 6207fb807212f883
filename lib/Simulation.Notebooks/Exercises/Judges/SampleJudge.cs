using Simulation.Notebooks.Charts;

namespace Simulation.Notebooks.Exercises;

/// <summary>Judges a function that returns a whole sample: its length, then many samples end to end, then its first and last cells.</summary>
internal static class SampleJudge
{
    public const int MaxSize = 100_000;

    private const int UsualSize = 100;

    private static readonly int[] OddSizes = [257, 37, 2, 1];

    public static Verdict Judge(Func<Rng, int, IEnumerable<double>> sampler, Law law, int? fixedSize, long seed)
    {
        int size = fixedSize ?? UsualSize;
        Target target = new(law);
        Experiment experiment = new((rng, results) => Fill(sampler, rng, results), size, seed)
        {
            Plan = uniforms => (uniforms > 100.0 * size ? 200_000 : 500_000) / size,
            PilotCalls = Math.Max(1, 2000 / size),
            LeastCalls = Math.Max(2, 1000 / size),
            Budget = 4_000_000 + (5000L * size),
            Patience = Sandbox.Patience,
            NeedsChance = law.Min < law.Max,
        };
        if ((experiment.Run() ?? (fixedSize is null ? OtherSizes(sampler, experiment.SeedOf(3)) : null)) is { } failure)
        {
            return failure;
        }

        Observed seen = new(experiment.Values, target);
        Verdict? fault = SamplerJudge.JudgeLaw(seen, target) ?? IndependenceTests.Serial(new(seen));
        return fault?.Because(Arrangement(experiment, seen, size))
            ?? Cell(experiment, target, 0) ?? Cell(experiment, target, size - 1)
            ?? ExtremeUniforms.Run(experiment, target) ?? SamplerJudge.Right(experiment, tests: 20);
    }

    private static Verdict? Fill(Func<Rng, int, IEnumerable<double>> sampler, Rng rng, Span<double> results)
    {
        // The sequence may be lazy, and endless.
        int size = results.Length, limit = (2 * size) + 1000;
        double[] values = [.. sampler(rng, size).Take(limit)];
        if (values.Length == size)
        {
            values.CopyTo(results);
            return null;
        }

        return values.Length == 0 && rng.UniformsUsed == 0 ? Verdict.NotDone() : Verdict.Wrong(
            $"Pour n = {French.Count(size)}, votre échantillon contient "
            + $"{(values.Length == limit ? "au moins " : "")}{ChartText.Counted(values.Length, "valeur")}.",
            new(Cause.Length,
                "il en faut exactement n. Relisez les bornes de la boucle ; dans un rejet, comptez les points acceptés et non les essais."));
    }

    private static Verdict? OtherSizes(Func<Rng, int, IEnumerable<double>> sampler, long seed) => Sandbox.Run(trial =>
    {
        Rng rng = trial.Generator(seed, budget: 10_000_000);
        foreach (int size in OddSizes)
        {
            trial.Place = $" pour n = {size}";
            double[] values = new double[size];
            if ((Fill(sampler, rng, values) ?? SupportTests.NotFinite([.. values.Where(double.IsNaN)])) is { } fault)
            {
                return fault;
            }

            trial.EndCall();
        }

        return null;
    });

    private static Verdict? Cell(Experiment experiment, Target target, int index)
    {
        Observed cell = new(experiment.Column(index), target);
        return ShapeTests.Run(cell, target)?.Prefixed($"La case d'indice {index} ne suit pas la loi.")
            .Because(cell.IsConstant ? Unfilled(index) : null);
    }

    private static Hint? Arrangement(Experiment experiment, Observed seen, int size)
    {
        if (size == 1 || seen.IsConstant || double.IsNaN(seen.Sorted[0]))
        {
            return null;
        }

        bool Always(Func<double, double, bool> holds) =>
            Enumerable.Range(0, seen.Count).All(i => i % size == 0 || holds(seen.Draws[i - 1], seen.Draws[i]));
        bool IsStuck(int index) =>
            experiment.Calls >= 100 && experiment.Column(index).All(x => x == 0) && seen.CountUpTo(0) - seen.CountBelow(0) < 0.8 * seen.Count;

        return Always((a, b) => a == b)
            ? new(Cause.OneDrawCopied, "toutes les cases d'un échantillon sont égales. Le tirage doit se faire dans la boucle.")
            : Always((a, b) => a <= b) || Always((a, b) => a >= b)
            ? new(Cause.Sorted, "vos échantillons sont triés, ou cumulés. Rendez les tirages tels quels, dans l'ordre où ils sont faits.")
            : IsStuck(0) ? Unfilled(0)
            : IsStuck(size - 1) ? Unfilled(size - 1)
            : null;
    }

    private static Hint Unfilled(int index) =>
        new(Cause.UnfilledCell, $"la {(index == 0 ? "première" : "dernière")} case n'est jamais remplie. Les indices vont de 0 à n − 1.");
}
