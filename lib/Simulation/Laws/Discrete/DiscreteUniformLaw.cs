namespace Simulation;

/// <summary>The integers from min to max, equally likely. Drawn from a whole word, without bias.</summary>
internal sealed class DiscreteUniformLaw(long min, long max) : IntegerLaw
{
    private readonly double count = max - min + 1;

    public override string Name => $"Uniforme sur les entiers de {French.Count(min)} à {French.Count(max)}";

    public override double Min => min;

    public override double Max => max;

    public override double Mean => (min + max) / 2.0;

    public override double Variance => (count - 1) * (count + 1) / 12;

    internal override double Draw(Rng rng) => rng.NextInt64(min, max + 1);

    /// <summary>The same draws, with no 128-bit product where halves will do: a browser has no instruction for it.</summary>
    internal override void DrawMany(Rng rng, Span<double> buffer)
    {
        ulong bound = (ulong)(max - min + 1);
        while (!buffer.IsEmpty)
        {
            ReadOnlySpan<ulong> words = rng.PeekWords(buffer.Length);
            int done = 0;
            for (; bound <= uint.MaxValue && done < words.Length && words[done] * bound >= bound; done++)
            {
                ulong word = words[done];
                buffer[done] = min + (long)(((word >> 32) * bound + ((word & uint.MaxValue) * bound >> 32)) >> 32);
            }

            rng.Skip(done);
            if (done < words.Length)
            {
                buffer[done++] = Draw(rng);
            }

            buffer = buffer[done..];
        }
    }

    private protected override Tails TailsAt(double k) => new((k - min + 1) / count, (max - k) / count);

    private protected override double Mass(double k) => 1 / count;

    private protected override double Guess(Tails level) => min + count * level.Lower;
}
