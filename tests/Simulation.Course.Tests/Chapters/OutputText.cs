using System.Net;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Simulation.Course.Tests;

/// <summary>What a reader can read under a cell, on one line.</summary>
internal static partial class OutputText
{
    /// <summary>Tags count as spaces. A chart gives its titles, legends and labels.</summary>
    public static string Of(CellResult result) => Fold(string.Join(' ', result.Outputs.Select(Of)));

    /// <summary>Any run of spaces, no-break ones included, becomes one space.</summary>
    public static string Fold(string text) => Spaces().Replace(text, " ").Trim();

    private static string Of(Output output) =>
        output[Output.Figure] is { } figure ? string.Join(" | ", Labels(JsonNode.Parse(figure), shown: false).Distinct().Select(Strip))
        : output[Output.Html] is { } html ? Strip(html)
        : output.Forms.Values.FirstOrDefault("");

    private static string Strip(string html) => WebUtility.HtmlDecode(Tag().Replace(html, " "));

    private static IEnumerable<string> Labels(JsonNode? node, bool shown) => node switch
    {
        JsonObject members => members.SelectMany(member => Labels(member.Value, member.Key.Split('.')[^1] is "text" or "name" or "label")),
        JsonArray items => items.SelectMany(item => Labels(item, shown)),
        JsonValue value when shown && value.GetValueKind() == JsonValueKind.String => [value.GetValue<string>()],
        _ => [],
    };

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    [GeneratedRegex(@"<(style|script)\b.*?</\1>|</?[a-zA-Z][^>]*>", RegexOptions.Singleline)]
    private static partial Regex Tag();
}
