using System.Buffers.Text;
using System.Text.Json.Nodes;

namespace Simulation.Course;

/// <summary>A file of a student's. <paramref name="Link"/> is null if it was not kept.</summary>
internal sealed record HandedFile(string Owner, string Name, string? Link)
{
    public bool IsPicture => HandedFiles.Pictures.Contains(Path.GetExtension(Link));
}

/// <summary>
/// Copies into a folder the files that may hold a written answer. They are named by a number, and only an extension
/// that runs nothing is kept: a web page is saved as text.
/// </summary>
internal sealed class HandedFiles(string folder)
{
    public static readonly string[] Pictures = [".png", ".jpg", ".jpeg", ".gif", ".webp"];

    private const int MaxOfStudent = 20;

    private static readonly string[] Documents = [".pdf", ".docx", ".odt", ".heic", .. Pictures];
    private static readonly string[] Texts = [".txt", ".md", ".tex", ".html", ".htm"];

    // What a student hands back with a whole hand-out.
    private static readonly string[] Ours = ["README.md", "memo.md", Notice.FileName];

    private readonly List<HandedFile> files = [];

    public IEnumerable<HandedFile> Of(string owner) => files.Where(file => file.Owner == owner);

    public void Add(Place place, Func<MemoryStream> load)
    {
        string extension = Path.GetExtension(place.Name).ToLowerInvariant();
        if (Ours.Contains(place.Name) || place.Parts.SkipLast(1).Any(part => part is "lib" or "donnees"))
        {
            return;
        }

        // It is listed even if reading it fails.
        files.Add(new(place.Owner, place.Name, null));
        if (Documents.Concat(Texts).Contains(extension)
            && Of(place.Owner).Count(file => file.Link is not null) < MaxOfStudent)
        {
            string link = $"fichiers/{files.Count}{(Texts.Contains(extension) ? ".txt" : extension)}";
            Directory.CreateDirectory(Path.Combine(folder, "fichiers"));
            File.WriteAllBytes(Path.Combine(folder, link), load().ToArray());
            files[^1] = files[^1] with { Link = link };
        }
    }

    /// <summary>An editor keeps in the notebook a picture that is pasted in a text.</summary>
    public void AddPictures(Place place, byte[] notebook)
    {
        IEnumerable<(string Name, string Content)> pictures =
            from cell in NotebookFile.ReadClean(place.Name, new MemoryStream(notebook))["cells"]!.AsArray()
            from attachment in cell!["attachments"]?.AsObject() ?? []
            from form in attachment.Value as JsonObject ?? []
            let content = form.Value is JsonArray lines
                ? string.Concat(lines.Select(line => $"{line}"))
                : $"{form.Value}"
            where Base64.IsValid(content)
            select (attachment.Key, content);
        foreach ((string name, string content) in pictures)
        {
            Add(place with { Parts = [.. place.Parts, name] }, () =>
                new MemoryStream(Convert.FromBase64String(content)));
        }
    }
}
