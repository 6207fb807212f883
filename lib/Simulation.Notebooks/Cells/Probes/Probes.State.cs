using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Simulation.Notebooks.Runtime;

namespace Simulation.Notebooks.Cells;

// Seeds, arrays and queries that are used again where a new one was meant.
internal sealed partial class Probes
{
    private Wrap[] OfState(SyntaxNode node) => node switch
    {
        BaseObjectCreationExpressionSyntax { ArgumentList.Arguments: [var seed] } made
            when made.Repeater() is { } repeater && cell.TypeOf(made).Is(nameof(Random))
                && Inputs(repeater) is { } inputs =>
            [Through("Seed", seed.Expression, made, after: $", new object[] {{ {string.Join(", ", inputs)} }}")],
        InvocationExpressionSyntax { ArgumentList.Arguments: [var added] } call when call.Callee() == "Add" =>
            OfStore(call, call.Receiver(), added.Expression),
        AssignmentExpressionSyntax { OperatorToken.Text: "=", Left: ElementAccessExpressionSyntax item } store
            when item.ArgumentList.Arguments is [{ Expression: not LiteralExpressionSyntax }] =>
                OfStore(store, item.Expression, store.Right),
        EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax, Value: var value } when IsLazyDraw(value) =>
            [new(value.Span, $"{Class}.Lazy(", ")")],
        EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax, Value: InvocationExpressionSyntax value }
            when value.GetFirstToken().Parent is IdentifierNameSyntax source && IsQuery(source) && IsQuery(value) =>
            [new(value.Span, $"{Class}.Lazy(", $", {source})")],
        IdentifierNameSyntax name when IsEnumerated(name) && IsQuery(name) => [Through("Read", name, name)],
        ExpressionSyntax { Parent: LambdaExpressionSyntax { Parent.Parent.Parent: { } select } } item
            when select.Callee() == "Select" && select.Parent?.Parent.Callee() is "ToArray" or "ToList"
                && IsArray(item) =>
            [Through("Stored", item, item, after: ", null")],
        _ => [],
    };

    private bool IsArray(ExpressionSyntax value) =>
        value is IdentifierNameSyntax or InvocationExpressionSyntax
            && cell.TypeOf(value) is IArrayTypeSymbol or { Name: "List" };

    private bool IsQuery(ExpressionSyntax value) =>
        (value is IdentifierNameSyntax ? cell.SymbolOf(value)?.ValueType() : cell.TypeOf(value))
            is { Name: "IEnumerable" or "IOrderedEnumerable" };

    private Wrap[] OfStore(SyntaxNode store, ExpressionSyntax? container, ExpressionSyntax value) =>
        container is IdentifierNameSyntax && store.Repeater() is not null && IsArray(value)
        && cell.TypeOf(container) is { IsReferenceType: true } type && type.Item() is not null
            ? [Through("Stored", value, store, after: $", {container}")]
            : [];

    /// <summary>
    /// The variables that may make one turn differ from the next, as they do with common random numbers. Null if they
    /// cannot all be handed to a probe, or if the same run is being timed again and again.
    /// </summary>
    private IEnumerable<string>? Inputs(SyntaxNode repeater)
    {
        SyntaxNode body = repeater switch
        {
            ForStatementSyntax loop => loop.Statement,
            CommonForEachStatementSyntax loop => loop.Statement,
            WhileStatementSyntax loop => loop.Statement,
            DoStatementSyntax loop => loop.Statement,
            _ => repeater.ChildNodes().Last(),
        };
        bool IsChanged(string name) => body.Mentions(name).Any(Flow.IsChanged);
        bool Steers(string name) => repeater.ChildNodes().Any(part => part != body && part.Mentions(name).Any());

        // Where a result goes, and how it is labelled, changes nothing to it.
        bool IsInput(SimpleNameSyntax use) => !use.IsChanged() && !use.IsShown()
            && !(use.FirstAncestorOrSelf<BracketedArgumentListSyntax>()?.Parent is ElementAccessExpressionSyntax item
                && IsChanged(item.Expression.ToString()))
            && (!IsChanged(use.Identifier.Text) || Steers(use.Identifier.Text));

        ISymbol[] inputs = [.. Definition.NamesIn(body).Where(IsInput).Select(cell.SymbolOf).OfType<ISymbol>()
            .Where(used => used.ValueType() is not null)];
        return repeater.HasWord("Stopwatch", "Restart", "Elapsed")
            || inputs.Any(input => input.ValueType()!.IsRefLikeType)
            ? null
            : inputs.Select(input => $"@{input.Name}").Distinct();
    }

    private bool IsLazyDraw(ExpressionSyntax value) => value is InvocationExpressionSyntax or QueryExpressionSyntax
        && value.Callee() is not ("ToArray" or "ToList" or "Sample") && IsQuery(value)
        && value.DescendantNodesAndSelf().Any(part => part switch
        {
            LambdaExpressionSyntax or QueryBodySyntax => cell.Draws(part) && !part.HasWord(nameof(Rng), nameof(Random)),
            InvocationExpressionSyntax =>
                cell.DeclarationOf(part) is { } function && function.HasWord("yield") && cell.IsDraw(part)
                && !function.ToString().Contains("new Rng", StringComparison.Ordinal),
            _ => false,
        });

    /// <summary>
    /// Taking the start of an endless stream is meant to draw anew. A cell's function has probes of its own.
    /// </summary>
    private bool IsEnumerated(IdentifierNameSyntax name) => name.Parent switch
    {
        MemberAccessExpressionSyntax member =>
            member.Expression == name && member.Name.Identifier.Text is not ("Take" or "TakeWhile" or "First"),
        ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call } =>
            !name.IsAssigned() && cell.DeclarationOf(call) is null,
        ForEachStatementSyntax loop => loop.Expression == name && !loop.HasWord("break", "return"),
        SpreadElementSyntax or FromClauseSyntax or ExpressionStatementSyntax => true,
        _ => false,
    };
}
