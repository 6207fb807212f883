using System.Reflection;

namespace Simulation.Notebooks.Hosting;

/// <summary>
/// What a compiled cell uses that could outlive its variables: files, threads, the culture, the formatters, reflection.
/// It is read in the cell's metadata, and whatever is not listed here as harmless counts.
/// </summary>
internal static class Footprint
{
    private const int TypeReferences = 0x01000000, MemberReferences = 0x0A000000;

    private static readonly HashSet<string> HarmlessNamespaces =
    [
        "System", "System.Collections", "System.Collections.Generic", "System.Linq", "System.Numerics", "System.Runtime.CompilerServices",
        "Simulation", "Simulation.Notebooks", "Simulation.Browser",
    ];

    private static readonly HashSet<string> HarmlessTypes =
    [
        "System.Diagnostics.Stopwatch", "System.Runtime.InteropServices.CollectionsMarshal", "System.Runtime.InteropServices.MemoryMarshal",
        "System.Text.StringBuilder", "System.Threading.Tasks.Task`1", "Plotly.NET.GenericChart", "Plotly.NET.CSharp.Chart",
        "Microsoft.DotNet.Interactive.Formatting.DisplayedValue",
    ];

    // Harmless in these members only, whatever their namespace.
    private static readonly Dictionary<string, string[]> HarmlessMembers = new()
    {
        ["System.Activator"] = [],
        ["System.AppContext"] = [],
        ["System.AppDomain"] = [],
        ["System.Delegate"] = ["Combine", "Remove", "op_Equality", "op_Inequality"],
        ["System.GC"] = [],
        ["System.Console"] = ["Write", "WriteLine"],
        ["System.Environment"] = ["get_CurrentManagedThreadId", "get_NewLine"],
        ["System.Type"] = ["GetTypeFromHandle", "op_Equality"],
        ["System.Threading.Tasks.Task"] = [],
        ["Microsoft.DotNet.Interactive.Kernel"] = ["display"],
        ["Simulation.Notebooks.Spreadsheet"] = ["Formulas"],
    };

    public static IEnumerable<string> Of(Assembly cell)
    {
        Module module = cell.ManifestModule;
        IEnumerable<Type> types = Table(TypeReferences, module.ResolveType).Where(type => !IsHarmless(type));
        IEnumerable<MemberInfo> members = Table(MemberReferences, module.ResolveMember)
            .Where(member => !IsHarmless(member));
        return types.Select(type => type.Name).Concat(members.Select(member => $"{member.DeclaringType!.Name}.{member.Name}"));
    }

    // A static slot keeps what is put in it, and a finalizer runs during a later copy.
    private static bool IsHarmless(MemberInfo member) => member switch
    {
        MethodInfo { IsStatic: true, IsSpecialName: true, Name: var name }
            when name.StartsWith("set_", StringComparison.Ordinal) || name.StartsWith("add_", StringComparison.Ordinal) => false,
        MethodInfo { Name: "Finalize" } => false,
        _ => HarmlessMembers.GetValueOrDefault(member.DeclaringType?.FullName ?? "")?.Contains(member.Name) != false,
    };

    private static bool IsHarmless(Type type) => type.DeclaringType is { } outer
        ? IsHarmless(outer)
        : type.Namespace is null // What an earlier cell declared.
            || HarmlessNamespaces.Contains(type.Namespace) || HarmlessTypes.Contains(type.FullName!) || HarmlessMembers.ContainsKey(type.FullName!)
            || type.IsSubclassOf(typeof(Attribute)) || type.IsSubclassOf(typeof(Exception)) || type.IsEnum;

    /// <summary>Reflection tells the length of a metadata table only by refusing the row after its last.</summary>
    private static IEnumerable<T> Table<T>(int table, Func<int, T?> resolve)
        where T : MemberInfo
    {
        for (int row = 1; row <= 0xFFFFFF; row++)
        {
            T? found;
            try
            {
                found = resolve(table + row);
            }
            catch (ArgumentOutOfRangeException)
            {
                yield break;
            }
            catch (ArgumentException)
            {
                // A member of a generic type, which needs its arguments. The type itself is in the other table.
                continue;
            }

            if (found is not null)
            {
                yield return found;
            }
        }
    }
}
