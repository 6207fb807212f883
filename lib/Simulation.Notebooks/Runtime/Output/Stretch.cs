using System.Text;

namespace Simulation.Notebooks.Runtime;

/// <summary>The last lines of a stretch of output, and the count of what came before them.</summary>
internal sealed class Stretch
{
    private const int MaxLines = 200;
    private const int MaxLength = 10_000;

    private readonly StringBuilder kept = new();
    private long lines;
    private long characters;
    private long views;

    public void Append(ReadOnlySpan<char> text)
    {
        if (text.Length > 2 * MaxLength)
        {
            OmitKept();
            Omit(text[..^(2 * MaxLength)]);
            text = text[^(2 * MaxLength)..];
        }

        if (kept.Append(text).Length > 4 * MaxLength)
        {
            Trim();
        }
    }

    /// <summary>Counts as left out all of the stretch before this one, and the view that came between them.</summary>
    public void Absorb(Stretch earlier)
    {
        earlier.OmitKept();
        lines += earlier.lines;
        characters += earlier.characters;
        views += earlier.views + 1;
    }

    public string Finish()
    {
        Trim();
        string[] counts = [.. Count(views, "affichage"), .. Count(lines, "ligne"), .. Count(characters, "caractère")];
        return counts.Length == 0 ? $"{kept}" : $"[Omis ici : {string.Join(", ", counts)}.]\n{kept}";
    }

    private static string[] Count(long n, string noun) =>
        n == 0 ? [] : [$"{French.Count(n)} {noun}{(n > 1 ? "s" : "")}"];

    /// <summary>What stays starts with a whole line, unless the last one is itself too long.</summary>
    private void Trim()
    {
        string text = kept.ToString();
        int start = text.Length;
        for (int line = 0; line < MaxLines && start > 0; line++)
        {
            int previous = text.AsSpan(0, start - 1).LastIndexOf('\n') + 1;
            if (text.Length - previous > MaxLength)
            {
                start = line > 0 ? start : text.Length - MaxLength;
                break;
            }

            start = previous;
        }

        start += start < text.Length && char.IsLowSurrogate(text[start]) ? 1 : 0;
        Omit(text.AsSpan(0, start));
        kept.Remove(0, start);
    }

    private void OmitKept()
    {
        Omit(kept.ToString());
        kept.Clear();
    }

    private void Omit(ReadOnlySpan<char> text) =>
        (lines, characters) = (lines + text.Count('\n'), characters + text.Length);
}
