using System.Buffers;
using System.Collections;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using Newtonsoft.Json;
using Plotly.NET;
using Node = DynamicObj.DynamicObj;

namespace Simulation.Notebooks.Charts;

/// <summary>
/// Writes a tree of Plotly.NET objects as JSON that is safe inside a script element. Plain values are written here, because Newtonsoft, which
/// Plotly.NET uses, is slow to start; it still gets every value of another type, as found in a student's own chart.
/// </summary>
internal static class ChartJson
{
    /// <summary>A cell sends a figure twice, alone and inside a script, and the two together must stay under 500 KB.</summary>
    public const int MaxBytes = 235_000;

    private static readonly JsonWriterOptions Options = new() { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    public static string Figure(GenericChart chart) =>
        Of(new Node().With(("data", GenericChart.getTraces(chart)), ("layout", GenericChart.getLayout(chart))));

    public static int Size(GenericChart chart) => Encoding.UTF8.GetByteCount(Figure(chart));

    /// <summary>The chart made with this many details (points, steps), or with fewer if that is what it takes to be light enough.</summary>
    public static GenericChart Fitted(int details, Func<int, GenericChart> make)
    {
        GenericChart chart = make(details);
        while (details > 100 && Size(chart) > MaxBytes)
        {
            chart = make(details = details * 2 / 3);
        }

        return chart;
    }

    public static string Of(object? value)
    {
        ArrayBufferWriter<byte> buffer = new();
        using (Utf8JsonWriter writer = new(buffer, Options))
        {
            Write(writer, value);
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    private static void Write(Utf8JsonWriter writer, object? value)
    {
        switch (value)
        {
            case null: writer.WriteNullValue(); break;
            case string text: writer.WriteStringValue(text); break;
            case bool flag: writer.WriteBooleanValue(flag); break;
            case int whole: writer.WriteNumberValue(whole); break;
            case double number when double.IsFinite(number): writer.WriteNumberValue(number); break;
            case double: writer.WriteNullValue(); break;
            case Node node: WriteNode(writer, node); break;
            case IEnumerable items and (Array { Rank: 1 } or IEnumerable<Node>): WriteArray(writer, items); break;
            default: WriteOther(writer, value); break;
        }
    }

    private static void WriteNode(Utf8JsonWriter writer, Node node)
    {
        writer.WriteStartObject();
        if (node is Trace trace)
        {
            writer.WriteString("type", trace.type);
        }

        foreach ((string key, object value) in node.Properties)
        {
            writer.WritePropertyName(key);
            Write(writer, value);
        }

        writer.WriteEndObject();
    }

    private static void WriteArray(Utf8JsonWriter writer, IEnumerable items)
    {
        writer.WriteStartArray();
        foreach (object? item in items)
        {
            Write(writer, item);
        }

        writer.WriteEndArray();
    }

    private static void WriteOther(Utf8JsonWriter writer, object value) =>
        writer.WriteRawValue(JsonConvert.SerializeObject(value, new JsonSerializerSettings
        {
            ReferenceLoopHandling = ReferenceLoopHandling.Serialize,
            StringEscapeHandling = StringEscapeHandling.EscapeHtml,
        }));
}
