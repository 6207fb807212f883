using BenchmarkDotNet.Attributes;
using MathNet.Numerics.Distributions;

namespace Simulation.Benchmarks;

/// <summary>The time of one draw, in bulk and singly, here and in MathNet, on one thread.</summary>
public class DrawBenchmarks
{
    private const int Few = 10_000;

    private static readonly double[] Doubles = new double[Contest.Draws];
    private static readonly double[] TenTimesMore = new double[10 * Contest.Draws];
    private static readonly int[] Integers = new int[Contest.Draws];

    private readonly Rng rng = new(1);
    private Contest contest = Contest.All[0];
    private Law law = Contest.All[0].Make();

    /// <summary>The laws compared.</summary>
    public static IEnumerable<string> Names => Contest.All.Select(contest => contest.Name);

    /// <summary>The law of this run.</summary>
    [ParamsSource(nameof(Names))]
    public string Name { get; set; } = "";

    /// <summary>Makes the law.</summary>
    [GlobalSetup]
    public void Setup()
    {
        contest = Contest.All.Single(candidate => candidate.Name == Name);
        law = contest.Make();
    }

    /// <summary>A million draws into an array.</summary>
    [Benchmark(OperationsPerInvoke = Contest.Draws)]
    public void Fill() => law.Fill(rng, Doubles);

    /// <summary>Ten million, which no cache holds.</summary>
    [Benchmark(OperationsPerInvoke = 10 * Contest.Draws)]
    public void FillTenTimesMore() => law.Fill(rng, TenTimesMore);

    /// <summary>MathNet's million, into the type of array that it prefers.</summary>
    [Benchmark(OperationsPerInvoke = Contest.Draws)]
    public void MathNetFill()
    {
        (contest.MathNet as IContinuousDistribution)?.Samples(Doubles);
        (contest.MathNet as IDiscreteDistribution)?.Samples(Integers);
    }

    /// <summary>One draw at a time.</summary>
    [Benchmark(OperationsPerInvoke = Few)]
    public void OneByOne()
    {
        for (int i = 0; i < Few; i++)
        {
            Doubles[i] = law.Sample(rng);
        }
    }

    /// <summary>One of MathNet's draws at a time.</summary>
    [Benchmark(OperationsPerInvoke = Few)]
    public void MathNetOneByOne()
    {
        if (contest.MathNet is IContinuousDistribution continuous)
        {
            for (int i = 0; i < Few; i++)
            {
                Doubles[i] = continuous.Sample();
            }
        }
        else if (contest.MathNet is IDiscreteDistribution discrete)
        {
            for (int i = 0; i < Few; i++)
            {
                Integers[i] = discrete.Sample();
            }
        }
    }

    /// <summary>A new law for a single draw.</summary>
    [Benchmark]
    public double MakeAndDraw() => contest.Make().Sample(rng);
}
