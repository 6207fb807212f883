using System.Collections;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace Simulation.Notebooks.Exercises;

/// <summary>Where a student's data came from, by which a check draws a copy of its own, or another variant.</summary>
internal sealed record Origin(string Identifier, Ticket Ticket, Func<Hidden, object> Recipe)
{
    private const int MaxItems = 1_000_000;

    private static readonly ConditionalWeakTable<object, Origin> Known = [];

    public int Variant => Ticket.VariantOf(Identifier);

    public bool IsAnonymous => Ticket.Plain(Identifier) == "";

    /// <summary>Null unless Homework.Data made this object.</summary>
    public static Origin? Of(object? data) =>
        data is not null && Known.TryGetValue(data, out Origin? found) ? found : null;

    /// <summary>All the numbers in a value: a number, a tuple, a sequence or an anonymous object.</summary>
    public static IEnumerable<double> Numbers(object? value) => value switch
    {
        null or string => [],
        IConvertible number => [number.ToDouble(CultureInfo.InvariantCulture)],
        ITuple tuple => Enumerable.Range(0, tuple.Length).SelectMany(i => Numbers(tuple[i])),
        IEnumerable items => items.Cast<object>().Take(MaxItems).SelectMany(Numbers),
        _ when value.GetType().IsDefined(typeof(CompilerGeneratedAttribute), inherit: false) =>
            value.GetType().GetProperties().SelectMany(property => Numbers(property.GetValue(value))),
        _ => [],
    };

    /// <summary>A positive number that depends on every value, and little on their last digits.</summary>
    public static double Digest(object data) =>
        Numbers(data).Select((x, i) => 2 + Math.Sin(i + (Math.Sqrt(i + 2) * Math.Asinh(x)))).Sum();

    public T Draw<T>(int variant)
    {
        object data = Guard.NotNull(Recipe(new Hidden(variant, Ticket.SeedOf(variant))), "data");
        Known.AddOrUpdate(data, this);
        return (T)data;
    }
}
