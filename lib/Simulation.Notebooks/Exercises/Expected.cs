using System.Buffers.Binary;
using System.Buffers.Text;
using System.Security.Cryptography;

namespace Simulation.Notebooks;

/// <summary>
/// La réponse attendue par une vérification. On écrit à sa place un nombre, un tableau de nombres, ou un sceau fabriqué par
/// <c>Check.Seal</c>, qui ne laisse pas lire la réponse.
/// </summary>
public sealed class Expected
{
    private const int DigestSize = 4;

    private readonly Func<double[]> open;

    private Expected(Func<double[]> open) => this.open = open;

    internal double[] Values => open() is { Length: > 0 } values && !values.Any(double.IsNaN)
        ? values
        : throw new SimulationException("La réponse attendue est vide ou vaut NaN.");

    internal double Value => Values is [double only] ? only : throw new SimulationException("La réponse attendue doit être un seul nombre.");

    /// <summary>Un nombre écrit en clair.</summary>
    public static implicit operator Expected(double value) => new(() => [value]);

    /// <summary>Des nombres écrits en clair.</summary>
    public static implicit operator Expected(double[] values) => new(() => values ?? []);

    /// <summary>Un sceau fabriqué par <c>Check.Seal</c>.</summary>
    public static implicit operator Expected(string seal) => new(() => Open(seal));

    internal static string Seal(double[] values)
    {
        byte[] bytes = new byte[sizeof(double) * values.Length];
        for (int i = 0; i < values.Length; i++)
        {
            BinaryPrimitives.WriteDoubleLittleEndian(bytes.AsSpan(sizeof(double) * i), values[i]);
        }

        return Masked(bytes);
    }

    /// <summary>Null if the seal is damaged.</summary>
    internal static double[]? TryOpen(string? seal) => Unmasked(seal) is { } bytes && bytes.Length % sizeof(double) == 0
        ? [.. bytes.Chunk(sizeof(double)).Select(word => BinaryPrimitives.ReadDoubleLittleEndian(word))]
        : null;

    /// <summary>
    /// A digest, then the bytes masked by a stream drawn from it. This hides from the eye; it is no cipher.
    /// </summary>
    internal static string Masked(byte[] content)
    {
        byte[] bytes = [.. new byte[DigestSize], .. content];
        Digest(bytes).CopyTo(bytes);
        Mask(bytes);
        return Base64Url.EncodeToString(bytes);
    }

    /// <summary>Null if the text is damaged.</summary>
    internal static byte[]? Unmasked(string? text)
    {
        if (!Base64Url.IsValid(text, out int length) || length < DigestSize)
        {
            return null;
        }

        byte[] bytes = Base64Url.DecodeFromChars(text);
        Mask(bytes);
        return bytes.AsSpan().StartsWith(Digest(bytes)) ? bytes[DigestSize..] : null;
    }

    private static double[] Open(string? seal) =>
        TryOpen(seal) ?? throw new SimulationException("Le sceau est abîmé : rétablissez la cellule d'origine, ou refaites-le avec Check.Seal.");

    private static ReadOnlySpan<byte> Digest(byte[] bytes) => SHA256.HashData(bytes.AsSpan(DigestSize)).AsSpan(0, DigestSize);

    private static void Mask(byte[] bytes)
    {
        Func<ulong> stream = Xoshiro.SplitMix(BinaryPrimitives.ReadUInt32LittleEndian(bytes));
        foreach (ref byte b in bytes.AsSpan(DigestSize))
        {
            b ^= (byte)stream();
        }
    }
}
