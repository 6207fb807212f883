using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Simulation.Notebooks.Cells;

/// <summary>The questions that the rules ask of expressions and types.</summary>
internal static class Expressions
{
    public static bool IsInteger(this ITypeSymbol? type) => type?.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_UInt64;

    public static bool IsReal(this ITypeSymbol? type) =>
        type?.SpecialType is SpecialType.System_Double or SpecialType.System_Single or SpecialType.System_Decimal;

    public static bool IsNumber(this ITypeSymbol? type) => type.IsInteger() || type.IsReal();

    public static bool IsBool(this ITypeSymbol? type) => type?.SpecialType == SpecialType.System_Boolean;

    public static bool Is(this ITypeSymbol? type, string name) => type is not null && (type.Name == name || type.BaseType.Is(name));

    /// <summary>The type of the items of an array, a list or a query; null for anything else, a string included.</summary>
    public static ITypeSymbol? Item(this ITypeSymbol? type) => type is null or { SpecialType: SpecialType.System_String } ? null
        : (type as IArrayTypeSymbol)?.ElementType ?? type.AllInterfaces.Prepend(type).OfType<INamedTypeSymbol>()
            .FirstOrDefault(known => known.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T)?.TypeArguments[0];

    public static string Short(this ISymbol symbol) => symbol.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);

    public static ExpressionSyntax Bare(this ExpressionSyntax expression) =>
        expression is ParenthesizedExpressionSyntax outer ? outer.Expression.Bare() : expression;

    /// <summary>Its text, in parentheses unless it can be an operand or stand before a dot as it is.</summary>
    public static string Tight(this ExpressionSyntax expression) =>
        expression is SimpleNameSyntax or LiteralExpressionSyntax or InvocationExpressionSyntax or MemberAccessExpressionSyntax
            or ElementAccessExpressionSyntax or ParenthesizedExpressionSyntax ? expression.ToString() : $"({expression})";

    public static bool IsArithmetic(this SyntaxNode node) => node.Kind() is SyntaxKind.AddExpression or SyntaxKind.SubtractExpression
        or SyntaxKind.MultiplyExpression or SyntaxKind.DivideExpression or SyntaxKind.UnaryMinusExpression or SyntaxKind.ParenthesizedExpression;

    public static bool IsComparison(this SyntaxNode node) => node.Kind() is SyntaxKind.LessThanExpression or SyntaxKind.LessThanOrEqualExpression
        or SyntaxKind.GreaterThanExpression or SyntaxKind.GreaterThanOrEqualExpression or SyntaxKind.EqualsExpression or SyntaxKind.NotEqualsExpression;

    /// <summary>The call in which this expression names the function, or null.</summary>
    public static InvocationExpressionSyntax? Call(this SyntaxNode callee) =>
        callee.Parent is InvocationExpressionSyntax call && call.Expression == callee ? call : null;

    /// <summary>`loi.Mean` for the `Mean` in it; any other node is left as it is.</summary>
    public static SyntaxNode WithOwner(this SyntaxNode name) => name.Parent is MemberAccessExpressionSyntax access && access.Name == name ? access : name;

    /// <summary>A mathematician's letters for counts and indices, and the French words for them.</summary>
    public static bool SoundsWhole(string name) =>
        name.TrimEnd("0123456789".ToCharArray()).ToLowerInvariant() is "n" or "i" or "j" or "k" or "m" or "taille" or "graine" or "indice"
            or ['n', 'b' or '_', ..];

    public static ITypeSymbol? ValueType(this ISymbol symbol) => symbol switch
    {
        ILocalSymbol local => local.Type,
        IParameterSymbol parameter => parameter.Type,
        IFieldSymbol variable => variable.Type,
        _ => null,
    };
}
