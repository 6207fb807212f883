using System.Globalization;
using System.Text;

namespace Simulation.Course;

/// <summary>What the optional notebooks/cours.txt says, in lines such as <c>titre : …</c>, as plain text.</summary>
internal sealed record CourseSettings
{
    public const string FileName = "cours.txt";

    public string Title { get; init; } = "Simulation de variables aléatoires";

    /// <summary>Empty if none is given, as is <see cref="Institution"/>.</summary>
    public string Authors { get; init; } = "";

    public string Institution { get; init; } = "";

    /// <summary>The chapters that come first, named as on the command line.</summary>
    public IReadOnlyList<string> Order { get; init; } = [];

    /// <summary>The authors, then the institution.</summary>
    public string Byline => string.Join(" — ", new[] { Authors, Institution }.Where(text => text != ""));

    /// <exception cref="CourseException">A line is not understood.</exception>
    public static CourseSettings Read(string file)
    {
        var settings = new CourseSettings();
        HashSet<string> seen = [];
        foreach ((int index, string line) in Lines(file).Index().Where(line => line.Item is not ("" or ['#', ..])))
        {
            string[] parts = line.Split(':', 2, StringSplitOptions.TrimEntries);
            string key = Plain(parts[0]);
            CourseException Fault(string why) =>
                new($"{FileName}, ligne {index + 1} (« {Wording.FirstLine(line)} ») : {why}.");

            settings = (key, parts) switch
            {
                _ when !seen.Add(key) => throw Fault("ce réglage est déjà donné plus haut"),
                ("titre", [_, var text]) => text == "" ? settings : settings with { Title = text },
                ("auteur", [_, var text]) => settings with { Authors = text },
                ("etablissement", [_, var text]) => settings with { Institution = text },
                ("chapitre", [_, var text]) => settings with
                {
                    Order = text.Split([' ', '\t', '\u00A0', ',', ';'], StringSplitOptions.RemoveEmptyEntries),
                },
                _ => throw Fault("il faut « titre », « auteurs », « établissement » ou « chapitres », "
                    + "puis deux-points"),
            };
        }

        return settings;
    }

    private static string[] Lines(string file)
    {
        try
        {
            var strict = new UTF8Encoding(false, throwOnInvalidBytes: true);
            return File.Exists(file) ? [.. File.ReadLines(file, strict).Select(line => line.Trim())] : [];
        }
        catch (DecoderFallbackException)
        {
            throw new CourseException($"{FileName} n'est pas du texte en UTF-8 : enregistrez-le avec cet encodage.");
        }
    }

    // Whatever its case, accents and number.
    private static string Plain(string key) => string.Concat(key.Normalize(NormalizationForm.FormD)
        .Where(sign => char.GetUnicodeCategory(sign) != UnicodeCategory.NonSpacingMark))
        .ToLowerInvariant().TrimEnd('s');
}
