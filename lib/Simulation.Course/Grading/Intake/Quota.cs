namespace Simulation.Course;

/// <summary>The limits on what is unpacked. They count the bytes that come out, since an archive's own figures may be false.</summary>
internal sealed record Limits
{
    public const long Megabyte = 1_000_000;

    public long Notebook { get; init; } = 50 * Megabyte;

    /// <summary>All that is unpacked for one student.</summary>
    public long Student { get; init; } = 500 * Megabyte;

    public long Total { get; init; } = 20_000 * Megabyte;

    public int FilesOfStudent { get; init; } = 10_000;

    public int Files { get; init; } = 200_000;

    /// <summary>Archives within one another, not counting Moodle's own.</summary>
    public int Archives { get; init; } = 3;

    /// <summary>On the disk, where it bounds a loop of symbolic links.</summary>
    public int Folders { get; init; } = 12;
}

/// <summary>One student has gone past a limit. The others are still graded.</summary>
internal sealed class QuotaException(string reason) : Exception(reason);

/// <summary>Counts what has been read against the <see cref="Limits"/>, for each student and in all.</summary>
internal sealed class Quota(Limits limits)
{
    private const string Cure = "Répartissez les copies en plusieurs lots.";

    private readonly Dictionary<string, (int Files, long Bytes)> spent = [];
    private int files;
    private long bytes;

    public void Spend(string owner, int moreFiles, long moreBytes)
    {
        (files, bytes) = (files + moreFiles, bytes + moreBytes);
        if (files > limits.Files || bytes > limits.Total)
        {
            throw new CourseException(files > limits.Files
                ? $"Il y a plus de {limits.Files} fichiers. {Cure}"
                : $"Les copies font plus de {Size(limits.Total)} une fois décompressées. {Cure}");
        }

        (int Files, long Bytes) own = spent.GetValueOrDefault(owner);
        own = spent[owner] = (own.Files + moreFiles, own.Bytes + moreBytes);
        if (own.Files > limits.FilesOfStudent || own.Bytes > limits.Student)
        {
            throw new QuotaException(own.Files > limits.FilesOfStudent
                ? $"Ce rendu contient plus de {limits.FilesOfStudent} fichiers : la suite n'a pas été lue."
                : $"Ce rendu fait plus de {Size(limits.Student)} une fois décompressé : la suite n'a pas été lue.");
        }
    }

    /// <summary>The head that was read already, then the rest of the stream.</summary>
    public MemoryStream Load(string owner, ReadOnlySpan<byte> head, Stream rest, long limit)
    {
        var whole = new MemoryStream();
        whole.Write(head);
        byte[] block = new byte[1 << 16];
        for (int read; (read = rest.Read(block)) > 0;)
        {
            Spend(owner, 0, read);
            whole.Write(block, 0, read);
            if (whole.Length > limit)
            {
                throw new NotSupportedException($"il fait plus de {Size(limit)}");
            }
        }

        whole.Position = 0;
        return whole;
    }

    private static string Size(long bytes) => $"{bytes / Limits.Megabyte} Mo";
}
