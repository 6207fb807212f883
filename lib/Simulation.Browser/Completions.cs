using System.Text;
using System.Text.Json;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Simulation.Browser;

/// <summary>The names that may be typed at a place in a cell, each with its signatures and its French summary.</summary>
internal static class Completions
{
    private const int MaxNames = 300;
    private const int MaxOverloads = 4;

    // Of the thousands of types in scope, those that a student of this course has a use for.
    private static readonly string[] UsualTypes = ["Array", "Chart", "Console", "Dictionary", "Enumerable", "File", "Func", "HashSet", "List", "Math"];

    public static string At(CSharpCompilation cell, int position)
    {
        using var json = new MemoryStream();
        using (var writer = new Utf8JsonWriter(json))
        {
            writer.WriteStartArray();
            foreach (IGrouping<string, ISymbol> name in Symbols(cell, position).Where(IsNameable).GroupBy(symbol => symbol.Name).Take(MaxNames))
            {
                // A later cell's variable hides an earlier one's.
                ISymbol[] overloads = [.. name.Take(name.First() is IMethodSymbol ? MaxOverloads : 1)];
                writer.WriteStartObject();
                writer.WriteString("name", name.Key);
                writer.WriteString("kind", KindOf(overloads[0]));
                writer.WriteString("signature", string.Join('\n', overloads.Select(Signature).Distinct()));
                writer.WriteString("summary", overloads.Select(Summaries.Of).FirstOrDefault(summary => summary is not null) ?? "");
                writer.WriteEndObject();
            }

            writer.WriteEndArray();
        }

        return Encoding.UTF8.GetString(json.ToArray());
    }

    private static IEnumerable<ISymbol> Symbols(CSharpCompilation cell, int position)
    {
        SyntaxTree tree = cell.SyntaxTrees.Single();
        SyntaxToken token = tree.GetRoot().FindToken(Math.Max(0, position - 1));
        if (token.Span.End < position || token.SpanStart >= position
            || !(token.IsKind(SyntaxKind.DotToken) || token.Parent is SimpleNameSyntax || token.IsKeyword()))
        {
            // A comment, a string, a number, or a name that is being declared.
            return [];
        }

        SemanticModel model = cell.GetSemanticModel(tree);
        SyntaxToken dot = token.IsKind(SyntaxKind.DotToken) ? token : token.GetPreviousToken();
        ExpressionSyntax? owner = !dot.IsKind(SyntaxKind.DotToken) ? null : dot.Parent switch
        {
            MemberAccessExpressionSyntax access => access.Expression,
            QualifiedNameSyntax name => name.Left,
            _ => null,
        };
        return owner is null
            ? model.LookupSymbols(token.SpanStart).Where(symbol => symbol.Name.StartsWith(token.Text[..1], StringComparison.OrdinalIgnoreCase) && IsUsual(symbol))
            : Members(model, owner);
    }

    private static IEnumerable<ISymbol> Members(SemanticModel model, ExpressionSyntax owner)
    {
        // An unfinished `alea.` may have been parsed as the start of a type's name, so it is bound again, as a value.
        int place = owner.SpanStart;
        const SpeculativeBindingOption AsValue = SpeculativeBindingOption.BindAsExpression;
        ExpressionSyntax value = SyntaxFactory.ParseExpression(owner.ToString());
        if (model.GetSpeculativeSymbolInfo(place, value, AsValue).Symbol is INamespaceOrTypeSymbol container)
        {
            return model.LookupStaticMembers(place, container).Where(member => member.ContainingType?.SpecialType != SpecialType.System_Object);
        }

        return model.GetSpeculativeTypeInfo(place, value, AsValue).Type is { TypeKind: not TypeKind.Error } type
            ? model.LookupSymbols(place, type, includeReducedExtensionMethods: true).Where(member => member is { IsStatic: false } and not ITypeSymbol)
            : [];
    }

    private static bool IsNameable(ISymbol symbol) => symbol.CanBeReferencedByName && symbol.Name is not ("Equals" or "GetHashCode" or "GetType");

    private static bool IsUsual(ISymbol symbol) => symbol.Locations.Any(location => location.IsInSource)
        ? symbol is not INamespaceSymbol
        : Summaries.Covers(symbol) || (symbol is ITypeSymbol && UsualTypes.Contains(symbol.Name));

    private static string KindOf(ISymbol symbol) => symbol switch
    {
        IMethodSymbol => "function",
        INamespaceOrTypeSymbol or IAliasSymbol => "class",
        IPropertySymbol => "property",
        _ => "variable",
    };

    private static string Signature(ISymbol symbol) => symbol.ToDisplayString(
        SymbolDisplayFormat.MinimallyQualifiedFormat.RemoveMemberOptions(SymbolDisplayMemberOptions.IncludeContainingType));
}
