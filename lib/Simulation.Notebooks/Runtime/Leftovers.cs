using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Simulation.Notebooks.Runtime;

/// <summary>
/// Frees what earlier runs declared and later ones have hidden. Each run is an object, whose fields are its variables,
/// and a host keeps them all in an array, where the next run finds those that it names.
/// </summary>
internal static class Leftovers
{
    private const BindingFlags Own =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    // An entry lasts as long as its run, and so as long as any function or lambda of that run can be called.
    private static readonly ConditionalWeakTable<object, Run> Alive = [];

    /// <summary>To be called after each cell that has run, with its code if it is known.</summary>
    public static void Free(object?[] runs, CellCode? code) => Analysis.Try(() => Sweep(runs, code));

    private static object?[] Sweep(object?[] runs, CellCode? code)
    {
        int[] slots = [.. Enumerable.Range(0, runs.Length).Where(slot => runs[slot] is not (null or DBNull)).Reverse()];
        foreach (int slot in slots.Where(slot => !Alive.TryGetValue(runs[slot]!, out _)))
        {
            bool isKnown = slot == slots[0] && code?.Root.Members.Count > 0;
            Alive.Add(runs[slot]!, new Run(slot, MembersOf(runs[slot]!), isKnown ? NamesUsedLater(code!) : null));
        }

        Run[] readers = [.. Alive.Select(entry => entry.Value)];
        Dictionary<string, int> declaredAgain = [];
        foreach (int slot in slots)
        {
            Alive.TryGetValue(runs[slot]!, out Run? run);
            bool isInSight = false;
            foreach ((string signature, FieldInfo? variable) in run!.Members)
            {
                // The variables that the guards declare are hidden from the start.
                int until = declaredAgain.GetValueOrDefault(signature, signature.Contains('ˑ') ? slot : -1);
                isInSight |= until < 0;
                if (until >= 0 && variable?.GetValue(runs[slot]) is not null
                    && !readers.Any(other => other.Slot >= slot && other.Slot < until && other.MayUse(variable.Name)))
                {
                    variable.SetValue(runs[slot], null);
                }

                declaredAgain[signature] = slot;
            }

            // No new cell can name this run. Code that already does holds it, for as long as that code is held.
            // The kernel's list of variables would fail on a null.
            runs[slot] = isInSight ? runs[slot] : DBNull.Value;
        }

        return runs;
    }

    /// <summary>The names in code that may run after its cell has ended.</summary>
    private static HashSet<string> NamesUsedLater(CellCode code) =>
    [
        .. from tree in code.Compilation.SyntaxTrees
           from node in tree.GetRoot().DescendantNodes(outer => !RunsLater(outer)).Where(RunsLater)
           from name in node.DescendantNodes().OfType<SimpleNameSyntax>()
           select name.Identifier.ValueText,
    ];

    private static bool RunsLater(SyntaxNode node) => node is AnonymousFunctionExpressionSyntax or QueryExpressionSyntax
        or LocalFunctionStatementSyntax
        or (MemberDeclarationSyntax and not (GlobalStatementSyntax or FieldDeclarationSyntax));

    /// <summary>Of two members with one signature, the later hides the earlier. In doubt, signatures differ.</summary>
    private static (string, FieldInfo?)[] MembersOf(object run) =>
    [
        .. from field in run.GetType().GetFields(Own)
           where !field.Name.Contains('<')
           // A call looks past a variable that cannot be called.
           let mayBeCalled = field.FieldType == typeof(object) || field.FieldType.IsSubclassOf(typeof(Delegate))
           select (field.Name + (mayBeCalled ? "()" : ""), field.FieldType.IsPrimitive ? null : field),
        .. from method in run.GetType().GetMethods(Own)
           where !method.Name.Contains('<')
           let parameters = method.GetParameters().Select(one =>
               $"{one.ParameterType.TypeHandle.Value} {one.Name} {one.Attributes} {one.CustomAttributes.Count()}")
           let generic = method.IsGenericMethod ? method.MethodHandle.Value : 0
           select ($"{method.Name} {generic} {string.Join(',', parameters)}", (FieldInfo?)null),
    ];

    private sealed record Run(int Slot, (string Signature, FieldInfo? Variable)[] Members, HashSet<string>? UsedLater)
    {
        public bool MayUse(string name) => UsedLater?.Contains(name) != false;
    }
}
