using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Simulation.Notebooks.Html;
using static Simulation.Notebooks.Runtime.Wrap;

namespace Simulation.Notebooks.Runtime;

/// <summary>Writes <see cref="CellGuards"/> into a cell: the same computation, which can be stopped and tells where it fails.</summary>
internal sealed class Guarding(CellCode cell, int number, Func<CellCode, int, SyntaxNode, IEnumerable<Wrap>> probes)
{
    private readonly LineMarks marks = new(cell, number);

    // Types are asked for sparingly: binding a cell again takes as long as the kernel needs to run it.
    private readonly bool mayQuote =
        cell.Text.Contains("Expression", StringComparison.Ordinal) || cell.Text.Contains("Queryable", StringComparison.Ordinal);

    public string Apply() => Wrap.Apply(
        cell.Text,
        [.. cell.Root.DescendantNodesAndSelf(node => !IsQuoted(node)).Where(node => !IsQuoted(node))
            .SelectMany(node => probes(cell, number, node).Concat(Of(node)).Concat(marks.Of(node)))]);

    /// <summary>An expression tree is data, and an attribute or a constant cannot call anything.</summary>
    private bool IsQuoted(SyntaxNode node) =>
        node is AttributeListSyntax or InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: "nameof" } }
        || (node is LambdaExpressionSyntax && mayQuote && cell.Model.GetTypeInfo(node).ConvertedType is { Name: "Expression" or "LambdaExpression" });

    private IEnumerable<Wrap> Of(SyntaxNode node) => node switch
    {
        StatementSyntax when node.Parent is ForStatementSyntax or WhileStatementSyntax or DoStatementSyntax or CommonForEachStatementSyntax =>
            node switch
            {
                BlockSyntax block => [At(block.OpenBraceToken.Span.End, $" {Turn()}")],
                LocalDeclarationStatementSyntax or LocalFunctionStatementSyntax => [],
                _ => [new(node.Span, $"{{ {Turn()} ", " }")],
            },
        GotoStatementSyntax => [new(node.Span, $"{{ {Turn()} ", " }")],
        BlockSyntax body when body.Parent
            is BaseMethodDeclarationSyntax or LocalFunctionStatementSyntax or AccessorDeclarationSyntax or AnonymousFunctionExpressionSyntax =>
            [At(body.OpenBraceToken.Span.End, $" {Entry(body)}")],
        ArrowExpressionClauseSyntax arrow => OfArrow(arrow),
        LambdaExpressionSyntax { ExpressionBody: { } body } => [Body(body.Span, body, MayBeStatement(body) ? cell.SymbolOf(node) : null, ";")],
        CatchClauseSyntax clause => OfCatch(clause),
        ElementAccessExpressionSyntax access => OfIndex(access),

        // A field's initialiser runs before the body of any constructor.
        EqualsValueClauseSyntax { Value: BaseObjectCreationExpressionSyntax made } when node.FirstAncestorOrSelf<MemberDeclarationSyntax>()
            is FieldDeclarationSyntax { Parent: TypeDeclarationSyntax } or PropertyDeclarationSyntax { ExpressionBody: null } =>
            [new(made.Span, $"{Guards}.Enter() ? ", " : throw null")],
        _ => [],
    };

    /// <summary>
    /// The look at the stack is spared to a function that calls only those defined before it. Any cycle of calls has a step
    /// that is not of that kind, and is caught there.
    /// </summary>
    private string Entry(SyntaxNode body)
    {
        bool mayRecurse = body.Ancestors().Any(outer => outer is TypeDeclarationSyntax or PropertyDeclarationSyntax)
            || body.DescendantNodesAndSelf().Any(node => LineMarks.IsCall(node) && !LineMarks.IsHarmless(node) && !CallsEarlier(node, body));
        return mayRecurse ? $"{Guards}.Enter(); {Turn()}" : Turn();
    }

    // The test is written out because a cell's code first runs unoptimised, where no call is inlined.
    // The browser's interpreter does inline, but only a function whose own code is short.
    private static string Turn() =>
        Alarm.HasOneThread ? $"{Guards}.Count({Pace.NewCount()});" : $"if ({Guards}.IsAlarmed) {Guards}.Turn();";

    private static bool MayBeStatement(ExpressionSyntax body) => body is InvocationExpressionSyntax or AssignmentExpressionSyntax or AwaitExpressionSyntax
        or BaseObjectCreationExpressionSyntax or ConditionalAccessExpressionSyntax or PostfixUnaryExpressionSyntax
        or PrefixUnaryExpressionSyntax { OperatorToken.Text: "++" or "--" };

    private bool CallsEarlier(SyntaxNode call, SyntaxNode body) => call is InvocationExpressionSyntax { Expression: IdentifierNameSyntax name }
        && cell.Model.LookupSymbols(name.SpanStart, name: name.Identifier.Text).All(symbol =>
            symbol is IMethodSymbol { DeclaringSyntaxReferences: [var definition] }
                && (definition.SyntaxTree != cell.Tree || definition.Span.End <= body.SpanStart));

    private IEnumerable<Wrap> OfArrow(ArrowExpressionClauseSyntax arrow)
    {
        SyntaxNode owner = arrow.Parent!;
        var span = TextSpan.FromBounds(arrow.Expression.SpanStart, arrow.GetLastToken().GetNextToken().Span.End);
        yield return new(arrow.ArrowToken.Span, " /*", "*/");
        if (owner is BasePropertyDeclarationSyntax)
        {
            yield return new(span, "{ get ", " }");
        }

        yield return Body(span, arrow.Expression, cell.Model.GetDeclaredSymbol(owner), "");
    }

    private Wrap Body(TextSpan span, ExpressionSyntax body, ISymbol? function, string semicolon)
    {
        bool givesNothing = body is ThrowExpressionSyntax
            || function is IMethodSymbol { ReturnsVoid: true } or IMethodSymbol { IsAsync: true, ReturnType: INamedTypeSymbol { Arity: 0 } };
        (string open, string close) = marks.Around(body);
        return new(span, $"{{ {Entry(body)} {open}{(givesNothing ? "" : "return ")}", $"{semicolon}{close} }}");
    }

    // A filter, since throwing again at each level of an endless recursion would use up what is left of the stack.
    private static IEnumerable<Wrap> OfCatch(CatchClauseSyntax clause)
    {
        string name = clause.Declaration?.Identifier.Text is { Length: > 0 } given ? given : $"caught{clause.SpanStart}ˑ";
        if (clause.Declaration is null)
        {
            yield return At(clause.CatchKeyword.Span.End, $" (global::System.Exception {name})");
        }
        else if (clause.Declaration.Identifier.Text != name)
        {
            yield return At(clause.Declaration.Type.Span.End, $" {name}");
        }

        yield return clause.Filter is { } filter
            ? new(filter.FilterExpression.Span, $"{Guards}.MayCatch({name}) && (", ")")
            : At(clause.Block.SpanStart, $" when ({Guards}.MayCatch({name})) ");
    }

    private IEnumerable<Wrap> OfIndex(ElementAccessExpressionSyntax access)
    {
        ITypeSymbol? type = cell.TypeOf(access.Expression);
        bool isVariable =
            access.Expression is IdentifierNameSyntax && cell.SymbolOf(access.Expression) is ILocalSymbol or IParameterSymbol or IFieldSymbol;
        bool isSequence = type is IArrayTypeSymbol or { SpecialType: SpecialType.System_String }
            || (type is { Name: "List" or "IList" or "IReadOnlyList" or "Span" or "ReadOnlySpan" } && type.DeclaringSyntaxReferences.IsEmpty);

        // A call to Keep would cut a chain of `?.`, and a query may become an expression tree.
        bool canKeep =
            type is { IsReferenceType: true }
                && !access.Ancestors().Any(outer => outer is QueryExpressionSyntax or ConditionalAccessExpressionSyntax);
        if (!isSequence || !(isVariable || canKeep))
        {
            yield break;
        }

        string array = isVariable ? access.Expression.ToString() : $"kept{number}ˑ{access.ArgumentList.SpanStart}";
        if (!isVariable)
        {
            yield return new(access.Expression.Span, $"{Guards}.Keep(", $", out var {array})");
        }

        string label = SymbolDisplay.FormatLiteral(ShortText.Of(access.Expression.ToString(), 40), quote: true);
        foreach ((int dimension, ArgumentSyntax index) in access.ArgumentList.Arguments.Index())
        {
            if (cell.TypeOf(index.Expression) is { SpecialType: SpecialType.System_Int32 or SpecialType.System_Int64 } or { Name: nameof(Index) })
            {
                string length = type is IArrayTypeSymbol { Rank: > 1 } ? $"GetLength({dimension})"
                    : type!.Name.EndsWith("List", StringComparison.Ordinal) ? "Count"
                    : "Length";
                yield return new(index.Expression.Span, $"{Guards}.Index(", $", {array}.{length}, {label})");
            }
        }
    }
}
