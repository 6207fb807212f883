namespace Simulation.Course;

/// <summary>What became of one exercise in one copy, from the least to the most that can be said for it.</summary>
internal enum Mark
{
    NotReached,
    NotDone,
    Error,
    Wrong,
    Right,
}

/// <summary>A mark and, as plain text, what the check or the error said, the mistake that it named, and the code that was judged.</summary>
internal sealed record Judgement(Mark Mark, string Message = "", string? Mistake = null, string Code = "")
{
    public string Word => WordFor(Mark);

    public static string WordFor(Mark mark) => mark switch
    {
        Mark.Right => "juste",
        Mark.Wrong => "faux",
        Mark.NotDone => "à faire",
        Mark.Error => "erreur",
        _ => "non évalué",
    };
}
