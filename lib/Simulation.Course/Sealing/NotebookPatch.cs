using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Simulation.Course;

/// <summary>
/// Changes the text of some cells, and no other byte of the file: outputs, metadata and layout stay the editor's.
/// </summary>
internal static class NotebookPatch
{
    private static readonly JsonSerializerOptions Plain =
        new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <param name="file">A notebook, in UTF-8.</param>
    /// <param name="sources">By the number of the cell.</param>
    public static byte[] Apply(byte[] file, IReadOnlyDictionary<int, string> sources)
    {
        int mark = file.AsSpan().StartsWith(Encoding.UTF8.Preamble) ? Encoding.UTF8.Preamble.Length : 0;
        var reader = new Utf8JsonReader(file.AsSpan(mark), new JsonReaderOptions { MaxDepth = 256 });
        List<byte> patched = [];
        (int copied, int cell, bool isInCells) = (0, 0, false);
        while (reader.Read())
        {
            bool isName = reader.TokenType == JsonTokenType.PropertyName;
            isInCells = isName && reader.CurrentDepth == 1 ? reader.ValueTextEquals("cells") : isInCells;
            cell += isInCells && reader is { TokenType: JsonTokenType.StartObject, CurrentDepth: 2 } ? 1 : 0;
            if (isInCells && isName && reader.CurrentDepth == 3 && reader.ValueTextEquals("source")
                && sources.TryGetValue(cell, out string? source))
            {
                reader.Read();
                int start = mark + (int)reader.TokenStartIndex;
                reader.Skip();
                patched.AddRange(file[copied..start]);
                copied = mark + (int)reader.BytesConsumed;
                patched.AddRange(Encoding.UTF8.GetBytes(Like(Encoding.UTF8.GetString(file[start..copied]), source)));
            }
        }

        return [.. patched, .. file[copied..]];
    }

    /// <summary>One string, or an array of lines laid out as the old one was.</summary>
    private static string Like(string old, string source)
    {
        (string opening, string closing) = (old[..old.IndexOf('"')], old[(old.LastIndexOf('"') + 1)..]);
        IEnumerable<string> lines = opening == "" ? [source] : NotebookFile.Lines(source).GetValues<string>();
        return opening + string.Join(
            $",{opening.TrimStart('[')}", lines.Select(line => JsonSerializer.Serialize(line, Plain))) + closing;
    }
}
