namespace Simulation.Notebooks.Exercises;

/// <summary>The mistake that a hint names.</summary>
internal enum Cause
{
    Unknown,
    BadCheck,
    Listed,
    Library,
    Exception,
    EndlessLoop,
    TooSlow,
    OtherGenerator,
    NotFinite,
    TableOverrun,
    IntegerDivision,
    Sign,
    OffByOne,
    Shift,
    Scale,
    RateForMean,
    VarianceForStdDev,
    Complement,
    Inverse,
    Square,
    Proposal,
    FreshUniform,
    MissingEnd,
    MissingValue,
    Threshold,
    Stuck,
    DecimalComma,
    Precision,
    Repeats,
    PileUp,
    Tail,
    Dependence,
    Sorted,
    OneDrawCopied,
    UnfilledCell,
    Length,
    Bias,
    Variance,
    Constant,
    Invariance,
}

/// <summary>A guess at the cause of a wrong answer, and the sentence that says it.</summary>
internal sealed record Hint(Cause Cause, string Text)
{
    public static readonly Hint IntegerDivision =
        new(Cause.IntegerDivision, "une division entière, ou une conversion (int) mal placée ? En C#, 1/3 vaut 0 : écrivez 1.0/3.");

    /// <summary>The guess that fits, if there is only one: silence is better than a wrong lead.</summary>
    public static Hint? Sole(IEnumerable<Hint?> guesses) => guesses.OfType<Hint>().Take(2).ToArray() is [Hint only] ? only : null;
}
