using System.Text;
using System.Text.Json.Nodes;
using Plotly.NET;
using Simulation.Notebooks.Charts;

namespace Simulation.Tests.Charts;

/// <summary>A chart as a browser receives it.</summary>
internal sealed class Drawn(GenericChart chart)
{
    private JsonNode? root;

    public string Json { get; } = Rendering.FigureJson(chart);

    public int Bytes => Encoding.UTF8.GetByteCount(Json);

    public JsonNode Root => root ??= JsonNode.Parse(Json)!;

    public JsonNode Layout => Root["layout"]!;

    public JsonNode[] Traces => [.. Root["data"]!.AsArray().OfType<JsonNode>()];

    public JsonArray Steps => Layout["sliders"]![0]!["steps"]!.AsArray();

    /// <summary>The remarks under the chart, with plain spaces.</summary>
    public string Note => ((string?)Layout["annotations"]?[0]?["text"] ?? "").Replace('\u202F', ' ');

    public static double[] Numbers(JsonNode? array) => [.. array!.AsArray().Select(item => (double?)item ?? double.NaN)];

    public double[] Range(string axis) => Numbers(Layout[axis]!["range"]);

    public (double X, double Y)[] Points(int trace) => [.. Numbers(Traces[trace]["x"]).Zip(Numbers(Traces[trace]["y"]))];

    public (double X, double Y)[] Points(string name) => Points(Array.FindIndex(Traces, trace => (string?)trace["name"] == name));

    /// <summary>Applies a step of the slider as Plotly.update does.</summary>
    public Drawn Slide(int step)
    {
        JsonNode args = Steps[step]!["args"]!;
        foreach ((string path, JsonNode? values) in args[0]!.AsObject())
        {
            foreach ((int i, double slot) in Numbers(args[2]).Index())
            {
                Set(Traces[(int)slot], path, values is JsonArray ? values[i] : values);
            }
        }

        foreach ((string path, JsonNode? value) in args[1]!.AsObject())
        {
            Set(Layout, path, value);
        }

        return this;
    }

    private static void Set(JsonNode node, string path, JsonNode? value)
    {
        string[] keys = path.Split(['.', '[', ']'], StringSplitOptions.RemoveEmptyEntries);
        foreach (string key in keys[..^1])
        {
            node = int.TryParse(key, out int index) ? node[index]! : node[key] ??= new JsonObject();
        }

        node[keys[^1]] = value?.DeepClone();
    }
}
