namespace Simulation.Notebooks.Spreadsheets;

/// <summary>The arguments of <see cref="SampleFile"/>, and the refusals that name the file they point to.</summary>
internal sealed record ReadRequest(
    string Path, string? ColumnName, int? ColumnNumber, string? Sheet, int? FirstRow, int? LastRow,
    char? Separator, char? DecimalSeparator, bool SkipInvalid)
{
    public bool HasColumn => ColumnName is not null || ColumnNumber is not null;

    /// <summary>True for the file of a program that writes nothing between thousands.</summary>
    public bool HasNoGroups { get; init; }

    private string Place => $"Fichier « {System.IO.Path.GetFileName(Path)} »" + (Sheet is null ? "" : $", feuille {Quote(Sheet)}");

    /// <summary>Text of the file, short and on one line, for a message.</summary>
    public static string Quote(string text) => $"« {(text.Length > 40 ? text[..40] + "…" : text).ReplaceLineEndings(" ")} »";

    /// <summary>The first few of a list, for a message.</summary>
    public static string Some(IReadOnlyCollection<string> items) => string.Join(", ", items.Take(30)) + (items.Count > 30 ? "…" : "");

    public void Validate()
    {
        if (ColumnNumber < 1)
        {
            throw Guard.Refuse("column", ColumnNumber.Value, "au moins 1 : la colonne A porte le numéro 1");
        }

        if (FirstRow < 1)
        {
            throw Guard.Refuse("firstRow", FirstRow.Value, "au moins 1");
        }

        if (LastRow < (FirstRow ?? 1))
        {
            throw Guard.Refuse("lastRow", LastRow.Value, $"au moins {FirstRow ?? 1}, le numéro de la première ligne");
        }

        if (DecimalSeparator is not (null or ',' or '.'))
        {
            throw new ParameterException("decimalSeparator",
                $"Le paramètre « decimalSeparator » vaut '{DecimalSeparator}' : il doit être ',' ou '.'.");
        }

        if (Separator is { } separator && !SeparatorGuess.Known.Contains(separator))
        {
            throw new ParameterException("separator",
                $"Le paramètre « separator » vaut '{separator}' : il doit être ';', ',', '\\t', '|', ':' ou ' '.");
        }
    }

    public SimulationException Fault(string message, Exception? cause = null) => new($"{Place} : {message}", cause);

    public SimulationException Fault(int line, string message) => new($"{Place}, ligne {line} : {message}");

    public ParameterException Bad(string parameter, string message) => new(parameter, $"{Place} : {message}");
}
