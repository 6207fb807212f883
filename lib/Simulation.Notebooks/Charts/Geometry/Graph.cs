using Simulation.Notebooks.Html;

namespace Simulation.Notebooks.Charts;

/// <summary>The graph of a function: an even grid, refined wherever the curve bends, jumps or ends.</summary>
internal static class Graph
{
    private const int GridSize = 200;
    private const int Refinements = 1200;

    /// <summary>A piece narrower than this share of the frame is not divided again.</summary>
    private const double Finest = 1e-6;

    /// <param name="f">The function. Where it is not finite, the pen is lifted.</param>
    /// <param name="x">The abscissas, with their frame.</param>
    /// <param name="y">The ordinates, for their scale.</param>
    /// <param name="knots">More abscissas to visit, where a narrow peak may hide. They may lie outside the frame.</param>
    /// <param name="joined">Whether a jump is drawn as a vertical stroke rather than a gap.</param>
    public static Layer Of(Func<double, double> f, ChartAxis x, ChartAxis y, IEnumerable<double>? knots = null, bool joined = false)
    {
        Extent frame = x.Frame!.Value, view = x.Map(frame);
        Point At(double abscissa)
        {
            Work.ThrowIfStopped();
            double value = f(abscissa);
            return new(abscissa, value, x.Map(abscissa), y.Map(value));
        }

        HashSet<double> inner = [.. Enumerable.Range(1, GridSize - 1).Select(i => x.Unmap(view.At((double)i / GridSize)))];
        List<Point> points = [.. inner.Concat([frame.Low, frame.High]).Concat(knots ?? []).Distinct().Order().Select(At)];
        double[] grid = [.. points.Where(point => inner.Contains(point.X)).Select(point => point.V).Where(double.IsFinite).Order()];
        Extent bulk = grid.Length == 0 ? Extent.Empty : new(grid[grid.Length / 50], grid[^(1 + (grid.Length / 50))]);
        double scale = bulk.Span > 0 ? bulk.Span : Extent.Of([.. points.Select(point => point.V)]).Drawable().Span;

        Refine(points, u => At(x.Unmap(u)), view, scale);
        points.Sort((a, b) => a.X.CompareTo(b.X));

        List<double> xs = [], ys = [];
        bool pole = false;
        for (int i = 0; i < points.Count; i++)
        {
            Point point = points[i], before = points[Math.Max(0, i - 1)];
            double rise = point.U - before.U <= Finest * view.Span ? Math.Abs(point.V - before.V) : 0;

            // A pole is far above the rest and still climbs on the finest pieces, where even a narrow peak has flattened out.
            bool far = !bulk.Padded(20).Contains(point.V) && !bulk.Padded(20).Contains(before.V);
            pole |= double.IsInfinity(point.V) || (far && bulk.Span > 0 && rise > Math.Abs(point.V) / 20);
            if (rise > scale / 50 && !joined)
            {
                xs.Add(point.X);
                ys.Add(double.NaN);
            }

            xs.Add(point.X);
            ys.Add(point.Y);
        }

        Extent heights = Extent.Of([.. points.Where(point => frame.Contains(point.X)).Select(point => point.V)]);
        if (pole && bulk.Span > 0)
        {
            heights = new(Math.Max(heights.Low, bulk.At(-0.3)), Math.Min(heights.High, bulk.At(1.3)));
        }

        SortedSet<int> corners = Thinning.Corners([.. xs.Select(x.Map)], [.. ys.Select(y.Map)], heights.Drawable().Span / 6000);
        return new(Mark.Line, [.. corners.Select(i => xs[i])], [.. corners.Select(i => ys[i])], Palette.Blue)
        {
            Heights = heights.IsEmpty ? heights : new(y.Unmap(heights.Low), y.Unmap(heights.High)),
        };
    }

    /// <summary>
    /// Adds the midpoints that stray from their chord, widest pieces first, so that noise cannot spend the budget in one place.
    /// </summary>
    private static void Refine(List<Point> points, Func<double, Point> at, Extent view, double scale)
    {
        Queue<(Point Left, Point Right)> pieces = new(
            points.Zip(points.Skip(1)).Where(piece => view.Contains(piece.First.U) && view.Contains(piece.Second.U)));
        for (int spent = 0; spent < Refinements && pieces.TryDequeue(out (Point Left, Point Right) piece); spent++)
        {
            (Point left, Point right) = piece;
            if (right.U - left.U <= Finest * view.Span)
            {
                continue;
            }

            Point middle = at((left.U + right.U) / 2);
            double error = Math.Abs(middle.V - ((left.V + right.V) / 2));
            bool strays = double.IsFinite(error)
                ? error > Math.Max(scale / 1000, Math.Abs(right.V - left.V) / 50)
                : double.IsFinite(left.V) || double.IsFinite(middle.V) || double.IsFinite(right.V);
            if (strays)
            {
                points.Add(middle);
                pieces.Enqueue((left, middle));
                pieces.Enqueue((middle, right));
            }
        }
    }

    /// <summary>A point of the graph, and its position (U, V) on axes that may be logarithmic.</summary>
    private sealed record Point(double X, double Y, double U, double V);
}
