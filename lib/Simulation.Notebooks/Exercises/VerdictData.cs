using System.Text.Json.Nodes;

namespace Simulation.Notebooks.Exercises;

/// <summary>A verdict as a host hands it to `grade` and to the site. The command line compiles this file too.</summary>
/// <param name="Status">"todo", "wrong" or "right".</param>
/// <param name="Message">What was seen, then the lead, as plain text.</param>
/// <param name="Mistake">The part of the message that names the mistake, if any.</param>
/// <param name="IsJudged">False if nothing was tried, because the answer's cell failed or is out of date.</param>
internal sealed record VerdictData(string Status, string Message, string? Mistake, bool IsJudged)
{
    public const string MimeType = "application/vnd.simulation.verdict+json";

    public static VerdictData Parse(string json)
    {
        JsonNode data = JsonNode.Parse(json)!;
        return new((string)data["status"]!, (string)data["message"]!, (string?)data["mistake"], (bool)data["judged"]!);
    }

    public string ToJson() =>
        new JsonObject { ["status"] = Status, ["message"] = Message, ["mistake"] = Mistake, ["judged"] = IsJudged }.ToJsonString();
}
