using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Simulation.Notebooks.Runtime;

namespace Simulation.Notebooks.Cells;

/// <summary>Arithmetic on a whole array, as in NumPy, R or Scilab.</summary>
internal static class WholeArrays
{
    private const string Why =
        "Un calcul ne s'applique pas à tout un tableau. `Select` l'applique à chaque case, `Zip` aux cases de deux tableaux, et `Where` filtre.";

    public static IEnumerable<Slip> Find(Fault fault)
    {
        CellCode cell = fault.Cell;
        if (fault.Id is not ("CS0019" or "CS0023" or "CS1503") || fault.Node is not ExpressionSyntax whole)
        {
            yield break;
        }

        if (whole is AssignmentExpressionSyntax update && cell.TypeOf(update.Left).Item().IsNumber())
        {
            yield return Slip.Replace(update, $"{update.Left} = {update.Left} {update.OperatorToken.Text[..^1]} {update.Right.Tight()}", Why);
        }

        bool IsTermByTerm(SyntaxNode node) => node.IsArithmetic() || node.IsComparison() || IsScalarCall(fault, node)
            || (node is ArgumentSyntax or ArgumentListSyntax && IsScalarCall(fault, node.FirstAncestorOrSelf<InvocationExpressionSyntax>()));
        whole = whole.Ancestors().TakeWhile(IsTermByTerm).OfType<ExpressionSyntax>().LastOrDefault() ?? whole;
        ExpressionSyntax[] arrays =
            [.. whole.DescendantNodes(IsTermByTerm).OfType<ExpressionSyntax>()
                .Where(part => !IsTermByTerm(part) && cell.TypeOf(part).Item().IsNumber())];
        string[] distinct = [.. arrays.Select(array => array.Tight()).Distinct()];
        if (distinct.Length is not (1 or 2))
        {
            yield break;
        }

        string[] items =
            [.. "x y v w s t".Split(' ').Where(letter => whole.DescendantTokens().All(token => token.Text != letter)).Concat(["terme", "autre"])];
        ExpressionSyntax term = whole.ReplaceNodes(
            arrays, (array, _) => SyntaxFactory.IdentifierName(items[Array.IndexOf(distinct, array.Tight())]).WithTriviaFrom(array)).Bare();
        if (term.IsComparison() && whole.Parent?.Parent?.Parent is ElementAccessExpressionSyntax mask && distinct is [var only]
            && only == mask.Expression.ToString())
        {
            yield return Slip.Replace(mask, $"{only}.Where({items[0]} => {term}).ToArray()", Why);
        }

        string body = term.IsComparison() ? $"{term} ? 1.0 : 0" : term.ToString();
        yield return Slip.Replace(
            whole,
            distinct.Length == 1
                ? $"{distinct[0]}.Select({items[0]} => {body}).ToArray()"
                : $"{distinct[0]}.Zip({distinct[1]}, ({items[0]}, {items[1]}) => {body}).ToArray()",
            Why);
    }

    /// <summary>A call of a function that takes numbers only.</summary>
    private static bool IsScalarCall(Fault fault, SyntaxNode? node) => node is InvocationExpressionSyntax { ArgumentList.Arguments.Count: > 0 }
        && fault.Overloads(node) is { Length: > 0 } overloads
        && overloads.Any(overload => overload.ReturnType.IsNumber() && overload.Parameters.All(parameter => parameter.Type.IsNumber()));
}
