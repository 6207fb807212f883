using System.Buffers.Binary;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace Simulation.Notebooks.Exercises;

/// <summary>
/// What `seal` writes in a cell of data, and the rule that gives a student a variant. The command line compiles this
/// file too. Students keep their copies, so nothing that is computed here may change.
/// </summary>
/// <param name="Exercise">Its number, so that each exercise has variants of its own.</param>
/// <param name="Key">Made from the teacher's secret.</param>
/// <param name="Stamp">A digest of the code that draws the data.</param>
/// <param name="Sound">One bit for each variant that sealing has accepted.</param>
internal sealed record Ticket(string Exercise, string Key, string Stamp, ulong Sound = ulong.MaxValue)
{
    public const int Candidates = 64;

    /// <summary>The key of a homework that was given no secret.</summary>
    public const string PublicKey = "public";

    private const string Accented = "àáâãäåçèéêëìíîïñòóôõöùúûüýÿ", Bare = "aaaaaaceeeeiiiinooooouuuuyy";

    public IEnumerable<int> Variants => Enumerable.Range(0, Candidates).Where(variant => ((Sound >> variant) & 1) == 1);

    /// <summary>Null if the text is no ticket.</summary>
    public static Ticket? Parse(string? text) => text?.Split('/') is [var exercise, var key, var stamp, var bits]
        && ulong.TryParse(bits, NumberStyles.HexNumber, CultureInfo.InvariantCulture, out ulong sound) && sound != 0
            ? new(exercise, key, stamp, sound)
            : null;

    /// <summary>
    /// An identifier less its case, accents, punctuation and leading zeros. The browser has no Unicode normalisation,
    /// hence the table.
    /// </summary>
    public static string Plain(string identifier) => string.Concat(
        from sign in identifier.ToLowerInvariant()
        where char.IsLetterOrDigit(sign)
        let place = Accented.IndexOf(sign, StringComparison.Ordinal)
        select place < 0 ? sign : Bare[place]).TrimStart('0');

    /// <summary>
    /// The variant with the least hash, so that refusing one more moves only the students who had it.
    /// </summary>
    public int VariantOf(string identifier) => Variants.MinBy(variant => Hash($"{variant}/{Plain(identifier)}"));

    public long SeedOf(int variant) => Hash($"{variant}");

    public override string ToString() => $"{Exercise}/{Key}/{Stamp}/{Sound:x16}";

    private long Hash(string text) =>
        BinaryPrimitives.ReadInt64LittleEndian(SHA256.HashData(Encoding.UTF8.GetBytes($"{Key}/{Exercise}/{text}")));
}
