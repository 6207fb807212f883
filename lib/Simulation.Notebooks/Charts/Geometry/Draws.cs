namespace Simulation.Notebooks.Charts;

/// <summary>A sample and what a chart needs to know of it, found in one pass and without sorting it.</summary>
internal sealed class Draws
{
    private const int ProbeSize = 4096;

    /// <summary>The sorted drawable values, or a few thousand of them.</summary>
    private readonly double[] probe;

    public Draws(string name, double[] values)
    {
        (Name, Values) = (name, values);
        (double low, double high) = Extent.Empty;
        int missing = 0;
        bool whole = true;
        foreach (double x in values)
        {
            if (Math.Abs(x) <= Extent.Limit)
            {
                low = x < low ? x : low;
                high = x > high ? x : high;
                whole = whole && x == Math.Floor(x);
            }
            else if (double.IsNaN(x))
            {
                missing++;
            }
        }

        (Range, Count, IsWhole) = (new(low, high), values.Length - missing, whole);
        probe = Array.FindAll(values.Length <= ProbeSize ? values : Scattered(values), x => Math.Abs(x) <= Extent.Limit);
        probe = probe.Length > 0 ? probe : [low, high];
        Array.Sort(probe);
    }

    public string Name { get; }

    public double[] Values { get; }

    /// <summary>How many values are not NaN. Frequencies are shares of these, in the frame or not.</summary>
    public int Count { get; }

    /// <summary>From the least drawable value to the greatest.</summary>
    public Extent Range { get; }

    public bool IsWhole { get; }

    /// <summary>Whether values come back so often that they look drawn from a discrete law.</summary>
    public bool LooksDiscrete => IsWhole || probe.Distinct().Count() <= Math.Min(40, probe.Length / 2);

    public Lattice? Lattice => Lattice.Of(probe);

    /// <summary>The frame that suits this sample alone.</summary>
    public Extent Frame => IsWhole && Range.Span <= 40 ? Range : Framing.Around(Quantile, Range, Math.Max(0.01, 10.0 / probe.Length));

    /// <summary>A rough quantile.</summary>
    public double Quantile(double u) => probe[(int)Math.Round(u * (probe.Length - 1))];

    /// <summary>Tells the reader what the picture leaves out, or null.</summary>
    public static string? Note(IReadOnlyList<Draws> samples, long outside)
    {
        long total = samples.Sum(sample => (long)sample.Count);
        long missing = samples.Sum(sample => (long)sample.Values.Length) - total;
        string share = ChartText.Percent((double)outside / total);
        string note = (outside == 0 ? "" : $"{ChartText.Counted(outside, "valeur")} sur {French.Count(total)} hors du cadre ({share}). ")
            + (missing == 0 ? "" : $"{ChartText.Counted(missing, "valeur ignorée")} : NaN.");
        return note == "" ? null : note.TrimEnd();
    }

    /// <summary>Steps of the golden ratio fall in with no period of the sample, as a fixed stride might.</summary>
    private static double[] Scattered(double[] values)
    {
        double[] some = new double[ProbeSize];
        for (int i = 0; i < some.Length; i++)
        {
            some[i] = values[(int)(i * 0.6180339887498949 % 1 * values.Length)];
        }

        return some;
    }
}
