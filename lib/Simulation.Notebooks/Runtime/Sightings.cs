using System.Collections.Concurrent;
using System.Globalization;

namespace Simulation.Notebooks.Runtime;

/// <summary>
/// Where a probe stands. It is written in the guarded text as one string, which costs a hot loop nothing.
/// </summary>
internal sealed record Site(Place Place, string Code)
{
    public static Site Parse(string text)
    {
        string[] parts = text.Split(':', 4);
        int Number(int part) => int.Parse(parts[part], CultureInfo.InvariantCulture);
        return new(new Place(Number(0), Number(1)), parts[3]);
    }

    /// <summary>The position only tells apart two probes of one line.</summary>
    public string ToText(int position) => FormattableString.Invariant($"{Place.Cell}:{Place.Line}:{position}:{Code}");
}

/// <summary>
/// What the probes see during one run of a cell. Each line is reported once, and a few lines at most.
/// </summary>
internal sealed class Sightings(Action<Place, string> report)
{
    private const int MaxReported = 3;

    private readonly ConcurrentDictionary<string, bool> seen = [];
    private readonly ConcurrentDictionary<Place, bool> lines = [];
    private readonly ConcurrentDictionary<string, object> memories = [];
    private (string Site, string Why)? firstNaN;
    private int reported;

    /// <summary>Null inside a check, whose verdict says what there is to say.</summary>
    public static Sightings? Current => Leash.Current is null ? CellHistory.Running?.Sightings : null;

    public bool HasNaN => firstNaN is not null;

    /// <summary>The sightings of the running cell, unless this probe has nothing more to tell them.</summary>
    public static Sightings? OpenTo(string site) => Current is { } current && !current.seen.ContainsKey(site)
        ? current : null;

    /// <summary>The sentence follows the probe's code, and has its own code between backquotes.</summary>
    public void Report(string site, string sentence)
    {
        if (seen.TryAdd(site, true) && Site.Parse(site) is var (place, code) && Claim(place)
            && Interlocked.Increment(ref reported) <= MaxReported)
        {
            report(place, $"`{code}` {sentence}");
        }
    }

    /// <summary>False if this line already has its remark.</summary>
    public bool Claim(Place line) => lines.TryAdd(line, true);

    public T MemoryOf<T>(string site)
        where T : new() => (T)memories.GetOrAdd(site, static _ => new T());

    /// <summary>Right code may make a NaN and discard it, so it is only kept in mind.</summary>
    public void NoteNaN(string site, string why) => firstNaN ??= (site, why);

    /// <summary>A NaN has reached a result.</summary>
    public void ReportNaN()
    {
        if (firstNaN is var (site, why))
        {
            Report(site, $"a donné NaN, « pas un nombre » : {why}. Tout calcul qui utilise ce NaN vaut NaN à son "
                + "tour.");
        }
    }
}
