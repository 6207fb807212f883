namespace Simulation.Notebooks.Charts;

/// <summary>A closed interval of an axis.</summary>
internal readonly record struct Extent(double Low, double High)
{
    /// <summary>Nothing larger is drawn, so that the span of a frame is always a double.</summary>
    public const double Limit = 1e300;

    /// <summary>The neutral element of <see cref="Union"/>.</summary>
    public static Extent Empty => new(double.PositiveInfinity, double.NegativeInfinity);

    public bool IsEmpty => Low > High;

    public double Span => High - Low;

    /// <summary>The least interval that holds every drawable value.</summary>
    public static Extent Of(params ReadOnlySpan<double> values)
    {
        (double low, double high) = Empty;
        foreach (double value in values)
        {
            if (Math.Abs(value) <= Limit)
            {
                low = value < low ? value : low;
                high = value > high ? value : high;
            }
        }

        return new(low, high);
    }

    public bool Contains(double x) => x >= Low && x <= High;

    public Extent Union(Extent other) => new(Math.Min(Low, other.Low), Math.Max(High, other.High));

    public Extent Padded(double share) => new(Low - (share * Span), High + (share * Span));

    /// <summary>The point at this share of the way, exact at both ends.</summary>
    public double At(double share) => share == 1 ? High : Low + (share * Span);

    /// <summary>The same interval, widened if it is too narrow to be divided into pixels.</summary>
    public Extent Drawable()
    {
        if (IsEmpty)
        {
            return new(0, 1);
        }

        double size = Math.Max(Math.Abs(Low), Math.Abs(High));
        if (Span > Math.Max(size * 1e-12, 1 / Limit))
        {
            return this;
        }

        double half = size is > 1 / Limit and < 0.01 ? size : Math.Max(1, size * 1e-6);
        return new(Low - half, High + half);
    }
}
