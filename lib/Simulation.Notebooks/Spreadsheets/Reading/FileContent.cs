using System.IO.Compression;
using System.Text;
using System.Text.Unicode;

namespace Simulation.Notebooks.Spreadsheets;

/// <summary>Loads a file and tells what it is from its bytes, whatever its extension says.</summary>
internal static class FileContent
{
    public const int MaxBytes = 100_000_000;

    public const string SaveAs = "Dans le tableur, enregistrez-le au format .xlsx ou .csv.";

    /// <summary>The file that a path names, whether or not it exists.</summary>
    public static FileInfo Locate(string path)
    {
        string? fault = string.IsNullOrWhiteSpace(path) ? "est vide"
            : path.Any(char.IsControl) ? @"contient un caractère de contrôle, comme \t ou \n (séparez les dossiers par /)"
            : Directory.Exists(path) ? $"désigne le dossier « {path} »"
            : null;
        return fault is null
            ? new FileInfo(path)
            : throw new ParameterException(nameof(path), $"Le paramètre « path » {fault} : il doit nommer un fichier.");
    }

    public static byte[] Load(ReadRequest request)
    {
        FileInfo file = Locate(request.Path);
        if (!file.Exists)
        {
            throw request.Bad("path", $"il est introuvable. Il a été cherché ici : {file.FullName}");
        }

        try
        {
            // A pipe or a device has no length either, and opening one could wait for ever.
            if ((file.ResolveLinkTarget(returnFinalTarget: true) as FileInfo ?? file).Length == 0)
            {
                throw request.Fault("il est vide. Enregistrez-le de nouveau.");
            }

            // Excel keeps its file open for writing: any stricter sharing would be refused on Windows.
            using var stream = new FileStream(file.FullName, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            if (stream.Length > MaxBytes)
            {
                throw request.Fault($"il dépasse la limite de {MaxBytes / 1_000_000} Mo. Enregistrez à part la colonne utile.");
            }

            byte[] content = new byte[stream.Length];
            stream.ReadExactly(content);
            return content is [0x1F, 0x8B, ..] ? Gunzip(content, request) : content;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw request.Fault("il ne peut pas être lu. Fermez le programme qui l'utilise, ou vérifiez vos droits de lecture.", error);
        }
    }

    public static bool IsZip(byte[] content) => content is [(byte)'P', (byte)'K', 3 or 5, 4 or 6, ..];

    /// <summary>A zip, the compound file of an .xls, or the bare records of Excel 2 to 4.</summary>
    public static bool IsBook(byte[] content) => IsZip(content) || content is [0xD0, 0xCF, 0x11, 0xE0, ..] or [0x09, 0 or 2 or 4, 4 or 6, 0, ..];

    /// <summary>What comes out of an archive is held to the limit of a file.</summary>
    public static byte[] Inflate(Stream stream, ReadRequest request, int margin = 0)
    {
        using var content = new MemoryStream();
        byte[] block = new byte[1 << 16];
        for (int read; (read = stream.Read(block)) > 0;)
        {
            Work.ThrowIfStopped();
            content.Write(block, 0, read);
            if (content.Length > MaxBytes + margin)
            {
                throw request.Fault($"décompressé, il dépasse la limite de {MaxBytes / 1_000_000} Mo. Enregistrez à part la colonne utile.");
            }
        }

        return content.ToArray();
    }

    /// <summary>The text, with \n for every kind of line end.</summary>
    public static string Decode(byte[] content, ReadRequest request)
    {
        // Some DOS tools end a file with Ctrl-Z.
        string text = EncodingOf(content).GetString(content).TrimStart('\uFEFF').TrimEnd('\u001A', '\0').ReplaceLineEndings("\n");
        if (text.AsSpan().ContainsAnyInRange('\0', '\b') || text.AsSpan().ContainsAnyInRange('\u000E', '\u001A'))
        {
            throw request.Fault($"il contient des données binaires : ce n'est ni du texte ni un classeur. {SaveAs}");
        }

        string[] documents = ["%PDF", @"{\rtf", "<?xml", "<!doctype", "<html", "<table"];
        return documents.Any(start => text.AsSpan().TrimStart().StartsWith(start, StringComparison.OrdinalIgnoreCase))
            ? throw request.Fault($"c'est un document PDF, RTF, HTML ou XML, et non du texte brut. {SaveAs}")
            : text;
    }

    /// <summary>.NET reads a download that was cut short as if it ended there. So one more member is appended, and must come out too.</summary>
    private static byte[] Gunzip(byte[] content, ReadRequest request)
    {
        const string Damaged = "cette archive .gz est endommagée ou incomplète. Téléchargez-la de nouveau.";
        ReadOnlySpan<byte> mark = "\0end of the archive"u8;
        using var marked = new MemoryStream();
        marked.Write(content);
        using (var member = new GZipStream(marked, CompressionLevel.Fastest, leaveOpen: true))
        {
            member.Write(mark);
        }

        try
        {
            marked.Position = 0;
            using var stream = new GZipStream(marked, CompressionMode.Decompress);
            byte[] inflated = Inflate(stream, request, mark.Length);
            return inflated.AsSpan().EndsWith(mark) ? inflated[..^mark.Length] : throw request.Fault(Damaged);
        }
        catch (InvalidDataException error)
        {
            throw request.Fault(Damaged, error);
        }
    }

    private static Encoding EncodingOf(byte[] content)
    {
        // Without a byte-order mark, UTF-16 shows in the zero half of each digit.
        bool MostlyZero(int parity) => 4 * content.Take(400).Where((b, i) => i % 2 == parity && b == 0).Count() > Math.Min(content.Length, 400);

        return content switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
            _ when MostlyZero(1) => Encoding.Unicode,
            _ when MostlyZero(0) => Encoding.BigEndianUnicode,
            _ when Utf8.IsValid(content) => Encoding.UTF8,
            _ => CodePage.Of(content),
        };
    }
}
