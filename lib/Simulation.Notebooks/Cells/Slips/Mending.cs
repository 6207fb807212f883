using System.Diagnostics;
using Microsoft.CodeAnalysis;
using Simulation.Notebooks.Runtime;

namespace Simulation.Notebooks.Cells;

/// <summary>
/// Mends a cell that does not compile. One thought in another language is translated whole, or not at all. One of C# is
/// mended a slip at a time: the first rule that knows the first faulty line edits it, and the compiler is asked again.
/// The result is shown, and never run.
/// </summary>
internal sealed class Mending
{
    private const int MaxRounds = 80;
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(OperatingSystem.IsBrowser() ? 20 : 10);

    /// <summary>For text that is not C#, in order: characters hide words, and words hide statements.</summary>
    private static readonly Func<FaultyLine, IEnumerable<Slip?>>[] TextRules = [Characters.Find, ForeignOperators.Find];

    /// <summary>For C# whose names or types do not fit.</summary>
    private static readonly Func<Fault, IEnumerable<Slip?>>[] TypeRules =
        [Names.Find, Calls.Find, Operators.Find, Conversions.Find, Statements.Find];

    private readonly List<Note> notes = [];
    private readonly HashSet<int> givenUp = [];
    private readonly HashSet<string> seen = [];
    private readonly long start = Stopwatch.GetTimestamp();
    private readonly CellHistory history;
    private (CellCode Cell, int Notes, int Line)? beforeGuesses;

    private Mending(CellCode typed, CellHistory history) => (Typed, Result, this.history) = (typed, typed, history);

    public CellCode Typed { get; }

    /// <summary>Unless it is a translation, it has the same lines as <see cref="Typed"/>.</summary>
    public CellCode Result { get; private set; }

    public IReadOnlyList<Note> Notes => Translation?.Notes ?? notes;

    /// <summary>Null for a cell that is mended as C#.</summary>
    public Translation? Translation { get; private set; }

    public static Mending Of(CellCode typed, CellHistory history)
    {
        Mending mending = new(typed, history);
        Dialect dialect = Dialect.Of(typed, typed.Text);
        Translation? translation = dialect.IsMostlyCSharp ? null : Translation.Of(typed, dialect);
        for (int round = 0; translation?.IsFinal != true && round < MaxRounds && mending.Step(); round++)
        {
            Work.ThrowIfStopped();
        }

        translation ??= mending.Result.Errors.Count > 0 ? Translation.Of(typed, dialect) : null;
        if (translation is { IsFinal: true } && (translation.Result is not null || !dialect.IsMostlyCSharp))
        {
            (mending.Translation, mending.Result) = (translation, translation.Result ?? typed);
        }

        return mending;
    }

    // Names and types mean little until the syntax is right.
    private static IReadOnlyList<Diagnostic> Faults(CellCode cell) => cell.SyntaxErrors.Count > 0 ? cell.SyntaxErrors : cell.Errors;

    private static int LineOf(Diagnostic error) => error.Location.GetLineSpan().StartLinePosition.Line;

    private static int CountOn(CellCode cell, int line) => Faults(cell).Count(error => LineOf(error) == line);

    /// <summary>A slip with no edit is its rule's last word.</summary>
    private static IEnumerable<Slip> UpToAdvice(IEnumerable<Slip?> found)
    {
        Slip[] slips = [.. found.OfType<Slip>().Where(slip => slip.Edits.Length > 0 || !slip.IsGuess)];
        return slips.Take(slips.TakeWhile(slip => slip.Edits.Length > 0).Count() + 1);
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
        IEnumerable<Slip> slips = parses
            ? UpToAdvice(TextRules.SelectMany(rule => rule(line)))
                .Concat(TypeRules.SelectMany(rule => faults.SelectMany(fault => UpToAdvice(rule(fault)))))
            : UpToAdvice(TextRules.SelectMany(rule => rule(line)).Concat(Punctuation.Find(line, faults)));
        List<string> advice = [];
        foreach (Slip slip in slips)
        {
            if (slip.Edits.Length == 0)
            {
                advice.Insert(0, slip.Why);
            }
            else if (Take(line.Number, slip))
            {
                return Stopwatch.GetElapsedTime(start) < Patience;
            }
        }

        // Guesses that did not make the line parse have only garbled it.
        if (beforeGuesses is var (cell, noted, number) && number == line.Number && !parses)
        {
            Result = cell;
            notes.RemoveRange(noted, notes.Count - noted);
        }

        notes.AddRange(advice.Distinct().Take(2).DefaultIfEmpty(faults[^1].Advice)
            .Select(why => new Note(line.Number, why)));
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
