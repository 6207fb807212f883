using Microsoft.CodeAnalysis.CSharp;
using Simulation.Notebooks.Html;

namespace Simulation.Notebooks.Runtime;

/// <summary>What a host has run so far: the text of each cell, and the names whose last definition failed.</summary>
internal sealed class CellHistory
{
    private static readonly AsyncLocal<CellRun?> Current = new();

    private readonly List<(string[] Lines, int FirstLine)> cells = [];
    private readonly Dictionary<string, HashSet<string>> namesOfExercise = [];
    private readonly HashSet<string> failed = [];

    /// <summary>The cell that this thread works for, or null outside a host.</summary>
    public static CellRun? Running { get => Current.Value; set => Current.Value = value; }

    /// <summary>
    /// Takes a cell as typed, compiled after those that have run. <paramref name="firstLine"/> is the editor's number for the first
    /// line of that text, which magic commands may precede.
    /// </summary>
    public CellRun Open(CSharpCompilation typed, int firstLine = 1)
    {
        CellCode code = new(typed);
        cells.Add(([.. code.Source.Lines.Select(line => line.ToString().Trim())], firstLine));
        return new CellRun(this, code, cells.Count - 1, firstLine);
    }

    /// <summary>For a host that has dropped all that its cells defined.</summary>
    public void Forget()
    {
        cells.Clear();
        namesOfExercise.Clear();
        failed.Clear();
        (LastError.Exception, Trail.Reached) = (null, null);
    }

    public bool HasFailed(string name) => failed.Contains(name);

    public int LineNumber(Place place) => cells[place.Cell].FirstLine + place.Line;

    public string Quote(Place place) => ShortText.Of(cells[place.Cell].Lines[place.Line], 160);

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
