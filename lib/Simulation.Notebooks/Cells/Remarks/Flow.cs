using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Simulation.Notebooks.Runtime;

namespace Simulation.Notebooks.Cells;

/// <summary>
/// What the remarks ask of the code around a node: does it repeat, draw, change a variable, show a value?
/// </summary>
internal static class Flow
{
    public static bool IsLoop(this SyntaxNode node) =>
        node is ForStatementSyntax or WhileStatementSyntax or DoStatementSyntax or CommonForEachStatementSyntax;

    public static bool IsFunction(this SyntaxNode node) =>
        node is BaseMethodDeclarationSyntax or LocalFunctionStatementSyntax or AnonymousFunctionExpressionSyntax;

    /// <summary>The innermost loop or function.</summary>
    public static SyntaxNode? Repeater(this SyntaxNode node) =>
        node.Ancestors().FirstOrDefault(outer => outer.IsLoop() || outer.IsFunction());

    public static SyntaxNode Statement(this SyntaxNode node) =>
        node.AncestorsAndSelf().First(outer => outer is StatementSyntax or MemberDeclarationSyntax);

    /// <summary>The parent, past any parentheses.</summary>
    public static SyntaxNode? Outer(this SyntaxNode node) =>
        node.Ancestors().FirstOrDefault(outer => outer is not ParenthesizedExpressionSyntax);

    /// <summary>`Sample` for `loi.Sample(alea)`; empty for anything but a call.</summary>
    public static string Callee(this SyntaxNode? node) => (node as InvocationExpressionSyntax)?.Expression switch
    {
        MemberAccessExpressionSyntax member => member.Name.Identifier.Text,
        SimpleNameSyntax name => name.Identifier.Text,
        _ => "",
    };

    /// <summary>`loi` for `loi.Sample(alea)`.</summary>
    public static ExpressionSyntax? Receiver(this SyntaxNode? node) =>
        ((node as InvocationExpressionSyntax)?.Expression as MemberAccessExpressionSyntax)?.Expression;

    public static IEnumerable<IdentifierNameSyntax> Mentions(this SyntaxNode code, string name) =>
        code.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>()
            .Where(used => used.Identifier.Text == name && used.WithOwner() == used);

    public static bool HasWord(this SyntaxNode code, params string[] words) =>
        code.DescendantTokens().Any(token => words.Contains(token.Text));

    /// <summary>The variable itself gets a value here.</summary>
    public static bool IsAssigned(this ExpressionSyntax name) => name.Parent switch
    {
        AssignmentExpressionSyntax assignment => assignment.Left == name,
        ArgumentSyntax { Parent: TupleExpressionSyntax tuple } => tuple.IsAssigned(),
        ArgumentSyntax argument => !argument.RefKindKeyword.IsKind(SyntaxKind.None),
        PostfixUnaryExpressionSyntax or PrefixUnaryExpressionSyntax { OperatorToken.Text: "++" or "--" } => true,
        _ => false,
    };

    /// <summary>The variable, or what it holds, is changed here.</summary>
    public static bool IsChanged(this ExpressionSyntax name) => name.IsAssigned() || name.Parent switch
    {
        ElementAccessExpressionSyntax item => item.IsChanged(),
        MemberAccessExpressionSyntax member => member.Parent.Callee() is "Add" or "Clear" or "Sort" or "RemoveAt",
        ArgumentSyntax { Parent.Parent: { } call } => call.Callee() is "Sort" or "Shuffle" or "Fill" or "Reverse",
        _ => false,
    };

    /// <summary>It is printed, displayed, or the value of its cell.</summary>
    public static bool IsShown(this ExpressionSyntax value) => value.Parent switch
    {
        InterpolationSyntax hole => hole.Expression == value,
        ArgumentSyntax { Parent: TupleExpressionSyntax tuple } => tuple.IsShown(),
        ArgumentSyntax { Parent.Parent: { } call } => call.Callee() is "display" or "Write" or "WriteLine",
        ExpressionStatementSyntax statement => statement.SemicolonToken.IsMissing,
        ParenthesizedExpressionSyntax outer => outer.IsShown(),
        BinaryExpressionSyntax sum => sum.IsKind(SyntaxKind.AddExpression) && sum.Right == value && sum.Left.IsText(),
        MemberAccessExpressionSyntax member => member.Parent.Callee() is "Fr" or "Percent" or "ToString" or "Display",
        _ => false,
    };

    /// <summary>A sum that starts with a string in quotes.</summary>
    public static bool IsText(this ExpressionSyntax value) =>
        value is BinaryExpressionSyntax { OperatorToken.Text: "+" } sum
        ? sum.Left.IsText() || sum.Right.IsText()
        : value.Kind() is SyntaxKind.StringLiteralExpression or SyntaxKind.InterpolatedStringExpression;

    /// <summary>
    /// A call on a generator, or one that is given a generator, or that of a cell's function which draws.
    /// </summary>
    public static bool IsDraw(this CellCode cell, SyntaxNode node) => node is InvocationExpressionSyntax call
        && (call.ArgumentList.Arguments.Select(argument => argument.Expression).Append(call.Receiver())
                .Any(part => part is not null && cell.TypeOf(part).Is(nameof(Random)))
            || cell.DeclarationOf(call)?.HasWord("Uniform", "Sample", "Next", "NextDouble") == true);

    public static bool Draws(this CellCode cell, SyntaxNode code) => code.DescendantNodesAndSelf().Any(cell.IsDraw);

    /// <summary>Null for what no cell has declared.</summary>
    public static SyntaxNode? DeclarationOf(this CellCode cell, SyntaxNode used) =>
        cell.SymbolOf(used)?.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();

    /// <summary>
    /// What a variable of this cell was given, if it never gets anything else. Any other expression is left as it is.
    /// </summary>
    public static ExpressionSyntax Origin(this CellCode cell, ExpressionSyntax value) =>
        value.Bare() is IdentifierNameSyntax name
        && cell.DeclarationOf(name) is VariableDeclaratorSyntax { Initializer.Value: { } first }
        && first.SyntaxTree == cell.Tree
        && !cell.Root.Mentions(name.Identifier.Text).Any(IsAssigned)
            ? first.Bare()
            : value.Bare();
}
