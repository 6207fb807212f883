using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Simulation.Notebooks.Runtime;

namespace Simulation.Notebooks.Cells;

/// <summary>A `for` that does at each turn what belongs before it, or the reverse.</summary>
internal static class Loops
{
    public static IEnumerable<Slip> Find(CellCode cell, ForStatementSyntax loop) =>
        [.. Bound(cell, loop), .. Hoisted(cell, loop), .. Unfilled(cell, loop), .. Carried(loop), .. Shuffle(loop)];

    /// <summary>`i &lt; loi.Sample(alea)`, as the condition of a `for`.</summary>
    private static IEnumerable<Slip> Bound(CellCode cell, ForStatementSyntax loop) =>
        loop.Condition is BinaryExpressionSyntax
        {
            OperatorToken.Text: "<" or "<=",
            Left: IdentifierNameSyntax counter
        } test
        && loop.Incrementors.Any(step =>
            step is PostfixUnaryExpressionSyntax && step.Mentions(counter.Identifier.Text).Any())
        && !test.Right.Mentions(counter.Identifier.Text).Any()
        && test.Right.DescendantNodesAndSelf().Any(node => node is ArgumentListSyntax)
        && cell.Draws(test.Right)
            ? [new($"`{test.Right}` est tiré de nouveau à chaque tour, et le nombre de tours n'a donc pas sa loi. "
                + "Tirez-le une fois, dans une variable, avant la boucle.")]
            : [];

    /// <summary>A loop that only stores, again and again, what it makes of a draw from before it.</summary>
    private static IEnumerable<Slip> Hoisted(CellCode cell, ForStatementSyntax loop)
    {
        ExpressionSyntax? stored = Sole(loop) switch
        {
            AssignmentExpressionSyntax { OperatorToken.Text: "=", Left: ElementAccessExpressionSyntax } store =>
                store.Right,
            InvocationExpressionSyntax { ArgumentList.Arguments: [var added] } call when call.Callee() == "Add" =>
                added.Expression,
            _ => null,
        };
        IdentifierNameSyntax[] names = [.. stored?.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>() ?? []];

        // Inside a function or another loop, it may well fill one row with a value that its cells share.
        return loop.Repeater() is null && !names.Any(name => loop.Mentions(name.Identifier.Text).Any(Flow.IsChanged))
            && Array.Find(names, name => Drawing.IsUniform(cell.Origin(name))) is { } drawn && !cell.Draws(stored!)
                ? [new($"`{drawn}` est tiré une seule fois, avant la boucle : tous les tours donnent la même valeur. "
                    + "Tirez-le dans la boucle.")]
                : [];
    }

    /// <summary>A new sample, filled from index 1.</summary>
    private static IEnumerable<Slip> Unfilled(CellCode cell, ForStatementSyntax loop) =>
        loop is { Declaration.Variables: [{ Initializer.Value: LiteralExpressionSyntax { Token.Value: 1 } start } counter] }
        && loop.Condition is BinaryExpressionSyntax { OperatorToken.Text: "<" }
        && Sole(loop) is AssignmentExpressionSyntax { Left: ElementAccessExpressionSyntax item, Right: var value }
        && item.ArgumentList.Arguments.ToString() == counter.Identifier.Text
        && !value.Mentions(counter.Identifier.Text).Any()
        && cell.Origin(item.Expression) is ArrayCreationExpressionSyntax { Initializer: null }
        && cell.Root.Mentions(item.Expression.ToString())
            .Count(use => use.Parent is ElementAccessExpressionSyntax) == 1 && cell.Draws(value)
            ? [Slip.Replace(start, "0",
                $"Les cases sont numérotées à partir de 0 : `{item.Expression}[0]` n'est pas tiré, et reste nul.")]
            : [];

    /// <summary>A sum over the inner loop, divided by its length, and never put back to 0.</summary>
    private static IEnumerable<Slip> Carried(ForStatementSyntax inner) =>
        from update in inner.Statement.DescendantNodesAndSelf().OfType<ExpressionStatementSyntax>()
            .Select(statement => statement.Expression)
        where update is PostfixUnaryExpressionSyntax or AssignmentExpressionSyntax { OperatorToken.Text: "+=" }
        let name = update.GetFirstToken().Text
        let outer = inner.Repeater()
        let length = (inner.Condition as BinaryExpressionSyntax)?.Right.ToString()
        where outer?.IsLoop() == true && Definition.NamesIn(outer).Any(use => use.Identifier.Text == name)
        let others = outer!.Mentions(name).Where(use => !inner.Span.Contains(use.Span)).ToArray()
        where !others.Any(Flow.IsAssigned)
            && others.Any(use => use.Ancestors().OfType<BinaryExpressionSyntax>().FirstOrDefault()
            is { OperatorToken.Text: "/" } mean && mean.Right.ToString() == length
                && mean.Statement() is ExpressionStatementSyntax kept
            && kept.Expression is not AssignmentExpressionSyntax { OperatorToken.Text: "+=" })
        select new Slip($"`{name}` n'est pas remis à 0 entre deux répétitions : chacune ajoute ses termes à ceux des "
            + "précédentes. Déclarez-le dans la boucle extérieure.");

    /// <summary>Each item swapped with any other, where Fisher and Yates take one of those that are left.</summary>
    private static IEnumerable<Slip> Shuffle(ForStatementSyntax loop) =>
        loop is { Declaration.Variables: [var counter], Condition: BinaryExpressionSyntax test }
        && loop.Statement is BlockSyntax { Statements: [LocalDeclarationStatementSyntax { Declaration.Variables: [var other] }, _, ..] } body
        && other.Initializer?.Value is InvocationExpressionSyntax { ArgumentList.Arguments: [.., var bound] } draw
        && draw.Callee() == "Next"
        && bound.ToString() == test.Right.ToString() && !draw.Mentions(counter.Identifier.Text).Any()
        && body.Statements.Count <= 4
        && new[] { counter, other }.All(index => body.Mentions(index.Identifier.Text)
            .Any(use => use.Parent?.Parent?.Parent is ElementAccessExpressionSyntax item && item.IsAssigned()))
            ? [new("Échanger chaque case avec n'importe quelle autre ne rend pas les permutations équiprobables. "
                + $"Il faut tirer `{other.Identifier}` parmi les cases qui restent : `Next({counter.Identifier}, "
                + $"{bound})`.")]
            : [];

    private static ExpressionSyntax? Sole(ForStatementSyntax loop) =>
        ((loop.Statement is BlockSyntax { Statements: [var only] } ? only
            : loop.Statement) as ExpressionStatementSyntax)?.Expression;
}
