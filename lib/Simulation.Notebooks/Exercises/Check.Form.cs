using System.ComponentModel;
using Simulation.Notebooks.Exercises;

namespace Simulation.Notebooks;

public static partial class Check
{
    /// <summary>
    /// Vérifie seulement que chaque calcul se termine et rend des nombres, sans dire s'ils sont justes.
    /// C'est l'option <c>--exam</c> qui écrit cet appel, à la place de la vraie vérification.
    /// </summary>
    public static Verdict Form(params Func<object?>[] answers) => Safely(() => Sandbox.Run(_ =>
        answers.Any(answer => Origin.Numbers(answer()).All(double.IsNaN))
            ? Verdict.NotDone("Votre réponse ne rend aucun nombre : elle reste à écrire, ou son calcul donne NaN.")
            : null) ?? Verdict.WellFormed());
}

/// <summary>Ce qui sert à appeler une réponse dans <c>Check.Form</c>. Inutile dans un notebook.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Calling
{
    /// <summary>f().</summary>
    public static object? With<TResult>(Func<TResult> f) => Guard.NotNull(f)();

    /// <summary>f(x).</summary>
    public static object? With<TX, TResult>(TX x, Func<TX, TResult> f) => Guard.NotNull(f)(x);

    /// <summary>f(x, y).</summary>
    public static object? With<TX, TY, TResult>(TX x, TY y, Func<TX, TY, TResult> f) => Guard.NotNull(f)(x, y);

    /// <summary>Les arguments cachés du premier essai.</summary>
    public static T Arguments<T>(Func<Hidden, T> arguments) => Guard.NotNull(arguments)(new Hidden(trial: 0));
}
