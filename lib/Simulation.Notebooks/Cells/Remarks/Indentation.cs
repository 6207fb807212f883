using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Simulation.Notebooks.Runtime;

namespace Simulation.Notebooks.Cells;

/// <summary>Lines that are indented under a loop or a test, and are not in it.</summary>
internal static class Indentation
{
    public static IEnumerable<Slip> Find(CellCode cell, StatementSyntax statement)
    {
        if (Body(statement) is not { } body || statement.Parent is not (BlockSyntax or GlobalStatementSyntax) || !StartsItsLine(cell, statement))
        {
            yield break;
        }

        SyntaxNode self = statement.Parent as GlobalStatementSyntax ?? (SyntaxNode)statement;
        SyntaxNode[] later = [.. self.Parent!.ChildNodes().SkipWhile(sibling => sibling != self).Skip(1)];
        int margin = Column(cell, statement);
        if (body is EmptyStatementSyntax && later is [var next, ..]
            && (next.GetFirstToken().Text == "{" || (StartsItsLine(cell, next) && Column(cell, next) > margin)))
        {
            yield return Slip.Replace(
                body,
                "",
                "Ce point-virgule termine la boucle ou le test, qui ne contient donc rien. Ce qui suit s'exécute une fois, dans tous les cas.");
            yield break;
        }

        // In nested loops, the stray lines belong with the body that they are aligned on.
        for (StatementSyntax? inner = body; inner is not (null or BlockSyntax); inner = Body(inner))
        {
            int column = Column(cell, inner);
            SyntaxNode[] strays = [.. later.TakeWhile(sibling => StartsItsLine(cell, sibling) && Column(cell, sibling) == column)];
            if (strays.Length > 0 && column > margin && StartsItsLine(cell, inner))
            {
                string indent = cell.Line(cell.LineOf(inner.Parent!.SpanStart))[..Column(cell, inner.Parent)];
                yield return new(
                    "L'indentation ne compte pas en C# : sans accolades, une boucle ou un test ne porte que sur une seule instruction. "
                    + $"`{cell.Line(cell.LineOf(strays[0].SpanStart)).Trim()}` n'en fait pas partie.",
                    Slip.Insert(inner.GetFirstToken().GetPreviousToken().Span.End, " {"),
                    Slip.Insert(strays[^1].Span.End, $"{Slip.Break}{(string.IsNullOrWhiteSpace(indent) ? indent : "")}}}"));
                yield break;
            }
        }
    }

    /// <summary>The statement that a loop or a test ends with.</summary>
    private static StatementSyntax? Body(StatementSyntax statement) => statement switch
    {
        IfStatementSyntax { Else.Statement: IfStatementSyntax chained } => Body(chained),
        IfStatementSyntax test => test.Else?.Statement ?? test.Statement,
        ForStatementSyntax loop => loop.Statement,
        WhileStatementSyntax loop => loop.Statement,
        CommonForEachStatementSyntax loop => loop.Statement,
        _ => null,
    };

    private static int Column(CellCode cell, SyntaxNode node) => cell.Source.Lines.GetLinePosition(node.SpanStart).Character;

    private static bool StartsItsLine(CellCode cell, SyntaxNode node) =>
        string.IsNullOrWhiteSpace(cell.Source.ToString(TextSpan.FromBounds(node.SpanStart - Column(cell, node), node.SpanStart)));
}
