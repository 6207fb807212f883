using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Simulation.Notebooks.Runtime;

namespace Simulation.Notebooks.Cells;

/// <summary>A function that this cell runs, and that still uses a name since declared differently.</summary>
internal static class OldNames
{
    /// <summary>A check says so in its verdict.</summary>
    public static IReadOnlyList<Remark> Find(CellCode cell, Definitions now) =>
        CellLabel.CheckOf(cell.Text) is not null ? [] :
    [
        .. Uses(cell, now).DistinctBy(use => (use.Outdated.User.Cell, use.Outdated.Old))
            .Select(use => new Remark(use.Line, use.Line, new Slip(use.Outdated.Sentence))),
        .. Overloads(cell, now).Take(1),
    ];

    /// <summary>`F(3)` still calls the `F(int)` that the student has since changed to `F(double)`.</summary>
    private static IEnumerable<Remark> Overloads(CellCode cell, Definitions now) =>
        from name in Definition.NamesIn(cell.Root)
        from old in now[name.Identifier.Text]
        from later in now[old.Name]
        where later.Rank > old.Rank && ParameterNames(later) == ParameterNames(old) && old.IsChosenIn(cell)
        let line = cell.LineOf(name.SpanStart)
        select new Remark(line, line, new Slip(
            $"Cette cellule appelle l'ancienne fonction `{old.Key}`, et non `{later.Key}` : quand les types des "
            + "paramètres changent, C# garde les deux. Donnez un autre nom à la nouvelle, ou redémarrez."));

    private static string ParameterNames(Definition function) => function.Node is MethodDeclarationSyntax method
        ? string.Join(',', method.ParameterList.Parameters.Select(parameter => parameter.Identifier))
        : function.Key;

    private static IEnumerable<(int Line, Outdated Outdated)> Uses(CellCode cell, Definitions now) =>
        from member in cell.Root.Members
        from code in member is FieldDeclarationSyntax fields ? fields.Declaration.Variables
            : (IEnumerable<SyntaxNode>)[member]
        where !Definition.IsFunctionNode(code)
        from name in Definition.NamesIn(code)
        from function in Definitions.Reach(now[name.Identifier.Text], used => used.IsFunction)
        where function.IsFunction
        from outdated in now.OutdatedIn(function)
        select (cell.LineOf(name.SpanStart), outdated);
}
