using System.Collections;
using System.ComponentModel;
using System.Runtime.CompilerServices;
using Simulation.Notebooks.Runtime;

namespace Simulation.Notebooks;

/// <summary>
/// Les appels que le cours glisse dans le code d'une cellule, pour remarquer une erreur pendant le calcul. Ils ne
/// changent aucun résultat, et vous n'avez pas à les écrire.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class CellProbes
{
    // Two or three runs of one seed show that it replays.
    private const int SameTurns = 4;
    private const int StoresWatched = 10;
    private const int MaxItemsCompared = 1 << 16;

    // For each query that draws, the site of its first reading.
    private static readonly ConditionalWeakTable<object, StrongBox<string?>> Queries = [];

    /// <summary>Une valeur que la cellule affiche.</summary>
    [MethodImpl(Rare)]
    public static T Shown<T>(T value)
    {
        if (Sightings.Current is { HasNaN: true } sightings && HoldsNaN(value))
        {
            sightings.ReportNaN();
        }

        return value;
    }

    /// <summary>Une valeur que la cellule laisse dans une variable.</summary>
    public static void Left<T>(T value) => Shown(value);

    /// <summary>La graine d'un générateur, et les variables dont dépend ce qu'on en fait.</summary>
    public static T Seed<T>(T seed, string site, object?[] inputs)
    {
        if (Sightings.OpenTo(site) is { } sightings && sightings.MemoryOf<Turns>(site) is var turns)
        {
            int? print = Print(inputs.Append(seed));
            (turns.Count, turns.Print) = (print is not null && print == turns.Print ? turns.Count + 1 : 1, print);
            if (turns.Count == SameTurns)
            {
                sightings.Report(site,
                    "est recréé à chaque fois avec la même graine, et redonne donc les mêmes nombres. "
                    + "Créez le générateur une seule fois, hors de la boucle ou de la fonction.");
            }
        }

        return seed;
    }

    /// <summary>Un tableau que l'on range dans un autre, dans une liste, ou dans le résultat d'un Select.</summary>
    public static T Stored<T>(T array, string site, IEnumerable? container)
        where T : IEnumerable?
    {
        if (array is not null && Sightings.OpenTo(site) is { } sightings
            && sightings.MemoryOf<Turns>(site) is { Count: < StoresWatched } turns)
        {
            int? print = Print([array]);
            IEnumerable? kept = (container as IDictionary)?.Values ?? container;
            if (ReferenceEquals(turns.Array.Target, array) && print != turns.Print
                && kept?.Cast<object>().Contains(array) != false)
            {
                sightings.Report(site, "range plusieurs fois le même tableau, et non des copies : le modifier change "
                    + "aussi ce qui est déjà rangé. Créez un nouveau tableau à chaque tour, ou rangez une copie, par "
                    + "`.ToArray()`.");
            }

            (turns.Count, turns.Print, turns.Array.Target) = (turns.Count + 1, print, array);
        }

        return array;
    }

    /// <summary>
    /// Une requête qui tire des nombres à mesure qu'on la lit, ou qui en lit une autre, <paramref name="source"/>.
    /// </summary>
    public static T Lazy<T>(T query, object? source = null)
        where T : class?
    {
        if (query is not (null or ICollection) && (source is null || Queries.TryGetValue(source, out _)))
        {
            Queries.TryAdd(query, new());
        }

        return query;
    }

    /// <summary>
    /// Une suite que l'on va lire. La relire au même endroit, dans une boucle, est une façon de tirer à nouveau.
    /// </summary>
    public static T Read<T>(T query, string site)
        where T : class?
    {
        if (query is not null && Queries.TryGetValue(query, out StrongBox<string?>? first)
            && (first.Value ??= site) != site)
        {
            Report(site, "ne contient pas de valeurs : c'est une requête, qui refait ses tirages à chaque lecture. "
                + "Celle-ci ne voit donc pas les mêmes nombres que la précédente. Pour les garder, terminez sa "
                + "définition par `.ToArray()`.");
        }

        return query;
    }

    private static bool HoldsNaN(object? value) => value switch
    {
        double x => double.IsNaN(x),
        IEnumerable<double> values and ICollection => values.Contains(double.NaN),
        Array grid => grid.Cast<object?>().Any(HoldsNaN),
        ITuple tuple => Enumerable.Range(0, tuple.Length).Any(i => HoldsNaN(tuple[i])),
        _ => false,
    };

    /// <summary>A hash of what the values hold, or null if one of them could change unseen.</summary>
    private static int? Print(IEnumerable<object?> values)
    {
        HashCode hash = default;
        foreach (object? value in values.SelectMany(value =>
            value is IList list ? list.Cast<object?>().Take(MaxItemsCompared) : [value]))
        {
            if (value is not (null or ValueType or string or Law))
            {
                return null;
            }

            hash.Add(value);
        }

        return hash.ToHashCode();
    }

    private sealed class Turns
    {
        public int Count { get; set; }

        public int? Print { get; set; }

        public WeakReference Array { get; } = new(null);
    }
}
