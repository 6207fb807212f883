using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Simulation.Notebooks.Html;

namespace Simulation.Notebooks.Runtime;

/// <summary>
/// What a host has run so far: each cell, what each name stands for, and the names whose last definition failed.
/// </summary>
/// <param name="probes">What else to write into the cell of this number, around one of its nodes.</param>
internal sealed class CellHistory(Func<CellCode, int, SyntaxNode, IEnumerable<Wrap>> probes)
{
    private static readonly AsyncLocal<CellRun?> Current = new();

    private readonly List<(CellCode Code, int FirstLine)> cells = [];
    private readonly Dictionary<string, (CellCode Code, Definitions After)> answers = [];
    private readonly Dictionary<string, HashSet<string>> namesOfExercise = [];
    private readonly HashSet<string> failed = [];

    /// <summary>The cell that this thread works for, or null outside a host.</summary>
    public static CellRun? Running { get => Current.Value; set => Current.Value = value; }

    public Definitions Definitions { get; private set; } = Definitions.None;

    /// <summary>
    /// Set by `grade`, which runs a copy once from top to bottom: nothing is then left over from an earlier version of
    /// a cell, an answer may be spread over several, and nobody reads the remarks.
    /// </summary>
    public bool IsReplay { get; set; }

    public (CellCode Code, int FirstLine) this[int number] => cells[number];

    /// <summary>
    /// Takes a cell as typed, compiled after those that have run. <paramref name="firstLine"/> is the editor's number for the first
    /// line of that text, which magic commands may precede.
    /// </summary>
    public CellRun Open(CSharpCompilation typed, int firstLine = 1)
    {
        CellCode code = new(typed);
        cells.Add((code, firstLine));
        return new CellRun(this, code, cells.Count - 1, firstLine);
    }

    /// <summary>For a host that has dropped all that its cells defined.</summary>
    public void Forget()
    {
        cells.Clear();
        answers.Clear();
        Definitions = Definitions.None;
        namesOfExercise.Clear();
        failed.Clear();
        (LastError.Exception, Trail.Reached) = (null, null);

        // Every guarded cell reads the alarm, so its footprint cannot tell the one that has written to it.
        Alarm.Raise().Dispose();
    }

    public string Guard(int number, bool withProbes) =>
        new Guarding(cells[number].Code, number, withProbes && !IsReplay ? probes : (_, _, _) => []).Apply();

    /// <summary>For a cell that is about to run.</summary>
    public void Define(CellCode cell)
    {
        Definitions = Definitions.With(cell);
        if (CellLabel.AnswerOf(cell.Text) is { } exercise)
        {
            answers[exercise] = (cell, Definitions);
        }
    }

    /// <summary>Why a check that is running would not judge what its exercise's cell now says, or null.</summary>
    public string? Mismatch(CellCode check) =>
        !IsReplay && CellLabel.CheckOf(check.Text) is { } exercise && answers.TryGetValue(exercise, out var answer)
            ? AnswerState.Mismatch(check, answer.Code, answer.After, Definitions)
            : null;

    /// <summary>The cell of the exercise that this check is for, as it last ran, or null.</summary>
    public CellCode? AnswerTo(CellCode check) =>
        CellLabel.CheckOf(check.Text) is { } exercise ? answers.GetValueOrDefault(exercise).Code : null;

    public bool HasFailed(string name) => failed.Contains(name);

    public int LineNumber(Place place) => cells[place.Cell].FirstLine + place.Line;

    public string Quote(Place place) => ShortText.Of(cells[place.Cell].Code.Line(place.Line).Trim(), 160);

    /// <summary>For a verdict: the line, and what it says.</summary>
    public string? Describe(Place place) => place.Cell < cells.Count ? $"à la ligne {LineNumber(place)} (« {Quote(place)} »)" : null;

    /// <summary>
    /// The cell meant to define both kinds of names. An answer that does not compile may be too garbled to show its own,
    /// so it is also held to those that its exercise had before.
    /// </summary>
    public void Record(string text, IReadOnlyCollection<string> defined, IReadOnlyCollection<string> missed, bool compiled)
    {
        if (CellLabel.AnswerOf(text) is { } exercise)
        {
            HashSet<string> names = namesOfExercise[exercise] = namesOfExercise.GetValueOrDefault(exercise) ?? [];
            names.UnionWith(defined.Concat(missed));
            (compiled ? failed.ExceptWith : (Action<IEnumerable<string>>)failed.UnionWith)(names);
        }

        failed.ExceptWith(defined);
        failed.UnionWith(missed);
    }

    /// <summary>A failed name among those that a check cell uses. A numbered check minds its own exercise, and no other cell's failure.</summary>
    public string? Stale(string text, Func<HashSet<string>> used)
    {
        HashSet<string>? own = CellLabel.CheckOf(text) is { } exercise ? namesOfExercise.GetValueOrDefault(exercise) : null;
        return failed.Count == 0 ? null : used().FirstOrDefault(name => failed.Contains(name) && own?.Contains(name) != false);
    }
}
