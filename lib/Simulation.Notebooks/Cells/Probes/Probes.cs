using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Simulation.Notebooks.Html;
using Simulation.Notebooks.Runtime;

namespace Simulation.Notebooks.Cells;

/// <summary>
/// Writes <see cref="CellProbes"/> into a cell, wherever only the run can tell a mistake from right code.
/// </summary>
internal sealed partial class Probes(CellCode cell, int number)
{
    private const string Class = "global::Simulation.Notebooks.CellProbes";

    public static IEnumerable<Wrap> Of(CellCode cell, int number, SyntaxNode node)
    {
        Probes probes = new(cell, number);
        return [.. probes.OfResult(node), .. probes.OfState(node), .. probes.OfArithmetic(node)];
    }

    /// <summary>
    /// Passes a value through a probe. The parentheses keep `global::` from starting a format, in a string's hole.
    /// </summary>
    private Wrap Through(string probe, SyntaxNode value, SyntaxNode subject, string before = "", string after = "") =>
        new(value.Span, $"({Class}.{probe}({before}", $", {SiteOf(subject)}{after}))");

    /// <summary>Has a probe do the operation.</summary>
    private Wrap[] Instead(string probe, BinaryExpressionSyntax operation, string after = "") =>
        [Through(probe, operation, operation, after: after), new(operation.OperatorToken.Span, ", /* ", " */")];

    private string SiteOf(SyntaxNode subject)
    {
        Site site = new(new Place(number, cell.LineOf(subject.SpanStart)),
            ShortText.Of(subject.ToString().ReplaceLineEndings(" "), 80));
        return SymbolDisplay.FormatLiteral(site.ToText(subject.SpanStart), quote: true);
    }

    /// <summary>Where a NaN would be seen: in what the cell shows, and in the variables that it leaves.</summary>
    /// <remarks>
    /// Neither probe is a statement that calls for a value. The compiler would search every namespace for a way to
    /// await it, which doubles the time of a short cell.
    /// </remarks>
    private IEnumerable<Wrap> OfResult(SyntaxNode node)
    {
        if (node is ExpressionSyntax value and not (LiteralExpressionSyntax or InterpolatedStringExpressionSyntax
            or ParenthesizedExpressionSyntax)
            && value.IsShown() && value.WithOwner() == value
            && value.Parent is not ArgumentSyntax { Parent: TupleExpressionSyntax }
            && value.Receiver()?.ToString() is not ("Plot" or "Check") && !value.IsText()
            && MayHoldNaN(cell.TypeOf(value)))
        {
            yield return new(value.Span, $"(true ? {Class}.Shown(", ") : default)");
        }

        if (node is CompilationUnitSyntax { Members: [.., var last] } && !node.HasWord("IsNaN", "IsFinite"))
        {
            IEnumerable<string> looks =
                from name in cell.Declared
                where name.Parent is VariableDeclaratorSyntax
                    && MayHoldNaN(cell.Model.GetDeclaredSymbol(name.Parent)?.ValueType())
                select $" {Class}.Left({name.Text}); ";
            bool endsInValue = last
                is GlobalStatementSyntax { Statement: ExpressionStatementSyntax { SemicolonToken.IsMissing: true } };
            yield return Wrap.At(endsInValue ? last.SpanStart : last.Span.End, string.Concat(looks));
        }
    }

    private static bool MayHoldNaN(ITypeSymbol? type) => type switch
    {
        { SpecialType: SpecialType.System_Double } => true,
        IArrayTypeSymbol or { Name: "List" } => type.Item()?.SpecialType == SpecialType.System_Double,
        INamedTypeSymbol { IsTupleType: true } tuple => tuple.TupleElements.Any(part => MayHoldNaN(part.Type))
            && tuple.TupleElements.All(part => part.Type.TypeKind != TypeKind.Error),
        _ => false,
    };
}
