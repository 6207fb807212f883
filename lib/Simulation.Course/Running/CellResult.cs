using Simulation.Notebooks.Exercises;

namespace Simulation.Course;

/// <summary>One thing that a cell showed, in each of the MIME types that the kernel sent.</summary>
internal sealed record Output(IReadOnlyDictionary<string, string> Forms)
{
    public const string Text = "text/plain";
    public const string Html = "text/html";
    public const string Figure = "application/vnd.plotly.v1+json";

    public bool IsChart => Forms.ContainsKey(Figure);

    public string? this[string mimeType] => Forms.GetValueOrDefault(mimeType);
}

/// <summary>What a cell did. <paramref name="Value"/> is its last expression, which is also the last of the outputs.</summary>
internal sealed record CellResult(IReadOnlyList<Output> Outputs, Output? Value, string? Error, TimeSpan Duration)
{
    /// <summary>The cell did not end, or took the kernel down with it. No other cell can run on that kernel.</summary>
    public bool IsFatal { get; init; }

    /// <summary>Null unless the last expression is a verdict. What a cell merely prints does not count.</summary>
    public VerdictData? VerdictData => Value?[VerdictData.MimeType] is { } json ? VerdictData.Parse(json) : null;

    /// <summary>"todo", "wrong" or "right".</summary>
    public string? Verdict => VerdictData?.Status;

    public string PlainText => string.Concat(Outputs.Select(output => output[Output.Text]));
}
