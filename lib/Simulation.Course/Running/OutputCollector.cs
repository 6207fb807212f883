using System.Text;
using System.Text.Json.Nodes;

namespace Simulation.Course;

/// <summary>Turns the events of one cell into what an editor would show under it.</summary>
internal sealed class OutputCollector
{
    // The library bounds what a C# cell shows. Another language must not fill the memory before its time is up.
    private const long MaxKept = 50_000_000;

    private readonly List<(string? Id, Output Output)> outputs = [];
    private readonly StringBuilder printing = new();
    private long kept;
    private Output? value;
    private string? importError;

    public void Add(string type, JsonNode details)
    {
        // A cell is said to succeed even when a file that it imports does not compile.
        importError ??= type == "ErrorProduced" ? (string?)details["message"] : null;
        if (details["formattedValues"] is not JsonArray forms)
        {
            return;
        }

        var output = new Output(forms.DistinctBy(form => (string?)form?["mimeType"])
            .ToDictionary(form => (string)form!["mimeType"]!, form => (string?)form!["value"] ?? ""));
        string? id = (string?)details["valueId"];
        switch (type)
        {
            case "StandardOutputValueProduced" or "StandardErrorValueProduced" when kept < MaxKept:
                printing.Append(output[Output.Text]);
                break;
            case "DisplayedValueUpdated" when outputs.FindIndex(shown => shown.Id == id) is >= 0 and var index:
                outputs[index] = (id, output);
                break;
            case "ReturnValueProduced":
                Show(id, value = output);
                break;
            case "DisplayedValueProduced" or "DisplayedValueUpdated" when kept < MaxKept:
                Show(id, output);
                break;
        }

        kept += type == "DisplayedValueUpdated" ? 0 : output.Forms.Values.Sum(form => form.Length + 100L);
    }

    public CellResult Finish(string? error, TimeSpan duration)
    {
        EndPrinting();
        return new CellResult([.. outputs.Select(shown => shown.Output)], value, error ?? importError, duration);
    }

    private void Show(string? id, Output output)
    {
        EndPrinting();
        outputs.Add((id, output));
    }

    private void EndPrinting()
    {
        if (printing.Length > 0)
        {
            outputs.Add((null, new Output(new Dictionary<string, string> { [Output.Text] = printing.ToString() })));
            printing.Clear();
        }
    }
}
