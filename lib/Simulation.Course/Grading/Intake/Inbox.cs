using System.IO.Compression;
using System.Text;

namespace Simulation.Course;

/// <summary>Finds the notebooks in a folder or an archive, and whose they are. Whoever handed in something gets a row.</summary>
internal sealed class Inbox(Limits limits, HandedFiles? kept, CancellationToken stop)
{
    private const int HeadLength = 4096;

    // The cells of every copy are kept until the end, without their outputs. A chapter has a fiftieth of this.
    private const int MaxText = 3_000_000;

    private static readonly string[] NotebookKeys = ["cells", "kernelspec", "nbformat"];

    private readonly Quota quota = new(limits);
    private readonly Dictionary<string, Submission> students = [];
    private readonly List<Submission> loose = [];
    private readonly HashSet<string> closed = [];

    // Files and folders at the top that no row stands for yet, each with the first of its files.
    private readonly Dictionary<string, string?> unclaimed = [];

    public static IReadOnlyList<Submission> Read(string source, Limits limits, CancellationToken stop) =>
        Read(source, limits, kept: null, stop);

    /// <summary>
    /// <paramref name="kept"/> is given the files that are no notebooks, and the pictures pasted in those that are.
    /// </summary>
    public static IReadOnlyList<Submission> Read(string source, Limits limits, HandedFiles? kept,
        CancellationToken stop)
    {
        var inbox = new Inbox(limits, kept, stop);
        if (Directory.Exists(source))
        {
            inbox.ReadFolder(source, Place.Top, depth: 0);
        }
        else
        {
            inbox.ReadDownload(source);
        }

        return
        [
            .. inbox.students.Values.Concat(inbox.loose)
                .Concat(inbox.unclaimed.Where(top => top.Value is not null).Select(top => new Submission(top.Key) { Others = { top.Value! } }))
                .OrderBy(row => row.Name, StringComparer.InvariantCultureIgnoreCase).ThenBy(row => row.Moodle?.Id, StringComparer.Ordinal),
        ];
    }

    private static bool LooksLikeNotebook(string name, byte[] head)
    {
        using var reader = new StreamReader(new MemoryStream(head), Encoding.UTF8);
        string text = reader.ReadToEnd().TrimStart();
        return name.EndsWith(".ipynb", StringComparison.OrdinalIgnoreCase)
            || (text.StartsWith('{') && (name.Contains("ipynb", StringComparison.OrdinalIgnoreCase)
                || NotebookKeys.Any(key => text.Contains($"\"{key}\"", StringComparison.Ordinal))));
    }

    private static bool IsDamage(Exception e) =>
        e is InvalidDataException or EndOfStreamException or FormatException or OverflowException or ArgumentException or InvalidOperationException;

    private void ReadDownload(string file)
    {
        using FileStream stream = File.Exists(file) ? File.OpenRead(file) : throw new CourseException($"{file} n'est pas un dossier, ni un fichier zip.");
        IReadOnlyList<Entry> entries;
        try
        {
            entries = Archive.OfZip(stream) ?? throw new InvalidDataException();
        }
        catch (Exception e) when (IsDamage(e))
        {
            throw new CourseException($"{file} n'est pas un dossier, ni un fichier zip entier. S'il vient de Moodle, téléchargez-le de nouveau.");
        }

        // A folder of copies that was zipped is read as that folder.
        string[] tops =
        [
            .. entries.Where(entry => entry.Open is not null).Select(entry => Place.Top.Enter(entry.Path)).Where(place => !place.IsLitter)
                .Select(place => place is { Student: null, Parts: [var top, _, ..] } ? top : "").Distinct(),
        ];
        foreach (Entry entry in entries)
        {
            Place place = Place.Top.Enter(entry.Path);
            Take(tops is [not ""] && place is { Student: null } ? place with { Parts = [.. place.Parts.Skip(1)] } : place, entry.Open);
        }
    }

    private void ReadFolder(string folder, Place place, int depth)
    {
        foreach (FileSystemInfo found in new DirectoryInfo(folder).GetFileSystemInfos().OrderBy(found => found.Name, StringComparer.Ordinal))
        {
            Place inner = place.Enter(found.Name);
            if (inner.IsLitter || (inner.Student is null && Reports.IsOurs(found.Name)))
            {
                continue;
            }

            // Opening a pipe, which has no length, would wait for ever.
            Take(inner, found is FileInfo file ? () => file.Length == 0 ? Stream.Null : file.OpenRead() : null);
            if (found is DirectoryInfo)
            {
                Attempt(inner, () => ReadFolder(
                    found.FullName,
                    inner,
                    depth < limits.Folders ? depth + 1 : throw new NotSupportedException($"il est sous plus de {limits.Folders} dossiers")));
            }
        }
    }

    private void Take(Place place, Func<Stream>? open)
    {
        stop.ThrowIfCancellationRequested();
        if (place.Student is not null)
        {
            RowOf(place);
        }

        if (place is { IsLitter: true } or { Student: null, Parts: [] })
        {
            return;
        }

        Attempt(place, () =>
        {
            quota.Spend(place.Owner, 1, 0);
            if (open is not null)
            {
                using Stream stream = open();
                ReadFile(place, stream);
            }
        });
    }

    private void ReadFile(Place place, Stream stream)
    {
        byte[] head = new byte[HeadLength];
        head = head[..stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
        if (Archive.IsZip(head) || Archive.IsTar(head) || Archive.IsGzip(head))
        {
            if (place.Archives >= limits.Archives)
            {
                throw new NotSupportedException($"c'est une archive dans {limits.Archives} autres");
            }

            // A file on the disk may be Moodle's own zip, which is larger than any student's.
            Stream whole = stream is FileStream ? stream : quota.Load(place.Owner, head, stream, limits.Student);
            whole.Position = 0;
            ReadArchive(place with { Archives = place.Archives + 1 }, whole, head);
        }
        else if (LooksLikeNotebook(place.Name, head))
        {
            ReadNotebook(place, quota.Load(place.Owner, head, stream, limits.Notebook));
        }
        else
        {
            Pass(place, head.Length == 0 ? "le fichier est vide"
                : Archive.OtherKind(head) is { } kind ? $"c'est une archive {kind}, à décompresser ou à refaire en zip"
                : "il faut le fichier .ipynb lui-même");
            kept?.Add(place, () => quota.Load(place.Owner, head, stream, limits.Notebook));
        }
    }

    private void ReadArchive(Place place, Stream whole, byte[] head)
    {
        if (Archive.IsGzip(head))
        {
            using var inflated = new GZipStream(whole, CompressionMode.Decompress);
            ReadFile(place, inflated);
            return;
        }

        IEnumerable<Entry>? entries = Archive.IsZip(head) ? Archive.OfZip(whole) : Archive.OfTar(whole);
        Pass(place, entries is null ? "c'est un document de bureautique" : "cette archive n'en contient aucun");
        if (entries is null)
        {
            whole.Position = 0;
            kept?.Add(place, () => quota.Load(place.Owner, [], whole, limits.Notebook));
        }

        foreach (Entry entry in entries ?? [])
        {
            Place inner = place.Enter(entry.Path);
            if (inner.Student is not null && place.Student is null)
            {
                unclaimed[place.Owner] = null;
            }

            Take(inner, entry.Open);
        }
    }

    private void ReadNotebook(Place place, MemoryStream content)
    {
        Chapter notebook;
        try
        {
            notebook = Chapter.Load(place.Parts.Count > 0 ? place.Path : place.Name, content);
        }
        catch (CourseException unreadable)
        {
            RowOf(place).Faults.Add(unreadable.Message);
            return;
        }

        if (notebook.Cells.Sum(cell => cell.Source.Length + 100L) > MaxText)
        {
            throw new NotSupportedException($"ses cellules font plus de {MaxText / 1_000_000} millions de caractères");
        }

        RowOf(place).Notebooks.Add(notebook);
        kept?.AddPictures(place, content.ToArray());
    }

    /// <summary>Notes a file that is no notebook.</summary>
    private void Pass(Place place, string reason)
    {
        string sentence = $"{place.Name} n'est pas un notebook lisible : {reason}.";
        if (place.Student is not null)
        {
            RowOf(place).Others.Add(sentence);
        }
        else if (place.Parts is not ["donnees", _, ..])
        {
            unclaimed.TryAdd(place.Owner, sentence);
        }
    }

    /// <summary>What goes wrong with a file is its owner's concern, and nobody else's.</summary>
    private void Attempt(Place place, Action read)
    {
        try
        {
            if (!closed.Contains(place.Owner))
            {
                read();
            }
        }
        catch (QuotaException e)
        {
            closed.Add(place.Owner);
            RowOf(place).Faults.Add(e.Message);
        }
        catch (Exception e) when (IsDamage(e) || e is NotSupportedException or IOException or UnauthorizedAccessException)
        {
            RowOf(place).Faults.Add($"{place.Name} n'a pas pu être lu : {(IsDamage(e) ? "l'archive est abîmée ou coupée" : e.Message.TrimEnd('.'))}.");
        }
    }

    private Submission RowOf(Place place)
    {
        if (place.Student is { } student)
        {
            return students[student.Key] = students.GetValueOrDefault(student.Key)
                ?? new Submission(student.Shown, student) { Owner = place.Owner };
        }

        unclaimed[place.Owner] = null;
        loose.Add(new Submission(place.Path) { Owner = place.Owner });
        return loose[^1];
    }
}
