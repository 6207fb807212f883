using System.Runtime.CompilerServices;
using Simulation.Notebooks.Runtime;

namespace Simulation.Notebooks.Exercises;

/// <summary>One run of a student's code: its progress, which the watching thread reads, and the budget of its generator.</summary>
internal sealed class Supervisor : Leash
{
    /// <summary>Code from outside a cell has no guards: if it draws, a recursion is stopped at this depth in bytes, before the stack overflows.</summary>
    private const long MaxDepth = 4 << 20;

    private volatile int calls;
    private volatile bool isOutOfTime;
    private volatile bool isAbandoned;
    private long uniformsInCall;

    public int Calls => calls;

    public bool IsAbandoned => isAbandoned;

    public override bool MustEnd => isAbandoned || Overdraft is not null;

    public int PlannedCalls { get; set; } = int.MaxValue;

    public bool IsOutOfTime { get => isOutOfTime; set => isOutOfTime = value; }

    /// <summary>What the code was last given, to end a sentence with: " en x = 2".</summary>
    public string Place { get; set; } = "";

    /// <summary>Why the generator refused to go on. It stays set even if the code catches the exception.</summary>
    public Verdict? Overdraft { get; private set; }

    public void EndCall()
    {
        ThrowIfEnded();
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

                ThrowIfEnded();
                script?.Invoke(block);
            },
        };
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long StackPosition()
    {
        byte local = 0;
        return Unsafe.ByteOffset(ref Unsafe.NullRef<byte>(), ref local);
    }
}
