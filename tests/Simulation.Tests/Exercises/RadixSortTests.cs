using Simulation.Notebooks.Exercises;

namespace Simulation.Tests.Exercises;

public sealed class RadixSortTests
{
    private static readonly double[] Odd =
        [double.NaN, double.NegativeInfinity, double.PositiveInfinity, 0, -0.0, double.Epsilon, double.MinValue];

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(20_000)]
    public void The_order_is_that_of_the_framework(int count)
    {
        var random = new Random(count);
        Func<double>[] kinds =
        [
            () => random.NextDouble() - 0.5,
            () => random.Next(-3, 4),
            () => 1e9 + random.NextDouble(),
            () => -1 - (1e-9 * random.NextDouble()),
            () => BitConverter.Int64BitsToDouble(random.NextInt64(long.MinValue, long.MaxValue)),
            () => Odd[random.Next(Odd.Length)],
        ];
        foreach (Func<double> draw in kinds.Append(() => kinds[random.Next(kinds.Length)]()))
        {
            double[] values = [.. Enumerable.Range(0, count).Select(_ => draw())], before = [.. values];

            Assert.Equal(before.Order(), RadixSort.Sorted(values));
            Assert.Equal(before, values);
        }
    }
}
