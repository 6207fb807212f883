using System.Formats.Tar;
using System.IO.Compression;
using System.Text;

namespace Simulation.Course;

/// <summary>A file that can be opened once or, if <paramref name="Open"/> is null, a folder.</summary>
internal sealed record Entry(string Path, Func<Stream>? Open);

/// <summary>Lists a zip or a tar archive, known by its first bytes and not by its name.</summary>
internal static class Archive
{
    private const string FrenchLetters = "àâçéèêëîïôùûüÿœÀÂÇÉÈÊËÎÏÔÙÛÜŒ’";

    // A zip made on Windows names its files in the console's code page or, more rarely, in that of the desktop.
    private static readonly Encoding[] CodePages =
        [CodePagesEncodingProvider.Instance.GetEncoding(850)!, CodePagesEncodingProvider.Instance.GetEncoding(1252)!];

    public static bool IsZip(ReadOnlySpan<byte> head) => head is [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..];

    public static bool IsGzip(ReadOnlySpan<byte> head) => head is [0x1F, 0x8B, 8, ..];

    public static bool IsTar(ReadOnlySpan<byte> head) => head.Length > 262 && head[257..].StartsWith("ustar"u8);

    public static string? OtherKind(ReadOnlySpan<byte> head) =>
        head.StartsWith("Rar!"u8) ? "RAR" : head is [(byte)'7', (byte)'z', 0xBC, 0xAF, ..] ? "7z" : null;

    /// <summary>Null for the document of an office suite, which is a zip too.</summary>
    public static IReadOnlyList<Entry>? OfZip(Stream seekable)
    {
        IReadOnlyList<ZipArchiveEntry> Read(Encoding names) => new ZipArchive(seekable, ZipArchiveMode.Read, leaveOpen: true, names).Entries;
        IReadOnlyList<ZipArchiveEntry> entries = Read(Encoding.UTF8);
        if (entries.Any(entry => entry.FullName is "[Content_Types].xml" or "mimetype"))
        {
            return null;
        }

        // Many tools write UTF-8 without setting the flag that says so. What is not valid UTF-8 is in a code page.
        bool IsLegacy(ZipArchiveEntry entry) => entry.FullName.Contains('\uFFFD', StringComparison.Ordinal);
        IReadOnlyList<ZipArchiveEntry> legacy = !entries.Any(IsLegacy) ? entries : CodePages.Select(Read)
            .MaxBy(read => read.Where((_, i) => IsLegacy(entries[i])).Sum(entry => entry.FullName.Count(FrenchLetters.Contains)))!;
        return
        [
            .. entries.Select((entry, i) => new Entry(
                (IsLegacy(entry) ? legacy[i] : entry).FullName,
                entry.FullName is [.., '/' or '\\'] ? null
                : entry.IsEncrypted ? () => throw new NotSupportedException("il est protégé par un mot de passe")
                : entry.Open)),
        ];
    }

    /// <summary>Links are left out.</summary>
    public static IEnumerable<Entry> OfTar(Stream seekable)
    {
        using var reader = new TarReader(seekable, leaveOpen: true);
        while (reader.GetNextEntry() is { } entry)
        {
            if (entry.EntryType is TarEntryType.RegularFile or TarEntryType.V7RegularFile or TarEntryType.Directory)
            {
                yield return new Entry(entry.Name, entry.EntryType == TarEntryType.Directory ? null : () => entry.DataStream ?? Stream.Null);
            }
        }
    }
}
