using System.Runtime.CompilerServices;

namespace Simulation.Notebooks.Runtime;

/// <summary>A line, counted from 0, of the cell that has this number in the <see cref="CellHistory"/>.</summary>
internal sealed record Place(int Cell, int Line);

/// <summary>An index that fell outside the array written <paramref name="Array"/>.</summary>
internal sealed record IndexMiss(string Array, long Index, int Length);

/// <summary>The lines that an exception went through. It stands in for a stack trace, which has no line numbers in a cell.</summary>
internal sealed class Trail
{
    private static readonly ConditionalWeakTable<Exception, Trail> Trails = [];

    [ThreadStatic]
    private static IndexMiss? nextMiss;

    private readonly List<Place> places = [];

    /// <summary>The last line reached outside any block.</summary>
    public static Place? Reached { get; set; }

    /// <summary>Set just before the access that fails, and claimed by its exception.</summary>
    public static IndexMiss? NextMiss { get => nextMiss; set => nextMiss = value; }

    public IndexMiss? Miss { get; private init; }

    /// <summary>The innermost line of each cell on the way, from the exception outwards.</summary>
    public IReadOnlyList<Place> Places
    {
        get
        {
            lock (places)
            {
                return [.. places];
            }
        }
    }

    public static Trail Of(Exception thrown) => Trails.GetValue(thrown, static _ =>
    {
        Trail trail = new() { Miss = nextMiss };
        nextMiss = null;
        return trail;
    });

    /// <summary>Once it is explained: the runtime may throw the very same object again, as it does when memory runs out.</summary>
    public static void Forget(Exception thrown) => Trails.Remove(thrown);

    public void Add(Place place)
    {
        lock (places)
        {
            if (!places.Exists(known => known.Cell == place.Cell))
            {
                places.Add(place);
            }
        }
    }
}
