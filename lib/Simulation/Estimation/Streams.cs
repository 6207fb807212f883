using System.Runtime.ExceptionServices;

namespace Simulation;

/// <summary>
/// Computes the terms of a mean, block by block, and keeps only their summary. The terms are cut into streams whose number depends
/// on n alone; each has its own generator, and their moments are merged in order. One core or many thus give the same bits.
/// </summary>
internal sealed class Streams(Streams.Source source, long maxTerms, int shortestStream, bool parallel)
{
    public const int BlockSize = 8192;

    /// <summary>Some hours of work for the cheapest term.</summary>
    public const long MaxTerms = 10_000_000_000_000;

    private const int MaxStreams = 256;

    private Extremes? extremes;

    /// <summary>Fills a block with independent terms.</summary>
    public delegate void Source(Rng rng, Span<double> terms);

    public Moments Moments { get; private set; }

    public double LargestDistance => extremes!.Distances().FirstOrDefault();

    public string? Warning => Diagnosis.Of(Moments, extremes!);

    /// <summary>Whether there is a warning that more terms would not lift.</summary>
    public bool IsHopeless => Moments.StdDev != 0 && Diagnosis.OfLaw(Moments, extremes!) is not null;

    public Estimate Estimate => new(Moments.Mean, Moments.StandardError, Moments.Count, Warning);

    /// <summary>Adds n terms.</summary>
    public Streams Run(long n, Rng rng)
    {
        int count = (int)Math.Clamp(n / shortestStream, 1, MaxStreams);
        long[] seeds = [.. Enumerable.Range(0, count).Select(_ => (long)rng.NextWord())];
        var results = new Moments[count];
        var failures = new ExceptionDispatchInfo?[count];
        using Work work = Work.Start("Monte-Carlo", n);
        long done = 0, usedBefore = rng.UniformsUsed;
        int lastStarted = 0, firstFailure = count;

        void RunStream(int i, double[] block, ref Extremes? kept)
        {
            var stream = new Rng(seeds[i]);
            for (long left = n / count + (i < n % count ? 1 : 0); left > 0 && i < Volatile.Read(ref firstFailure); left -= block.Length)
            {
                Span<double> terms = block.AsSpan(0, (int)Math.Min(left, block.Length));
                source(stream, terms);
                results[i] = results[i].Merge(Moments.Of(terms));
                kept ??= new Extremes(extremes?.Centre ?? Extremes.CentreOf(terms), HeavyTail.TermsNeeded(maxTerms));
                kept.Add(terms);
                work.Report(Interlocked.Add(ref done, terms.Length));
            }
        }

        // The first stream runs alone: it sets the centre, and shows whether the function draws from the caller's generator.
        double[] firstBlock = new double[Math.Min(BlockSize, n / count + 1)];
        RunStream(0, firstBlock, ref extremes);
        if (!parallel)
        {
            for (int i = 1; i < count; i++)
            {
                RunStream(i, firstBlock, ref extremes);
            }
        }
        else if (rng.UniformsUsed != usedBefore)
        {
            throw new SimulationException("Avec parallel: true, la fonction ne doit pas puiser dans le générateur de la cellule, que plusieurs cœurs "
                + "se disputeraient. Écrivez MonteCarlo.Mean(a => …, n, alea) et tirez avec « a », le générateur qu'elle reçoit.");
        }
        else
        {
            Parallel.For(0, Math.Min(Environment.ProcessorCount, count - 1), _ =>
            {
                double[] block = new double[firstBlock.Length];
                Extremes? kept = null;
                for (int i; (i = Interlocked.Increment(ref lastStarted)) < Volatile.Read(ref firstFailure);)
                {
                    try
                    {
                        RunStream(i, block, ref kept);
                    }
                    catch (Exception failure)
                    {
                        lock (failures)
                        {
                            (failures[i], firstFailure) = (ExceptionDispatchInfo.Capture(failure), Math.Min(i, firstFailure));
                        }
                    }
                }

                lock (failures)
                {
                    if (kept is not null)
                    {
                        extremes!.Add(kept);
                    }
                }
            });

            // Earlier streams ran to their end, so this is the exception that one core would have met.
            Array.Find(failures, failure => failure is not null)?.Throw();
        }

        Moments = results.Aggregate(Moments, (all, next) => all.Merge(next));
        return this;
    }
}
