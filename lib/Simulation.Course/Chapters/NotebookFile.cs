using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Simulation.Course;

/// <summary>An .ipynb file as JSON. The kernel's own writer cannot produce the form that an editor opens unmodified.</summary>
internal static partial class NotebookFile
{
    private const string Metadata = """
        {"kernelspec":{"display_name":".NET (C#)","language":"C#","name":".net-csharp"},
         "language_info":{"name":"polyglot-notebook"},
         "polyglot_notebook":{"kernelInfo":{"defaultKernelName":"csharp","items":[{"aliases":[],"name":"csharp"}]}}}
        """;

    private static readonly JsonSerializerOptions Layout = new()
    {
        WriteIndented = true,
        IndentSize = 1,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>The notebook with no output and the course's metadata. Sources and attachments are kept as they are.</summary>
    /// <exception cref="CourseException">The file is not a notebook.</exception>
    public static JsonObject ReadClean(string path, Stream? content = null) => Read(path, content).Clean;

    public static bool IsClean(string path)
    {
        (JsonNode saved, JsonObject clean) = Read(path);

        // Jupyter refuses a byte-order mark.
        return JsonNode.DeepEquals(saved, clean) && File.ReadAllBytes(path)[0] == '{';
    }

    public static string SourceOf(JsonNode cell) => cell["source"] switch
    {
        JsonArray lines => string.Concat(lines.Select(line => line?.GetValue<string>())),
        var text => text?.GetValue<string>() ?? "",
    };

    /// <summary>Says where git left both versions of a text, if it did.</summary>
    public static string? Conflict(string text) => ConflictMark().Match(text) is { Success: true } mark
        ? "un conflit de fusion de git a laissé ses marques (<<<<<<<) à la ligne "
            + $"{1 + text.AsSpan(0, mark.Index).Count('\n')} ; gardez l'une des deux versions"
        : null;

    public static JsonArray Lines(string source) => [.. Line().Matches(source).Select(line => (JsonNode)line.Value)];

    /// <summary>Laid out as VS Code and Jupyter do it, which escape neither no-break spaces nor emoji.</summary>
    public static byte[] ToBytes(JsonObject notebook) => Encoding.UTF8.GetBytes(
        Escape().Replace(
            notebook.ToJsonString(Layout),
            escape => escape.Groups[1].Success && Convert.ToInt32(escape.Groups[1].Value, 16) is >= 0xA0 and var code
                ? $"{(char)code}"
                : escape.Value)
        + "\n");

    private static (JsonNode Saved, JsonObject Clean) Read(string path, Stream? content = null)
    {
        string reason, text = "";
        try
        {
            // Follows a byte-order mark; without one, anything but UTF-8 is an error and not a guess.
            using var reader = new StreamReader(content ?? File.OpenRead(path), new UTF8Encoding(false, throwOnInvalidBytes: true));
            text = reader.ReadToEnd();
            JsonNode? saved = string.IsNullOrWhiteSpace(text) ? null : JsonNode.Parse(text, documentOptions: new() { MaxDepth = 256 });
            if (saved is JsonObject notebook && notebook["cells"] is JsonArray cells)
            {
                return (saved, new JsonObject
                {
                    ["cells"] = new JsonArray([.. cells.Select(cell => CleanCell(cell ?? throw new InvalidOperationException()))]),
                    ["metadata"] = JsonNode.Parse(Metadata),
                    ["nbformat"] = 4,
                    ["nbformat_minor"] = 4,
                });
            }

            reason = saved switch
            {
                null => "le fichier est vide",
                JsonObject old when old.ContainsKey("worksheets") =>
                    "il est dans l'ancien format nbformat 3 ; ouvrez-le dans Jupyter, puis enregistrez-le",
                _ => "il n'a pas de liste de cellules",
            };
        }
        catch (DecoderFallbackException)
        {
            reason = "ce n'est pas du texte en UTF-8";
        }
        catch (JsonException e)
        {
            reason = Conflict(text) ?? $"son JSON est invalide ou coupé à la ligne {e.LineNumber + 1}";
        }
        catch (Exception e) when (e is InvalidOperationException or ArgumentException)
        {
            reason = "une de ses cellules est mal formée";
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            reason = e.Message.TrimEnd('.');
        }

        throw new CourseException($"{Path.GetFileName(path)} n'est pas un notebook lisible : {reason}.");
    }

    private static JsonObject CleanCell(JsonNode cell)
    {
        string type = cell["cell_type"]?.GetValue<string>() is ("code" or "markdown" or "raw") and var known
            ? known
            : throw new InvalidOperationException();
        JsonArray source = Lines(SourceOf(cell));
        if (type != "code")
        {
            var text = new JsonObject { ["cell_type"] = type, ["metadata"] = new JsonObject(), ["source"] = source };
            if (cell["attachments"] is JsonObject { Count: > 0 } attachments)
            {
                text.Insert(0, "attachments", attachments.DeepClone());
            }

            return text;
        }

        // The one piece of metadata that changes what a cell means.
        JsonNode? language = cell["metadata"]?["polyglot_notebook"]?["kernelName"] ?? cell["metadata"]?["dotnet_interactive"]?["language"];
        return new JsonObject
        {
            ["cell_type"] = type,
            ["execution_count"] = null,
            ["metadata"] = new JsonObject
            {
                ["language_info"] = new JsonObject { ["name"] = "polyglot-notebook" },
                ["polyglot_notebook"] = new JsonObject { ["kernelName"] = language?.GetValue<string>() ?? "csharp" },
            },
            ["outputs"] = new JsonArray(),
            ["source"] = source,
        };
    }

    [GeneratedRegex("^(<{7}|>{7}) ", RegexOptions.Multiline)]
    private static partial Regex ConflictMark();

    [GeneratedRegex(@"[^\n]*\n|[^\n]+")]
    private static partial Regex Line();

    [GeneratedRegex(@"\\(?:u([0-9A-F]{4})|.)")]
    private static partial Regex Escape();
}
