namespace Simulation.Notebooks.Runtime;

/// <summary>A hold on code that runs under watch, by which it can be ended although nobody pressed Stop.</summary>
internal abstract class Leash
{
    // It flows to the tasks that the code starts.
    private static readonly AsyncLocal<Leash?> Held = new();

    /// <summary>Null outside a check.</summary>
    public static Leash? Current { get => Held.Value; set => Held.Value = value; }

    public abstract bool MustEnd { get; }

    public bool IsTooDeep { get; set; }

    /// <summary>Where no other thread can watch the code, the code runs this now and then.</summary>
    public Action? OnPoll { get; set; }

    public static void PollCurrent()
    {
        Current?.OnPoll?.Invoke();
        Current?.ThrowIfEnded();
    }

    protected void ThrowIfEnded()
    {
        if (MustEnd)
        {
            throw new SimulationException("La vérification a arrêté ce calcul.");
        }
    }
}
