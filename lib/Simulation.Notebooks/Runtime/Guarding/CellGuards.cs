using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Simulation.Notebooks.Runtime;

namespace Simulation.Notebooks;

/// <summary>Les appels que le cours glisse dans le code d'une cellule, pour l'arrêter et situer ses erreurs. Vous n'avez pas à les écrire.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class CellGuards
{
    /// <summary>Vrai si un arrêt a peut-être été demandé. Lu à chaque tour de boucle, et à l'entrée d'une fonction.</summary>
    [SuppressMessage("Usage", "CA2211", Justification = "In unoptimised code a property would be a call.")]
    public static volatile bool IsAlarmed;

    /// <summary>S'arrête si on le demande.</summary>
    public static void Turn() => Work.ThrowIfStopped();

    /// <summary>Dans le navigateur : compte un tour de cette boucle, et regarde parfois s'il faut s'arrêter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Count(int loop)
    {
        if (--Pace.TurnsLeft![loop] < 0)
        {
            Pace.Poll(loop);
        }
    }

    /// <summary>À l'entrée d'une fonction qui en appelle d'autres : s'arrête avant que la pile ne déborde.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Enter()
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            Overflow();
        }

        return true;
    }

    /// <summary>Faux pour un arrêt ou une récursion sans fin, qu'aucun catch ne doit retenir.</summary>
    public static bool MayCatch(Exception thrown) => thrown is not InsufficientExecutionStackException && !Alarm.IsDue;

    /// <summary>Note la ligne que la cellule aborde, hors de tout bloc.</summary>
    public static void Reach(int cell, int line) => Trail.Reached = new Place(cell, line);

    /// <summary>Note qu'une exception passe par cette ligne, sans la retenir.</summary>
    public static bool Passes(Exception thrown, int cell, int line)
    {
        Trail.Of(thrown).Add(new Place(cell, line));
        return false;
    }

    /// <summary>Rend l'indice, après l'avoir noté s'il sort du tableau.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Index(int index, int length, string array) => (uint)index < (uint)length ? index : (int)Miss(index, length, array);

    /// <summary>Rend l'indice, après l'avoir noté s'il sort du tableau.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Index(long index, int length, string array) => (ulong)index < (ulong)length ? index : Miss(index, length, array);

    /// <summary>Rend l'indice, après l'avoir noté s'il sort du tableau.</summary>
    public static Index Index(Index index, int length, string array)
    {
        Index(index.GetOffset(length), length, array);
        return index;
    }

    /// <summary>Rend la valeur et en garde une copie, pour ne pas la calculer deux fois.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Keep<T>(T value, out T kept)
        where T : class? => kept = value;

    // Unwinding a full stack may take longer than a check waits.
    private static void Overflow()
    {
        Leash.Current?.IsTooDeep = true;
        throw new InsufficientExecutionStackException();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long Miss(long index, int length, string array)
    {
        Trail.NextMiss = new IndexMiss(array, index, length);
        return index;
    }
}
