using System.Diagnostics;
using Microsoft.CodeAnalysis;
using Simulation.Notebooks.Runtime;

namespace Simulation.Notebooks.Cells;

/// <summary>
/// Mends a cell that does not compile, one slip at a time: the first rule that knows the first faulty line edits it, and the compiler
/// is asked again. So a rule needs to know only one slip, however many a line holds. The result is shown, and never run.
/// </summary>
internal sealed class Mending
{
    private const int MaxRounds = 80;
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(OperatingSystem.IsBrowser() ? 20 : 10);

    /// <summary>For text that is not C#, in order: characters hide words, and words hide statements.</summary>
    private static readonly Func<FaultyLine, IEnumerable<Slip>>[] TextRules =
        [Characters.Find, ForeignFunctions.Find, ForeignBlocks.Find, ForeignOperators.Find];

    /// <summary>For C# whose names or types do not fit.</summary>
    private static readonly Func<Fault, IEnumerable<Slip>>[] TypeRules =
        [Names.Find, Calls.Find, Operators.Find, WholeArrays.Find, Conversions.Find, Statements.Find];

    private readonly List<Note> notes = [];
    private readonly HashSet<int> givenUp = [];
    private readonly HashSet<string> seen = [];
    private readonly long start = Stopwatch.GetTimestamp();
    private readonly CellHistory history;
    private (CellCode Cell, int Notes, int Line)? beforeGuesses;

    private Mending(CellCode typed, CellHistory history) => (Typed, Result, this.history) = (typed, typed, history);

    public CellCode Typed { get; }

    /// <summary>It has the same lines as <see cref="Typed"/>.</summary>
    public CellCode Result { get; private set; }

    public IReadOnlyList<Note> Notes => notes;

    public static Mending Of(CellCode typed, CellHistory history)
    {
        Mending mending = new(typed, history);
        for (int round = 0; round < MaxRounds && Stopwatch.GetElapsedTime(mending.start) < Patience && mending.Step(); round++)
        {
            Work.ThrowIfStopped();
        }

        return mending;
    }

    // Names and types mean little until the syntax is right.
    private static IReadOnlyList<Diagnostic> Faults(CellCode cell) => cell.SyntaxErrors.Count > 0 ? cell.SyntaxErrors : cell.Errors;

    private static int LineOf(Diagnostic error) => error.Location.GetLineSpan().StartLinePosition.Line;

    private static int CountOn(CellCode cell, int line) => Faults(cell).Count(error => LineOf(error) == line);

    /// <summary>A slip with no edit is its rule's last word.</summary>
    private static IEnumerable<Slip> UpToAdvice(IEnumerable<Slip> slips)
    {
        foreach (Slip slip in slips.Where(slip => slip.Edits.Length > 0 || !slip.IsGuess))
        {
            yield return slip;
            if (slip.Edits.Length == 0)
            {
                yield break;
            }
        }
    }

    private bool Step()
    {
        Diagnostic[] errors = [.. Faults(Result).Where(error => error.Location.SourceTree == Result.Tree && !givenUp.Contains(LineOf(error)))];
        if (errors.Length == 0)
        {
            // `x^(1/3)` is not mended until its exponent is.
            return RemarkRules.Find(Result).Any(remark => notes.Exists(note => note.Line == remark.FirstLine) && Take(remark.FirstLine, remark.Slip));
        }

        FaultyLine line = new(Result, errors.Min(LineOf));

        // From the right, so that a value is understood before the variable that takes its type.
        Fault[] faults =
            [.. errors.Where(error => LineOf(error) == line.Number).Select(error => new Fault(Result, error, history))
                .OrderByDescending(fault => fault.Span.Start)];
        bool parses = Result.SyntaxErrors.Count == 0;
        IEnumerable<Slip> slips = TextRules.SelectMany(rule => rule(line))
            .Concat(
                parses ? TypeRules.SelectMany(rule =>
                    faults.SelectMany(fault => UpToAdvice(rule(fault)))) : UpToAdvice(Punctuation.Find(line, faults)));
        List<string> advice = [];
        foreach (Slip slip in slips)
        {
            if (slip.Edits.Length == 0)
            {
                advice.Insert(0, slip.Why);
            }
            else if (Take(line.Number, slip))
            {
                return true;
            }
        }

        // Guesses that did not make the line parse have only garbled it.
        if (beforeGuesses is var (cell, noted, number) && number == line.Number && !parses)
        {
            Result = cell;
            notes.RemoveRange(noted, notes.Count - noted);
        }

        notes.AddRange(advice.Distinct().Take(2).DefaultIfEmpty(Advice.For(faults[^1])).Select(why => new Note(line.Number, why)));
        givenUp.Add(line.Number);

        // After a syntax error, the next ones are most often its echoes.
        return parses;
    }

    private bool Take(int line, Slip slip)
    {
        CellCode next = Result.With(slip.ApplyTo(Result.Source));
        bool Helps() => Result.SyntaxErrors.Count > 0
            ? next.SyntaxErrors.Count < Result.SyntaxErrors.Count
            : next.SyntaxErrors.Count == 0 && CountOn(next, line) < CountOn(Result, line) && next.Errors.Count < Result.Errors.Count;
        if (next.Source.Lines.Count != Result.Source.Lines.Count || next.Text == Result.Text || (slip.IsGuess && !Helps()) || !seen.Add(next.Text))
        {
            return false;
        }

        beforeGuesses = beforeGuesses?.Line == line ? beforeGuesses : slip.IsGuess ? (Result, notes.Count, line) : null;
        notes.Add(new Note(line, slip.Why));
        Result = next;
        return true;
    }
}
