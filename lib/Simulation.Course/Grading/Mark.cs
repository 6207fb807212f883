namespace Simulation.Course;

/// <summary>What became of one exercise in one copy, from the least to the most that can be said for it.</summary>
internal enum Mark
{
    NotReached,
    NotDone,

    /// <summary>The teacher has yet to give it its points.</summary>
    ToMark,
    Error,
    Wrong,
    Right,

    /// <summary>The teacher has.</summary>
    Marked,
}

/// <summary>A mark and, as plain text, what the check or the error said, the mistake that it named, and the code that was judged.</summary>
internal sealed record Judgement(Mark Mark, string Message = "", string? Mistake = null, string Code = "")
{
    /// <summary>The student's own, if the exercise has variants.</summary>
    public int? Variant { get; init; }

    /// <summary>The other variants for which this wrong answer is right.</summary>
    public IReadOnlyList<int> RightFor { get; init; } = [];

    /// <summary>The points earned and those at stake, as the workbook now has them.</summary>
    public (double Earned, double Worth)? Score { get; init; }

    /// <summary>The teacher's.</summary>
    public string Comment { get; init; } = "";

    public string Word => WordFor(Mark);

    public static string WordFor(Mark mark) => mark switch
    {
        Mark.Right => "juste",
        Mark.Wrong => "faux",
        Mark.NotDone => "à faire",
        Mark.Error => "erreur",
        Mark.ToMark => "à noter",
        Mark.Marked => "noté",
        _ => "non évalué",
    };
}
