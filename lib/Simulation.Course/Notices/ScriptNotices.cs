using System.Buffers.Binary;
using System.Reflection;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Simulation.Course;

/// <summary>The notices of scripts and fonts, from what each says of itself.</summary>
internal static partial class ScriptNotices
{
    private const int CopyrightName = 0;
    private const int LicenceName = 13;

    /// <summary>plotly.js comes inside Plotly.NET.dll, with no package of its own but a banner.</summary>
    public static Notice Plotly()
    {
        var plotly = Assembly.Load("Plotly.NET");
        using var script =
            new StreamReader(
                plotly.GetManifestResourceStream(
                    plotly.GetManifestResourceNames().Single(name => name.EndsWith(".min.js", StringComparison.Ordinal)))!);
        GroupCollection banner = Banner().Match(script.ReadToEnd()).Groups;
        return new Notice(banner["name"].Value, banner["licence"].Value, banner["holder"].Value, Address: null);
    }

    public static Notice OfNpmPackage(string folder)
    {
        JsonNode package = JsonNode.Parse(File.ReadAllText(Path.Combine(folder, "package.json")))!;
        return new Notice(
            $"{package["name"]} {package["version"]}",
            package["license"]?.ToString() ?? "non déclarée par le paquet",
            (package["author"] is JsonObject author ? author["name"] : package["author"])?.ToString(),
            package["homepage"]?.ToString(),
            Notice.TermsIn(folder));
    }

    /// <summary>A font may have another licence than its package: it is in the table of names of its TrueType file.</summary>
    public static Notice OfFont(string name, string trueType)
    {
        byte[] font = File.ReadAllBytes(trueType);
        int Word(int at) => BinaryPrimitives.ReadUInt16BigEndian(font.AsSpan(at));
        int entry = Enumerable.Range(0, Word(4)).Select(i => 12 + (16 * i)).First(at => font.AsSpan(at).StartsWith("name"u8));
        int table = BinaryPrimitives.ReadInt32BigEndian(font.AsSpan(entry + 8));

        // Platform 3 writes its names in UTF-16.
        string? Text(int id) => Enumerable.Range(0, Word(table + 2)).Select(i => table + 6 + (12 * i)).Where(at => Word(at) == 3 && Word(at + 6) == id)
            .Select(at => Encoding.BigEndianUnicode.GetString(font, table + Word(table + 4) + Word(at + 10), Word(at + 8))).FirstOrDefault();
        return new Notice(name, "celle dont le texte suit", Text(CopyrightName), Address: null, Text(LicenceName));
    }

    [GeneratedRegex(@"\* (?<name>plotly\.js v[\d.]+)\s+\* (?<holder>Copyright[^\r\n]*)[^/]*Licensed under the (?<licence>\w+) license")]
    private static partial Regex Banner();
}
