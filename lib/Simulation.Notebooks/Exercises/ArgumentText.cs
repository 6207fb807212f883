using System.Collections;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace Simulation.Notebooks.Exercises;

/// <summary>Hidden arguments as C# writes them, so that the student can replay in a cell the call that failed.</summary>
internal static class ArgumentText
{
    private const int MaxItems = 16;

    /// <summary>"a = -4, b = 2" for an anonymous object, "(-4, 2)" for a tuple.</summary>
    public static string Of(object? value) => value switch
    {
        null => "null",
        string text => text,
        IFormattable number => number.ToString(null, CultureInfo.InvariantCulture),
        ITuple tuple => $"({string.Join(", ", Enumerable.Range(0, tuple.Length).Select(i => Of(tuple[i])))})",
        IEnumerable items =>
            $"[{string.Join(", ", items.Cast<object>().Take(MaxItems + 1).Select((item, i) => i < MaxItems ? Of(item) : "…"))}]",
        _ when value.GetType().IsDefined(typeof(CompilerGeneratedAttribute), inherit: false) =>
            string.Join(", ", value.GetType().GetProperties().Select(property => $"{property.Name} = {Of(property.GetValue(value))}")),
        _ => $"{value}",
    };
}
