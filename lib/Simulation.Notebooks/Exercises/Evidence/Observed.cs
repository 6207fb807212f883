namespace Simulation.Notebooks.Exercises;

/// <summary>A student's draws of one variable, in the order they came and sorted.</summary>
internal sealed class Observed
{
    /// <summary>Takes the array over. With a target, each value is settled first.</summary>
    public Observed(double[] draws, Target? target = null)
    {
        Draws = draws;
        Sorted = RadixSort.Sorted(draws);
        if (target is not null && NeedsSettling(target))
        {
            Draws = Array.ConvertAll(draws, target.Settle);
            Sorted = RadixSort.Sorted(Draws);
        }
    }

    public double[] Draws { get; }

    /// <summary>NaN comes first.</summary>
    public double[] Sorted { get; }

    public int Count => Sorted.Length;

    public bool IsConstant => Sorted[0] == Sorted[^1];

    public double Quantile(double level) => Sorted[(int)(level * (Count - 1))];

    public int CountUpTo(double x) => Bisection.CountUpTo(Sorted, x);

    public int CountBelow(double x) => CountUpTo(Math.BitDecrement(x));

    /// <summary>The distinct values that come at least this many times, in increasing order.</summary>
    public IEnumerable<(double Value, int Times)> Runs(int atLeast = 1)
    {
        for (int start = 0, end = 1; start < Count; start = end++)
        {
            while (end < Count && Sorted[end] == Sorted[start])
            {
                end++;
            }

            if (end - start >= atLeast)
            {
                yield return (Sorted[start], end - start);
            }
        }
    }

    private bool NeedsSettling(Target target) => (target.IsDiscrete ? Runs().Select(run => run.Value) : [Sorted[0], Sorted[^1]])
        .Any(x => !target.Settle(x).Equals(x));
}
