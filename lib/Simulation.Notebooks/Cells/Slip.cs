using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Simulation.Notebooks.Cells;

/// <summary>A mistake: the French sentence that explains it, with code between backquotes, and the edits that mend it, if any are known.</summary>
internal sealed record Slip(string Why, params TextChange[] Edits)
{
    /// <summary>Shown as a line break, but a mere space to the compiler: so a mended cell keeps the line numbers of the typed one.</summary>
    public const char Break = '\f';

    /// <summary>A guess is kept only if the compiler then finds fewer errors.</summary>
    public bool IsGuess { get; private init; }

    public static Slip Replace(SyntaxNodeOrToken code, string text, string why) => new(why, new TextChange(code.Span, text));

    public static Slip Guess(SyntaxNodeOrToken code, string text, string why) => Replace(code, text, why).AsGuess();

    public static TextChange Insert(int position, string text) => new(new TextSpan(position, 0), text);

    public Slip AsGuess() => this with { IsGuess = true };

    public string ApplyTo(SourceText source) => source.WithChanges(Edits.OrderBy(edit => edit.Span.Start)).ToString();
}

/// <summary>A sentence about a line, counted from 0.</summary>
internal sealed record Note(int Line, string Why);
