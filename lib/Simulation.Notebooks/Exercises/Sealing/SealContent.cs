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
            content.Leads.Add(new(reader.ReadString(), Read(reader), reader.ReadString()));
        }

        return content;
    }

    /// <summary>Empty if there is nothing to hide.</summary>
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
        foreach (Lead lead in Leads)
        {
            writer.Write(lead.Part);
            Write(writer, lead.Print);
            writer.Write(lead.Sentence);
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
