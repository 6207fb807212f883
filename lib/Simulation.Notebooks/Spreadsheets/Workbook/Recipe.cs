using System.Runtime.CompilerServices;

namespace Simulation.Notebooks.Spreadsheets;

/// <summary>A labelled cell that the student may change, within the bounds that the sheet enforces.</summary>
internal sealed record Parameter(string Name, string Meaning, double Value, double Min, double Max, bool Whole = false)
{
    public static Parameter Real(string name, string meaning, double value) => new(name, meaning, value, -1e9, 1e9);

    public static Parameter Positive(string name, string meaning, double value) => new(name, meaning, value, 0.001, 1e6);

    public static Parameter Probability(string meaning, double value) => new("p", meaning, value, 0, 1);

    public static Parameter Count(string name, string meaning, int value, int min = 1, int max = 10_000) =>
        new(name, meaning, value, min, max, true);
}

/// <summary>A labelled formula beside the draws, and its value given the draws.</summary>
internal sealed record SideFigure(string Label, string Formula, Func<double[], double> Value, string Format = "General");

/// <summary>One row of a look-up table: a value, the formula of its probability, and that probability.</summary>
internal sealed record LookupRow(int Value, string Formula, double Probability);

/// <summary>
/// One sheet of the workbook. Formulas are in the standard spelling, where {p} is the cell of the parameter p, {x} the bound of a class,
/// {draws} the column of draws, and {table}, {values} and {masses} the look-up table and its last two columns.
/// </summary>
/// <param name="Name">The name of the sheet.</param>
/// <param name="Law">The law that the draws are compared with.</param>
/// <param name="Draw">The formula of one draw.</param>
/// <param name="Twin">What that formula gives when RAND() gives u.</param>
/// <param name="TwinSource">The text of <paramref name="Twin"/>, so that the C# shown to students is the C# that is tested.</param>
internal sealed record Recipe(
    string Name, Law Law, string Draw, Func<double, double> Twin, [CallerArgumentExpression(nameof(Twin))] string TwinSource = "")
{
    public required string Description { get; init; }

    public required string Cdf { get; init; }

    public required (string Mean, string Variance) Moments { get; init; }

    public IReadOnlyList<Parameter> Parameters { get; init; } = [];

    /// <summary>True if the formula gives F⁻¹(1 − u) rather than F⁻¹(u): the same law, since 1 − U is uniform too.</summary>
    public bool Mirrored { get; init; }

    /// <summary>The formulas of the ends of a bounded support. Without them the histogram spans the quantiles at <see cref="Levels"/>.</summary>
    public (string Min, string Max)? Support { get; init; }

    public (double Low, double High) Levels { get; init; } = (0.001, 0.999);

    /// <summary>The formula of the quantile, where <see cref="Draw"/> is neither it nor its mirror.</summary>
    public string? Quantile { get; init; }

    public IReadOnlyList<LookupRow> Lookup { get; init; } = [];

    public IReadOnlyList<SideFigure> Figures { get; init; } = [];

    /// <summary>The words that <see cref="Draw"/> gives for 1 and for 0, when it gives words. A second column then holds the indicator.</summary>
    public (string Yes, string No)? Words { get; init; }

    /// <summary>How many cells of a row hold <see cref="Draw"/>. When there are several, the draw is their sum.</summary>
    public int Terms { get; init; } = 1;

    public string CSharp => Words is var (yes, no)
        ? TwinSource["u => ".Length..].Replace("1 : 0", $"\"{yes}\" : \"{no}\"", StringComparison.Ordinal)
        : TwinSource["u => ".Length..];
}
