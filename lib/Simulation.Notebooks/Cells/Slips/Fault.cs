using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Simulation.Notebooks.Runtime;

namespace Simulation.Notebooks.Cells;

/// <summary>
/// An error of the compiler's, for the rules that read syntax and types. They go by its code, never by its wording, which is translated.
/// </summary>
internal sealed class Fault(CellCode cell, Diagnostic error, CellHistory history)
{
    public CellCode Cell => cell;

    public CellHistory History => history;

    public string Id => error.Id;

    public TextSpan Span => error.Location.SourceSpan;

    public SyntaxNode Node => field ??= cell.Root.FindNode(Span, getInnermostNodeForTie: true);

    public IReadOnlyList<ISymbol> InScope => field ??= cell.Model.LookupSymbols(Span.Start);

    /// <summary>The student's own name for the generator, if one is in sight.</summary>
    public string Generator =>
        InScope.Where(symbol => symbol.ValueType().Is(nameof(Rng))).Select(symbol => symbol.Name).OrderBy(name => name != "alea")
            .FirstOrDefault() ?? "alea";

    /// <summary>The call whose function or arguments are at fault.</summary>
    public (ExpressionSyntax Call, ArgumentListSyntax Arguments)? Site => Node.AncestorsAndSelf().Select(node => node switch
    {
        InvocationExpressionSyntax call => (call, call.ArgumentList),
        BaseObjectCreationExpressionSyntax { ArgumentList: { } arguments } creation => (creation, arguments),
        _ => ((ExpressionSyntax, ArgumentListSyntax)?)null,
    }).FirstOrDefault(site => site is not null && (Id != "CS1503" || site.Value.Item2.Span.Contains(Span)));

    /// <summary>The functions that a call or a name may mean.</summary>
    public IMethodSymbol[] Overloads(SyntaxNode node)
    {
        SymbolInfo meaning = cell.Model.GetSymbolInfo(node);
        return [.. meaning.CandidateSymbols.Prepend(meaning.Symbol)
            .Select(symbol => (symbol?.ValueType() as INamedTypeSymbol)?.DelegateInvokeMethod ?? symbol).OfType<IMethodSymbol>()];
    }
}
