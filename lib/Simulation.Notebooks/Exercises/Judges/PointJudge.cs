using Simulation.Notebooks.Charts;
using Simulation.Notebooks.Html;

namespace Simulation.Notebooks.Exercises;

/// <summary>Judges a point uniform in a region, cell by cell against points drawn there by rejection. No area needs to be computed.</summary>
internal sealed class PointJudge(Func<double, double, bool> inside, Extent xRange, Extent yRange)
{
    private const int Side = 16;

    private static readonly int[] PatchSides = [1, 4, 8];

    public Verdict Judge(Func<Rng, (double, double)> sampler, long seed)
    {
        Experiment experiment = new(PairJudge.Calling(sampler), width: 2, seed) { Plan = _ => 200_000 };
        if ((experiment.Run() ?? SupportTests.NotFinite(experiment.Values, "nombre")) is { } failure)
        {
            return failure;
        }

        (double[] xs, double[] ys) = (experiment.Column(0), experiment.Column(1));
        return (Outside(xs, ys) ?? Uneven(xs, ys, new Rng(experiment.SeedOf(3))))?.Leaving(() => Fingerprint.OfPoints(xs, ys, xRange, yRange))
            ?? PairJudge.Either(() => IndependenceTests.Serial(new(new(xs))), () => IndependenceTests.Serial(new(new(ys))))
            ?? Verdict.Right($"Vos {French.Count(xs.Length)} points se répartissent uniformément dans la région.{experiment.Reservation}")
                .Risking(8 * Significance.Alpha);
    }

    private static int CellOf(double value, Extent range) => Math.Clamp((int)(Side * (value - range.Low) / range.Span), 0, Side - 1);

    private Verdict? Outside(double[] xs, double[] ys)
    {
        int[] strays = [.. Enumerable.Range(0, xs.Length).Where(i => !IsNearRegion(xs[i], ys[i]))];
        return strays is not [int first, ..] ? null : Verdict.Wrong(
            $"Le point ({Words.Short(xs[first])} ; {Words.Short(ys[first])}) est hors de la "
            + $"région ({Words.OutOf(strays.Length, xs.Length, "point")}).",
            chart: () => ProofCharts.Region(xs, ys, new(
                Mark.Points, [.. strays.Take(300).Select(i => xs[i])],
                [.. strays.Take(300).Select(i => ys[i])], Palette.Vermilion, "hors de la région")
            {
                Symbol = "x",
                Size = 7,
            }));
    }

    // Rounding may leave a point a hair outside.
    private bool IsNearRegion(double x, double y)
    {
        (double dx, double dy) = (1e-9 * xRange.Span, 1e-9 * yRange.Span);
        return xRange.Padded(1e-9).Contains(x) && yRange.Padded(1e-9).Contains(y)
            && (inside(x, y) || inside(x - dx, y) || inside(x + dx, y) || inside(x, y - dy) || inside(x, y + dy));
    }

    // The grid is read column after column, then row after row: a run of cells is then a patch, or a whole band.
    private Verdict? Uneven(double[] xs, double[] ys, Rng rng)
    {
        CountTable byColumns = new(2, Side * Side), byRows = new(2, Side * Side);
        int[] reference = new int[Side * Side], given = new int[Side * Side];
        void Add(int source, double x, double y)
        {
            (int column, int row) = (CellOf(x, xRange), CellOf(y, yRange));
            byColumns.Add(source, (column * Side) + row);
            byRows.Add(source, (row * Side) + column);
            (source == 0 ? given : reference)[(column * Side) + row]++;
        }

        for (int i = 0; i < xs.Length; i++)
        {
            Add(0, xs[i], ys[i]);
            (double x, double y) = Reference(rng);
            Add(1, x, y);
        }

        if ((byColumns.Worst(tables: 1) ?? byRows.Worst(tables: 1)) is null)
        {
            return null;
        }

        (Extent xZone, Extent yZone, int count, int expected) = Patches(given, reference)
            .MaxBy(patch => Significance.Surprise(patch.Count, patch.Count + patch.Expected, 0.5));
        return Verdict.Wrong(
            $"Vos points sont dans la région, mais pas uniformément : la zone {Words.Zone("x", xZone.Low, xZone.High)}, "
            + $"{Words.Zone("y", yZone.Low, yZone.High)} "
            + $"en reçoit {French.Count(count)} sur {French.Count(xs.Length)}, au lieu d'environ {French.Count(expected)}.",
            chart: () => ProofCharts.Region(xs, ys, ProofCharts.Outline(xZone, yZone)));
    }

    /// <summary>The squares of cells from which the message takes its example.</summary>
    private IEnumerable<(Extent X, Extent Y, int Count, int Expected)> Patches(int[] given, int[] reference) =>
        from size in PatchSides
        from column in Enumerable.Range(0, Side - size + 1)
        from row in Enumerable.Range(0, Side - size + 1)
        let cells = Enumerable.Range(0, size * size).Select(k => ((column + (k / size)) * Side) + row + (k % size))
        select (Part(xRange, column, size), Part(yRange, row, size), cells.Sum(k => given[k]), cells.Sum(k => reference[k]));

    private static Extent Part(Extent range, int first, int size) =>
        new(range.At((double)first / Side), range.At((double)(first + size) / Side));

    private (double X, double Y) Reference(Rng rng)
    {
        for (int trial = 0; trial < 5000; trial++)
        {
            (double x, double y) = (xRange.At(rng.Uniform()), yRange.At(rng.Uniform()));
            if (inside(x, y))
            {
                return (x, y);
            }
        }

        throw new SimulationException("La région couvre moins de 1 % du rectangle : resserrez-le.");
    }
}
