using System.Diagnostics;

namespace Simulation;

/// <summary>Le lien entre un long calcul et le programme qui l'héberge : bouton d'arrêt et barre de progression.</summary>
public sealed class Work : IDisposable
{
    private readonly string label;
    private readonly double total;
    private readonly long start = Stopwatch.GetTimestamp();
    private readonly Lock gate = new();
    private TimeSpan nextReport = TimeSpan.FromSeconds(1);
    private IProgress<double>? bar;

    private Work(string label, double total) => (this.label, this.total) = (label, total);

    /// <summary>Donne le jeton d'annulation du calcul en cours. Chaque générateur le consulte entre deux blocs de tirages.</summary>
    public static Func<CancellationToken>? Cancellation { get; set; }

    /// <summary>
    /// Ouvre une barre de progression, d'après son titre, quand un calcul dépasse une seconde. Elle reçoit la part accomplie, puis 1 à la fin.
    /// </summary>
    public static Func<string, IProgress<double>?>? ProgressBar { get; set; }

    /// <summary>Another reason than Stop to end a computation, by throwing: a check that has run out of patience.</summary>
    internal static Action? OnPoll { get; set; }

    /// <summary>Signale la fin du calcul à la barre de progression.</summary>
    public void Dispose() => bar?.Report(1);

    /// <summary>For every long loop that draws no number: those that do are stopped by <see cref="Rng"/>.</summary>
    internal static void ThrowIfStopped()
    {
        if (Cancellation?.Invoke() is { IsCancellationRequested: true } token)
        {
            throw new OperationCanceledException("Calcul interrompu.", token);
        }

        OnPoll?.Invoke();
    }

    internal static Work Start(string label, double total) => new(label, total);

    /// <summary>Reads the clock, so call it once per chunk and not once per draw. Any thread may call it.</summary>
    internal void Report(double done)
    {
        ThrowIfStopped();
        TimeSpan elapsed = Stopwatch.GetElapsedTime(start);
        lock (gate)
        {
            if (elapsed >= nextReport && done < total)
            {
                nextReport = elapsed + TimeSpan.FromSeconds(0.25);
                bar ??= ProgressBar?.Invoke(label);
                bar?.Report(done / total);
            }
        }
    }
}
