using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Simulation.Notebooks.Runtime;

/// <summary>
/// <paramref name="User"/> goes on with <paramref name="Old"/>, which <paramref name="New"/> has hidden.
/// </summary>
internal sealed record Outdated(Definition User, Definition Old, Definition New)
{
    /// <summary>With code between backquotes.</summary>
    public string Sentence
    {
        get
        {
            string fact = Old.IsFunction
                ? $"`{User.Name}` utilise encore l'ancienne version de `{Old.Name}`, qui a changé depuis."
                : $"`{User.Name}` utilise encore l'ancienne variable `{Old.Name}` (`{Old.Quote}`), "
                    + $"qui a été déclarée de nouveau depuis (`{New.Quote}`).";

            // Running that cell as it is would bring the old definition back.
            return User.Cell == Old.Cell
                ? $"{fact} Les deux viennent de {User.Home}. Si c'est la nouvelle que vous voulez, "
                    + $"c'est là qu'il faut changer `{Old.Name}`, avant de l'exécuter de nouveau."
                : $"{fact} Pour passer à la nouvelle, exécutez de nouveau {User.Home}.";
        }
    }
}

/// <summary>
/// The names that a cell can use, each with the definition that it now stands for. It never changes once made.
/// </summary>
internal sealed class Definitions
{
    private readonly Dictionary<string, Definition> byKey;
    private readonly ILookup<string, Definition> byName;
    private readonly int cells;

    private Definitions(Dictionary<string, Definition> byKey, int cells)
    {
        (this.byKey, this.cells) = (byKey, cells);
        byName = byKey.Values.ToLookup(definition => definition.Name);
    }

    public static Definitions None { get; } = new([], 0);

    public IEnumerable<Definition> this[string name] => byName[name];

    /// <summary>Those of this cell, over these.</summary>
    public Definitions With(CellCode cell)
    {
        Definition[] added = [.. cell.Declared.Select(name => new Definition(name, cell, cells))];
        Dictionary<string, Definition> all = new(byKey);
        foreach (Definition definition in added)
        {
            all[definition.Key] = definition;
        }

        Definitions next = new(all, cells + 1);
        foreach (Definition definition in added)
        {
            definition.Uses = [.. next.UsedBy(definition.Node)];
        }

        foreach (GlobalStatementSyntax global in cell.Root.Members.OfType<GlobalStatementSyntax>())
        {
            if (global.Statement is ExpressionStatementSyntax { Expression: AssignmentExpressionSyntax assignment })
            {
                all.GetValueOrDefault(assignment.Left.ToString())?.Assignments.Add(assignment);
            }
        }

        return next;
    }

    public IEnumerable<Definition> UsedBy(SyntaxNode code) =>
        Definition.NamesIn(code).SelectMany(name => byName[name.Identifier.Text]).Distinct();

    /// <summary>
    /// These definitions, then all that those which are <paramref name="followed"/> use, at any depth.
    /// </summary>
    public static List<Definition> Reach(IEnumerable<Definition> roots, Func<Definition, bool> followed)
    {
        List<Definition> reached = [.. roots];
        for (int i = 0; i < reached.Count; i++)
        {
            reached.AddRange(followed(reached[i]) ? [.. reached[i].Uses.Except(reached)] : []);
        }

        return reached;
    }

    /// <summary>What a check cell declares for its own needs replaces nothing of the student's.</summary>
    public IEnumerable<Outdated> OutdatedIn(Definition user) =>
        from old in user.Uses
        let now = byKey[old.Key]
        where now != old && CellLabel.CheckOf(now.Cell.Text) is null && (old.DiffersFrom(now) || user.Changes(old))
        select new Outdated(user, old, now);
}
