using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Simulation.Notebooks.Runtime;

/// <summary>
/// One run of a cell. A host takes the first of its <see cref="Versions"/> that compiles, and runs it
/// between <see cref="Start"/> and <see cref="End"/>.
/// </summary>
internal sealed class CellRun(CellHistory history, CellCode code, int number, int firstLine)
{
    public CellHistory History => history;

    public int Number => number;

    /// <summary>The editor's number for the first line of the code.</summary>
    public int FirstLine => firstLine;

    /// <summary>The cell as typed.</summary>
    public CellCode Code => code;

    /// <summary>A name that this cell takes from another, whose last run failed before defining it.</summary>
    public string? StaleName => Analysis.Try(() => history.Stale(code.Text, UsedNames));

    /// <summary>Why this cell, if it is a check, would not judge what its exercise's cell now says.</summary>
    public string? Mismatch => Analysis.Try(() => history.Mismatch(code))?.Split('`')
        .Select((part, i) => i % 2 == 0 ? part : $"« {part} »").Aggregate(string.Concat);

    /// <summary>Null unless the host shows remarks.</summary>
    public Sightings? Sightings { get; set; }

    /// <summary>Called once the cell's own definitions are in the history.</summary>
    public Action? OnStart { get; set; }

    /// <summary>
    /// The cell with its guards and probes; then, unless it has errors of its own, with its guards alone, and as typed.
    /// All have the lines that were typed, but not the columns.
    /// </summary>
    public IEnumerable<CellCode> Versions()
    {
        yield return Guarded(withProbes: true);
        if (code.Errors.Count == 0)
        {
            yield return Guarded(withProbes: false);
            yield return code;
        }
    }

    /// <summary>Call it from the method that then runs the code, since it sets an AsyncLocal.</summary>
    public void Start()
    {
        CellHistory.Running = this;
        history.Define(code);
        OnStart?.Invoke();
        Trail.NextMiss = null;
        Trail.Reached = new Place(number, code.LineOf(code.FirstToRun?.SpanStart ?? 0));
    }

    /// <summary>Notes how the code ended, and gives the French text of its exception, if any.</summary>
    public string? End(Exception? thrown)
    {
        // Functions exist as soon as a cell compiles; a variable stays empty if the cell did not get past its line.
        Place? reached = Trail.Reached?.Cell == number ? Trail.Reached : null;
        bool IsMissed(SyntaxToken name) =>
            thrown is not null && name.Parent is VariableDeclaratorSyntax or SingleVariableDesignationSyntax
                && code.LineOf(name.SpanStart) >= reached?.Line;
        ILookup<bool, string> missed = code.Declared.ToLookup(IsMissed, name => name.Text);
        history.Record(code.Text, [.. missed[false]], [.. missed[true]], compiled: true);
        return thrown is null ? null : Explain(thrown);
    }

    /// <summary>Also for an exception that comes after <see cref="End"/>, when showing the cell's value runs a query.</summary>
    public string Explain(Exception thrown)
    {
        LastError.Exception = thrown;
        Exception cause = Failures.Cause(thrown);
        IReadOnlyList<Place> places = Trail.Of(cause).Places;
        Place own = places.FirstOrDefault(place => place.Cell == number) ?? (Trail.Reached?.Cell == number ? Trail.Reached : new Place(number, 0));
        string text = $"{Failures.Sentence(cause)} (ligne {history.LineNumber(own)}{(Failures.IsOurs(cause) ? "" : $", {cause.GetType().Name}")})";
        Trail.Forget(cause);
        if (text.Contains("NaN", StringComparison.Ordinal))
        {
            Sightings?.ReportNaN();
        }

        if (code.Text.Trim().Contains('\n', StringComparison.Ordinal))
        {
            text += $"\n    {history.LineNumber(own)} | {history.Quote(own)}";
        }

        return places is [var inner, ..] && inner.Cell != number
            ? $"{text}\nL'erreur se produit dans une fonction définie par une autre cellule :\n    {history.LineNumber(inner)} | {history.Quote(inner)}"
            : text;
    }

    private CellCode Guarded(bool withProbes)
    {
        string? text = code.SyntaxErrors.Count > 0 ? null
            : Analysis.Try(() => history.Guard(number, withProbes)) ?? Analysis.Try(() => history.Guard(number, false));
        return text is null || text == code.Text ? code : code.With(text);
    }

    private HashSet<string> UsedNames() =>
    [
        .. code.Root.DescendantNodes().OfType<SimpleNameSyntax>()
            .Where(name => history.HasFailed(name.Identifier.Text) && IsFromAnotherCell(code.Model.GetSymbolInfo(name)))
            .Select(name => name.Identifier.Text),
    ];

    private bool IsFromAnotherCell(SymbolInfo meaning) => (meaning.Symbol ?? meaning.CandidateSymbols.FirstOrDefault())
        is { ContainingType.IsScriptClass: true, DeclaringSyntaxReferences: [var declaration, ..] } and not (IParameterSymbol or ILocalSymbol)
        && declaration.SyntaxTree != code.Tree;
}
