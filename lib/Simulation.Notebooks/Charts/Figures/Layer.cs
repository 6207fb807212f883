namespace Simulation.Notebooks.Charts;

/// <summary>How a layer's points are drawn.</summary>
internal enum Mark
{
    Line,
    Steps,
    Points,
    LineAndPoints,
    Bars,

    /// <summary>The layer's <see cref="Layer.Surface"/>, over the grid of X and Y.</summary>
    Surface,

    /// <summary>A line across the whole frame at Y[0].</summary>
    Horizontal,

    /// <summary>A line across the whole frame at X[0].</summary>
    Vertical,
}

/// <summary>One set of points drawn in one style. NaN lifts the pen. Only a named layer is in the legend.</summary>
internal sealed record Layer(Mark Mark, double[] X, double[] Y, string Color, string? Name = null)
{
    /// <summary>Of the line in pixels, or of a bar in the units of the axis.</summary>
    public double Width { get; init; } = 3;

    public double Size { get; init; } = 10;

    public double Opacity { get; init; } = 1;

    public string? Dash { get; init; }

    public string Symbol { get; init; } = "circle";

    /// <summary>White inside, with an outline of the layer's colour.</summary>
    public bool Hollow { get; init; }

    /// <summary>Plotly's "tozeroy", "tonexty" or "toself".</summary>
    public string? Fill { get; init; }

    /// <summary>Where the bars start, if not at zero.</summary>
    public double[]? Base { get; init; }

    /// <summary>A text written on each bar.</summary>
    public string[]? Texts { get; init; }

    /// <summary>The heights that the frame must show, if not all of them: a pole may leave it.</summary>
    public Extent? Heights { get; init; }

    /// <summary>Whether the layer widens even a frame that the figure has chosen.</summary>
    public bool Widens { get; init; }

    public Surface? Surface { get; init; }

    /// <summary>Separate strokes, as one layer.</summary>
    public static Layer Segments(IEnumerable<(double X0, double Y0, double X1, double Y1)> segments, string color, string? name = null)
    {
        List<double> x = [], y = [];
        foreach ((double x0, double y0, double x1, double y1) in segments)
        {
            x.AddRange([x0, x1, double.NaN]);
            y.AddRange([y0, y1, double.NaN]);
        }

        return new(Mark.Line, [.. x], [.. y], color, name);
    }

    /// <summary>The shaded region between two curves. It has no say in the frame.</summary>
    public static Layer[] Band(Mark mark, double[] x, double[] low, double[] high, string color, string? name) =>
    [
        new(mark, x, low, color) { Width = 0, Heights = Extent.Empty },
        new(mark, x, high, color, name) { Width = 0, Heights = Extent.Empty, Fill = "tonexty" },
    ];
}
