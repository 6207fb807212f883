namespace Simulation.Course;

/// <summary>A third-party work that the course ships. <paramref name="Terms"/> is the licence's own text, where the work comes with it.</summary>
internal sealed record Notice(string Name, string Licence, string? Holder, string? Address, string? Terms = null)
{
    public const string FileName = "THIRD-PARTY-NOTICES.txt";

    public static string Write(IEnumerable<Notice> notices) =>
        "Logiciels tiers\n\nCe dossier contient les œuvres suivantes, chacune sous sa propre licence. "
            + "Ce fichier ne dit rien de la licence du cours lui-même.\n"
        + string.Concat(notices.DistinctBy(notice => notice.Name).OrderBy(notice => notice.Name, StringComparer.OrdinalIgnoreCase).Select(notice =>
            $"\n{new string('=', 80)}\n{string.Join('\n', new[] { notice.Name, $"Licence : {notice.Licence}", notice.Holder, notice.Address }.OfType<string>())}\n"
            + (notice.Terms is null ? "" : $"\n{notice.Terms.ReplaceLineEndings("\n").Trim()}\n")));

    /// <summary>The licence files at the top of a package.</summary>
    public static string? TermsIn(string folder) =>
        Directory.GetFiles(folder)
            .Where(file => Path.GetFileName(file).ToUpperInvariant() is var name && name.StartsWith("LICEN", StringComparison.Ordinal))
            .Order(StringComparer.Ordinal).Select(File.ReadAllText).FirstOrDefault();
}
