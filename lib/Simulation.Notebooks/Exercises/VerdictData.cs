using System.Text.Json.Nodes;

namespace Simulation.Notebooks.Exercises;

/// <summary>A verdict as a host hands it to `grade` and to the site. The command line compiles this file too.</summary>
/// <param name="Status">"todo", "wrong" or "right", or "form" if only the answer's form was tried.</param>
/// <param name="Message">What was seen, then the lead, as plain text.</param>
/// <param name="Mistake">The part of the message that names the mistake, if any.</param>
/// <param name="IsJudged">False if nothing was tried, because the answer's cell failed or is out of date.</param>
internal sealed record VerdictData(string Status, string Message, string? Mistake, bool IsJudged)
{
    public const string MimeType = "application/vnd.simulation.verdict+json";

    /// <summary>Empty unless the parts of the exercise are judged separately.</summary>
    public IReadOnlyList<VerdictData> Parts { get; init; } = [];

    public static VerdictData Parse(string json) => Read(JsonNode.Parse(json)!);

    public string ToJson() => ToNode().ToJsonString();

    private static VerdictData Read(JsonNode data) =>
        new((string)data["status"]!, (string)data["message"]!, (string?)data["mistake"], (bool)data["judged"]!)
        {
            Parts = [.. data["parts"]?.AsArray().Select(part => Read(part!)) ?? []],
        };

    private JsonObject ToNode() => new()
    {
        ["status"] = Status,
        ["message"] = Message,
        ["mistake"] = Mistake,
        ["judged"] = IsJudged,
        ["parts"] = new JsonArray([.. Parts.Select(part => part.ToNode())]),
    };
}
