using System.Runtime.CompilerServices;

namespace Simulation;

/// <summary>
/// Le générateur de nombres pseudo-aléatoires du cours (xoshiro256++). Une même graine donne les mêmes nombres sur
/// toutes les machines. Il ne se partage pas entre plusieurs fils d'exécution : voir <see cref="Fork"/>.
/// </summary>
public sealed partial class Rng : Random
{
    private const int BlockSize = 512;

    [ThreadStatic]
    private static long wordsOnThread;

    private readonly Xoshiro source;
    private readonly ulong[] block = new ulong[BlockSize];
    private int position = BlockSize;
    private long blocks;

    /// <summary>Un générateur dont la graine est choisie au hasard. <see cref="Seed"/> la donne, pour rejouer l'expérience.</summary>
    public Rng()
        : this(Shared.NextInt64())
    {
    }

    /// <summary>Un générateur reproductible : même graine, mêmes tirages.</summary>
    public Rng(long seed)
        : base(0)
    {
        Seed = seed;
        source = new Xoshiro(Xoshiro.SplitMix((ulong)seed));
    }

    /// <summary>La graine : <c>new Rng(alea.Seed)</c> redonne les mêmes nombres depuis le début.</summary>
    public long Seed { get; }

    /// <summary>Le nombre d'uniformes consommées depuis la création du générateur.</summary>
    public long UniformsUsed => (blocks - 1) * BlockSize + position;

    /// <summary>The words made on this thread by all generators, forks included: a measure of work that needs no clock.</summary>
    internal static long WordsOnThread => wordsOnThread;

    /// <summary>Sees each new block before it is used. It may throw, to enforce a budget, or rewrite the block.</summary>
    internal Action<Span<ulong>>? OnRefill { get; init; }

    /// <summary>Whether laws must draw by inversion, so that 1 − U gives the opposite draw.</summary>
    internal bool Inverts { get; init; }

    /// <summary>Un tirage uniforme dans ]0, 1[ : jamais 0, jamais 1. Les 2⁵² valeurs possibles sont régulièrement espacées.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Uniform() => Vectors.ToUniform(NextWord());

    /// <summary>Remplit le tableau d'uniformes dans ]0, 1[ : les mêmes que par des appels successifs à <see cref="Uniform"/>.</summary>
    public void Fill(Span<double> buffer) => Fill(buffer, 0, 1);

    /// <summary>Un nouveau générateur, indépendant de celui-ci, dont la graine est le prochain tirage de celui-ci.</summary>
    public Rng Fork() => new((long)NextWord());

    /// <summary>Le générateur et sa graine.</summary>
    public override string ToString() => FormattableString.Invariant($"Générateur de graine {Seed}");

    /// <summary>Fills with offset + width × U.</summary>
    internal void Fill(Span<double> buffer, double offset, double width)
    {
        while (!buffer.IsEmpty)
        {
            int done = Math.Min(buffer.Length, BlockSize - position % BlockSize);
            if (done == BlockSize && position == BlockSize && OnRefill is null)
            {
                // A whole block goes straight to the buffer.
                Work.ThrowIfStopped();
                source.Fill(buffer[..done], offset, width);
                (blocks, wordsOnThread) = (blocks + 1, wordsOnThread + BlockSize);
            }
            else
            {
                Vectors.ToUniform(NextWords(done), buffer, offset, width);
            }

            buffer = buffer[done..];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ulong NextWord()
    {
        if (position >= BlockSize)
        {
            Refill();
        }

        return block[position++];
    }

    /// <summary>The next words of the stream: at least one, and no more than asked for. Valid until the next draw.</summary>
    internal ReadOnlySpan<ulong> NextWords(int atMost)
    {
        ReadOnlySpan<ulong> words = PeekWords(atMost);
        Skip(words.Length);
        return words;
    }

    /// <summary>As <see cref="NextWords"/>, but the caller then tells <see cref="Skip"/> how many it has used.</summary>
    internal ReadOnlySpan<ulong> PeekWords(int atMost)
    {
        if (position >= BlockSize)
        {
            Refill();
        }

        return block.AsSpan(position, Math.Min(atMost, BlockSize - position));
    }

    internal void Skip(int words) => position += words;

    /// <summary>An unbiased integer under a positive bound (Lemire, "Fast random integer generation in an interval", 2019).</summary>
    internal ulong NextBelow(ulong bound)
    {
        ulong high = Math.BigMul(NextWord(), bound, out ulong low);

        // A word is refused with probability under 1/2, so the bias left by stopping is under 2⁻¹²⁸.
        for (int trial = 0; trial < 128 && low < bound && low < (0 - bound) % bound; trial++)
        {
            high = Math.BigMul(NextWord(), bound, out low);
        }

        return high;
    }

    private void Refill()
    {
        Work.ThrowIfStopped();
        source.Fill(block);
        OnRefill?.Invoke(block);
        position = 0;
        blocks++;
        wordsOnThread += BlockSize;
    }
}
