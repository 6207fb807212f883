namespace Simulation.Notebooks.Exercises;

/// <summary>
/// The sentence for a wrong answer in this part. With no <paramref name="Print"/>, for any wrong result there.
/// </summary>
internal sealed record Lead(string Part, double[] Print, string Sentence);

/// <summary>
/// All that a check cell must not show: what its checks expect, in the order in which they ask, and its leads.
/// Students keep their copies, so this layout may only gain a new <see cref="Version"/>.
/// </summary>
internal sealed record SealContent(List<(string Key, double[] Values)> Values, List<Lead> Leads)
{
    private const byte Version = 1;
    private const string SummaryKey = "variant";

    /// <summary>
    /// Of a variant: the digest of its data, then for each part 1 if it is judged on random draws, or 0.
    /// </summary>
    public double[] Summary
    {
        get => Values.Find(entry => entry.Key == SummaryKey).Values ?? [];
        set => Values.Add((SummaryKey, value));
    }

    public bool HasInfiniteNumber => Values.Exists(entry =>
        entry.Key.Contains("number", StringComparison.Ordinal) && entry.Values.Any(double.IsInfinity));

    /// <summary>The variants of an exercise as one content, with their numbers before their keys.</summary>
    public static SealContent Join(IEnumerable<(int Number, SealContent Content)> variants) => new(
        [.. from variant in variants
            from entry in variant.Content.Values
            select ($"{variant.Number}/{entry.Key}", entry.Values)],
        [.. from variant in variants
            from lead in variant.Content.Leads.Index()
            orderby lead.Index
            select lead.Item with { Part = $"{variant.Number}/{lead.Item.Part}" }]);

    /// <summary>What follows a full stop belongs to the command that wrote the seal.</summary>
    public static SealContent Open(string seal)
    {
        SealContent content = new([], []);
        string text = seal.Split('.')[0];
        if (text == "")
        {
            return content;
        }

        using BinaryReader reader = Expected.Unmasked(text) is [Version, .. var bytes]
            ? new(new MemoryStream(bytes))
            : throw new SimulationException("Le sceau est abîmé : rétablissez la cellule d'origine.");
        for (int left = reader.Read7BitEncodedInt(); left > 0; left--)
        {
            content.Values.Add((reader.ReadString(), Read(reader)));
        }

        for (int left = reader.Read7BitEncodedInt(); left > 0; left--)
        {
            Lead lead = new(reader.ReadString(), Read(reader), reader.ReadString());
            content.Leads.Add(lead.Sentence == "" && content.Leads is [.., var last]
                ? lead with { Sentence = last.Sentence }
                : lead);
        }

        return content;
    }

    public SealContent Of(int variant)
    {
        string prefix = $"{variant}/";
        return new(
            [.. Values.Where(entry => entry.Key.StartsWith(prefix, StringComparison.Ordinal))
                .Select(entry => (entry.Key[prefix.Length..], entry.Values))],
            [.. Leads.Where(lead => lead.Part.StartsWith(prefix, StringComparison.Ordinal))
                .Select(lead => lead with { Part = lead.Part[prefix.Length..] })]);
    }

    /// <summary>Empty if there is nothing to hide. A sentence that repeats the one before is left out.</summary>
    public string Close()
    {
        using MemoryStream bytes = new();
        using BinaryWriter writer = new(bytes);
        writer.Write(Version);
        writer.Write7BitEncodedInt(Values.Count);
        foreach ((string key, double[] values) in Values)
        {
            writer.Write(key);
            Write(writer, values);
        }

        writer.Write7BitEncodedInt(Leads.Count);
        foreach ((int i, Lead lead) in Leads.Index())
        {
            writer.Write(lead.Part);
            Write(writer, lead.Print);
            writer.Write(i > 0 && Leads[i - 1].Sentence == lead.Sentence ? "" : lead.Sentence);
        }

        return Values.Count + Leads.Count == 0 ? "" : Expected.Masked(bytes.ToArray());
    }

    private static double[] Read(BinaryReader reader)
    {
        Func<double> next = reader.ReadBoolean() ? () => reader.ReadSingle() : reader.ReadDouble;
        return [.. Enumerable.Range(0, reader.Read7BitEncodedInt()).Select(_ => next())];
    }

    // Single precision halves the length of the seal, where it loses nothing.
    private static void Write(BinaryWriter writer, double[] values)
    {
        bool areSingle = Array.TrueForAll(values, x => (float)x == x);
        writer.Write(areSingle);
        writer.Write7BitEncodedInt(values.Length);
        Array.ForEach(values, areSingle ? x => writer.Write((float)x) : writer.Write);
    }
}
