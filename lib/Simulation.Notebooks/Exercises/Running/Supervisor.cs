using System.Runtime.CompilerServices;

namespace Simulation.Notebooks;

/// <summary>One run of a student's code: its progress, which the watching thread reads, and the budget of its generator.</summary>
internal sealed class Supervisor
{
    /// <summary>Code from outside a cell has no guards: if it draws, a recursion is stopped at this depth in bytes, before the stack overflows.</summary>
    private const long MaxDepth = 4 << 20;

    // It flows to the tasks that the code starts.
    private static readonly AsyncLocal<Supervisor?> Running = new();

    private volatile int calls;
    private volatile bool isOutOfTime;
    private volatile bool isAbandoned;
    private long uniformsInCall;

    /// <summary>Null outside a check.</summary>
    public static Supervisor? Current { get => Running.Value; set => Running.Value = value; }

    public int Calls => calls;

    public bool IsTooDeep { get; set; }

    public bool IsAbandoned => isAbandoned;

    public bool MustEnd => isAbandoned || Overdraft is not null;

    /// <summary>Where no other thread can watch the code, the code runs this now and then.</summary>
    public Action? OnPoll { get; set; }

    public int PlannedCalls { get; set; } = int.MaxValue;

    public bool IsOutOfTime { get => isOutOfTime; set => isOutOfTime = value; }

    /// <summary>What the code was last given, to end a sentence with: " en x = 2".</summary>
    public string Place { get; set; } = "";

    /// <summary>Why the generator refused to go on. It stays set even if the code catches the exception.</summary>
    public Verdict? Overdraft { get; private set; }

    public static void PollCurrent()
    {
        Current?.OnPoll?.Invoke();
        Current?.ThrowIfAbandoned();
    }

    public void EndCall()
    {
        ThrowIfAbandoned();
        calls++;
        uniformsInCall = 0;
    }

    public void Abandon() => isAbandoned = true;

    /// <summary>A generator that serves at most this many uniforms to one call. The script may rewrite its words.</summary>
    public Rng Generator(long seed, long budget, Action<Span<ulong>>? script = null)
    {
        int thread = Environment.CurrentManagedThreadId;
        long top = StackPosition();
        return new Rng(seed)
        {
            OnRefill = block =>
            {
                uniformsInCall += block.Length;
                if (uniformsInCall > budget)
                {
                    Overdraft ??= Crashes.NeverAccepts($"Un seul appel a consommé {French.Count(budget)} uniformes sans rendre de résultat.");
                }
                else if (Environment.CurrentManagedThreadId == thread && top - StackPosition() > MaxDepth)
                {
                    Overdraft ??= Crashes.TooDeep(this);
                }

                ThrowIfAbandoned();
                script?.Invoke(block);
            },
        };
    }

    private void ThrowIfAbandoned()
    {
        if (MustEnd)
        {
            throw new SimulationException("La vérification a arrêté ce calcul.");
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long StackPosition()
    {
        byte local = 0;
        return Unsafe.ByteOffset(ref Unsafe.NullRef<byte>(), ref local);
    }
}
