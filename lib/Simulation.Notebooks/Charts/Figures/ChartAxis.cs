using System.Globalization;

namespace Simulation.Notebooks.Charts;

/// <summary>One axis of a figure. Without a frame, it fits the layers.</summary>
internal sealed record ChartAxis(string Label, Extent? Frame = null, bool Log = false)
{
    public bool FromZero { get; init; }

    /// <summary>Whether the user set the frame, which no layer may then widen.</summary>
    public bool Fixed { get; init; }

    /// <summary>Whether a tick between two whole numbers would mean nothing.</summary>
    public bool Whole { get; init; }

    /// <summary>Whether values grow downwards, as the rows of a matrix do.</summary>
    public bool Reversed { get; init; }

    public (double At, string Text)[]? Ticks { get; init; }

    /// <summary>From a value to its position, NaN if it has none.</summary>
    public double Map(double value) => !Log ? value : value > 0 ? Math.Log10(value) : double.NaN;

    public bool CanShow(double value) => Math.Abs(value) <= Extent.Limit && (value > 0 || !Log);

    public double Unmap(double position) => Log ? Math.Pow(10, position) : position;

    public Extent Map(Extent values) => values.IsEmpty ? values : Extent.Of(Map(values.Low), Map(values.High));

    /// <summary>The extent of those values that have a position.</summary>
    public Extent Holding(double[] values) => Extent.Of(Log ? Array.FindAll(values, value => value > 0) : values);

    /// <summary>Keeps the digits that a tenfold zoom on the view would show, so that the JSON stays short.</summary>
    public double[] Round(double[] values, Extent view)
    {
        Extent reach = view.Padded(1000);
        int decimals = 4 - (int)Math.Floor(Math.Log10(view.Span));
        return Array.ConvertAll(values, value =>
            !double.IsFinite(Map(value)) ? double.NaN
            : Log ? Round(value, decimals + 1 - (int)Math.Floor(Math.Log10(value)))
            : Round(Math.Clamp(value, reach.Low, reach.High), decimals));
    }

    private static double Round(double value, int decimals)
    {
        if (decimals is >= 0 and <= 15)
        {
            return Math.Round(value, decimals) + 0.0; // Adding zero turns −0 into 0.
        }

        int digits = value == 0 ? 0 : decimals + 1 + (int)Math.Floor(Math.Log10(Math.Abs(value)));
        return digits < 1
            ? 0
            : double.Parse(value.ToString($"G{Math.Min(digits, 17)}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
    }
}
