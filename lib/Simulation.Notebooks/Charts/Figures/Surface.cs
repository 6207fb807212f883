using Plotly.NET;
using Simulation.Notebooks.Html;

namespace Simulation.Notebooks.Charts;

/// <summary>Values on a grid, shown by colour. Z[i][j] stands at X[j] and Y[i] of its layer.</summary>
internal sealed record Surface(double[][] Z, string Label)
{
    private const int MaxWrittenSide = 12;

    /// <summary>About how many contour lines to draw. Without any, each value fills its own cell.</summary>
    public int? Levels { get; init; }

    public Extent Range => Z.Aggregate(Extent.Empty, (all, row) => all.Union(Extent.Of(row)));

    /// <summary>The least side of square blocks that leaves at most this many of them.</summary>
    public int BlockFor(int cells) => Enumerable.Range(1, Math.Max(Z.Length, Z[0].Length))
        .First(side => (long)Blocks(Z.Length, side) * Blocks(Z[0].Length, side) <= cells);

    /// <summary>The means of the blocks of this side, NaN for one that holds a value that cannot be drawn.</summary>
    public Surface Averaged(int side) => this with
    {
        Z = [.. Z.Chunk(side).Select(rows => Means([.. rows[0].Select((_, j) => rows.Average(row => row[j]))], side))],
    };

    public static double[] Means(double[] values, int side) => [.. values.Chunk(side).Select(block => block.Average())];

    public Trace2D ToTrace()
    {
        // With both signs, white is zero and the two ends are equally far from it.
        Extent range = Range;
        bool diverges = range.Low < 0 && range.High > 0 && Levels is null;
        double reach = Math.Max(-range.Low, range.High);
        Extent scale = diverges ? new(-reach, reach) : range.Drawable();
        string[] colors = diverges ? [Palette.Vermilion, Palette.Paper, Palette.Blue]
            : [Palette.Mist, Palette.Sky, Palette.Navy];
        bool written = Levels is null && Math.Max(Z.Length, Z[0].Length) <= MaxWrittenSide;
        double Drawable(double z) => Math.Abs(z) <= Extent.Limit ? z : double.NaN;
        double[][] values = Array.ConvertAll(Z, row => Array.ConvertAll(row, Drawable));
        return new Trace2D(Levels is null ? "heatmap" : "contour").With(
            ("z", written ? values : Array.ConvertAll(values, row => new ChartAxis("").Round(row, scale))),
            ("zmin", scale.Low),
            ("zmax", scale.High),
            ("colorscale", colors.Select((color, k) => new object[] { k / 2.0, color }).ToArray()),
            ("colorbar", new ColorBar().With(
                ("title", new Title().With(("text", ChartText.Name(Label)), ("side", "right"))),
                ("thickness", 14), ("outlinewidth", 0), ("exponentformat", "power"))),
            ("hoverongaps", false),
            ("text", written ? Array.ConvertAll(Z, row => Array.ConvertAll(row, z => French.Number(z, 3))) : null),
            ("texttemplate", written ? "%{text}" : null),
            ("ncontours", Levels + 1),
            ("line", Levels is null ? null : new Line().With(("color", Palette.Grey), ("width", 1))));
    }

    private static int Blocks(int length, int side) => (length + side - 1) / side;
}
