using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;
using Simulation.Notebooks.Exercises;

namespace Simulation.Course;

/// <summary>
/// A whole answer cell, and the sentence that it must get. A default one serves for any wrong result in its part.
/// </summary>
internal sealed record WrongAnswer(string Code, string Sentence, bool IsDefault)
{
    /// <summary>What follows the check in a call of <c>Sealer.Add</c>.</summary>
    public string Arguments =>
        $", {SymbolDisplay.FormatLiteral(Sentence, quote: true)}, {(IsDefault ? "true" : "false")}";

    public string Label => $"Piste « {Wording.Shorten(Sentence, 60)} »";
}

/// <summary>What the author wrote for one exercise, from which its seal is made.</summary>
internal sealed partial class ExerciseSource
{
    public const string Outdated = "Le sceau manque, ou l'exercice a changé depuis qu'il a été fait.";

    /// <summary>
    /// Its variants come from <paramref name="key"/> or, with none, from the key that the notebook has.
    /// </summary>
    /// <exception cref="CourseException">The source cannot be understood.</exception>
    public ExerciseSource(Chapter chapter, Cell check, string? key = null)
    {
        string id = check.CheckOf!;
        string solution = chapter.SolutionOf(id) ?? throw new CourseException(Chapter.NoSolution(id));
        string Blocks(bool areWrong) => string.Concat(
            SourceBlocks.In(chapter).Where(block => block.Id == id && block.AreWrong == areWrong)
                .Select(block => block.Code));

        string mistakes = Blocks(areWrong: true);
        string[] codes = [.. Lead().Split(mistakes).Where((_, i) => i % 2 == 0)];
        if (AnswerCode.Declared(codes[0]).Intersect(AnswerCode.Declared(solution)).FirstOrDefault() is { } name)
        {
            throw new CourseException(
                $"Il manque une ligne « // Piste : … » au-dessus de la réponse fausse qui définit « {name} ».");
        }

        Check = new CheckText(check.Source);
        Data = DataText.Of(chapter, id);
        Blank = new Ticket(id, key ?? Secret.KeyIn(chapter), Digest(Words($"{Data?.Recipe}")));
        Solution = AnswerCode.Changed(id, solution, "");
        Reference = AnswerCode.Changed(id, solution, Blocks(areWrong: false));
        WrongAnswers =
        [
            .. Lead().Matches(mistakes).Select((lead, i) => new WrongAnswer(
                AnswerCode.Changed(id, solution, codes[0] + codes[i + 1]),
                LineBreak().Replace(lead.Groups[1].Value, " ").Trim(),
                lead.Value.Split(':')[0].Contains("faut", StringComparison.OrdinalIgnoreCase))),
        ];
    }

    public CheckText Check { get; }

    /// <summary>Null unless the exercise has variants.</summary>
    public DataText? Data { get; }

    /// <summary>The ticket that those data must have, before any variant is refused.</summary>
    public Ticket Blank { get; }

    public string Solution { get; }

    /// <summary>The solution with the exact values, which gives what the check expects.</summary>
    public string Reference { get; }

    public IReadOnlyList<WrongAnswer> WrongAnswers { get; }

    /// <summary>The cell that records the solution's results.</summary>
    public string Recording => CheckText.Recording(Check.Calling("Record"));

    /// <summary>Every piece of code that sealing runs, each a cell.</summary>
    public IEnumerable<string> Codes => [Recording, Solution, Reference, .. WrongAnswers.Select(wrong => wrong.Code)];

    public bool IsOutdated => (Check.Seal, Data) switch
    {
        (null, _) => WrongAnswers.Count > 0 || Data is not null,
        ({ } seal, null) => !seal.EndsWith(Stamp(), StringComparison.Ordinal),
        ({ } seal, { Ticket: var ticket }) => ticket is null || ticket != Blank with { Sound = ticket.Sound }
            || !seal.EndsWith(Stamp(ticket), StringComparison.Ordinal),
    };

    /// <summary>
    /// It ends the seal, and so tells that the source has changed without running it. Layout does not count.
    /// </summary>
    public string Stamp(Ticket? ticket = null) => "." + Digest(
    [
        .. Codes.SelectMany(Words), .. WrongAnswers.Select(wrong => $"{wrong.IsDefault} {wrong.Sentence}"),
        .. ticket is null ? Array.Empty<string>() : [ticket.ToString()],
    ]);

    private static IEnumerable<string> Words(string code) =>
        AnswerCode.Parse(code).DescendantTokens().Select(token => token.Text);

    private static string Digest(IEnumerable<string> words) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join(' ', words))), 0, 4);

    // The sentence goes on over the comments that follow.
    [GeneratedRegex(
        @"^[ \t]*//\s*piste(?:\s+par\s+d[ée]faut)?\s*:(.*(?:\n[ \t]*//(?!\s*piste\b).*)*)",
        RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex Lead();

    [GeneratedRegex(@"\s*\n\s*//\s*")]
    private static partial Regex LineBreak();
}
