namespace Simulation.Notebooks;

/// <summary>La dernière exception qui a fait échouer une cellule.</summary>
public static class LastError
{
    private const int MaxLines = 60;

    /// <summary>L'exception elle-même, ou null s'il n'y en a pas eu.</summary>
    public static Exception? Exception { get; internal set; }

    /// <summary>Son type, son message et le début de la pile des appels, tels que .NET les écrit.</summary>
    public static string Trace => Exception is null
        ? "Aucune cellule n'a levé d'exception."
        : string.Join('\n', Exception.ToString().Split('\n', MaxLines + 1).Select((line, i) => i < MaxLines ? line : "   …"));
}
