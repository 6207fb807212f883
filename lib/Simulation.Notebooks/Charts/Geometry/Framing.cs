namespace Simulation.Notebooks.Charts;

/// <summary>Chooses which abscissas to show: all of a light tail, and only the start of a heavy one.</summary>
internal static class Framing
{
    private const double Tail = 0.0005;

    public static Extent Of(Law law) => law.Kind == LawKind.Discrete && law.Max - law.Min <= 20
        ? new(law.Min, law.Max)
        : Around(u => Math.Clamp(law.Quantile(u), -Extent.Limit, Extent.Limit), new(law.Min, law.Max), 0.01);

    /// <summary>The law's frame, so that it does not move with the seed, widened for any sample that lies elsewhere.</summary>
    public static Extent Of(IReadOnlyList<Draws> samples, Law? law)
    {
        Extent expected = law is null ? Extent.Empty : Of(law);
        Extent frame = expected;
        foreach (Draws sample in samples)
        {
            bool agrees = expected.Contains(sample.Quantile(0.2)) && expected.Contains(sample.Quantile(0.8));
            frame = frame.Union(agrees && !(sample.IsWhole && sample.Range.Span <= 40) ? Reach(expected, sample.Range) : sample.Frame);
        }

        return frame;
    }

    /// <param name="quantile">The quantile function, with finite values.</param>
    /// <param name="support">The least and the greatest value.</param>
    /// <param name="shoulder">The level of the quantile by which a tail is judged light or heavy.</param>
    public static Extent Around(Func<double, double> quantile, Extent support, double shoulder)
    {
        double median = quantile(0.5), low = quantile(0.1), high = quantile(0.9);
        double body = high - low;

        // Out to the far quantile, an exponential tail goes less than twice as far as to the shoulder; a power tail goes much farther.
        double End(double far, double near, double fence)
        {
            bool light = shoulder < 0.1 && Math.Abs(far - median) <= 2 * Math.Abs(near - median);
            return light || body == 0 || Math.Abs(far - median) < Math.Abs(fence - median) ? far : fence;
        }

        double level = Math.Min(shoulder, 0.5);
        return Reach(
            new(End(quantile(Tail), quantile(level), low - (1.5 * body)), End(quantile(1 - Tail), quantile(1 - level), high + (1.5 * body))),
            support);
    }

    /// <summary>Goes on to an end of the values when it is near, since leaving it out would gain little room.</summary>
    private static Extent Reach(Extent frame, Extent values)
    {
        Extent near = frame.Padded(0.3);
        return frame.Union(new(near.Contains(values.Low) ? values.Low : frame.Low, near.Contains(values.High) ? values.High : frame.High));
    }
}
