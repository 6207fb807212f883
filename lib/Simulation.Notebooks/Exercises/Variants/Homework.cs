using System.Runtime.CompilerServices;
using Simulation.Notebooks.Exercises;

namespace Simulation.Notebooks;

/// <summary>Les données d'un devoir, propres à chaque étudiant.</summary>
public static class Homework
{
    /// <summary>
    /// Tire les données de cet identifiant, les mêmes à chaque fois et sur toute machine :
    /// <c>var d = Homework.Data(identifiant, h => new { taux = h.Real(1, 5) });</c>.
    /// C'est la commande <c>seal</c> qui écrit <c>ticket</c>.
    /// </summary>
    public static T Data<T>(string identifier, Func<Hidden, T> data, string? ticket = null)
        where T : class
    {
        Ticket read = ticket is null ? new("", Ticket.PublicKey, "") : Ticket.Parse(ticket)
            ?? throw new SimulationException("Cette cellule de données est abîmée : rétablissez celle de l'énoncé.");
        Origin origin = new(Guard.NotNull(identifier), read, Guard.NotNull(data));
        return origin.Draw<T>(origin.Variant);
    }

    /// <summary>
    /// Affiche l'énoncé avec les nombres de l'étudiant : <c>Homework.Statement(d, $"Le taux vaut {d.taux}.")</c>.
    /// </summary>
    public static Statement Statement(
        object data, Statement text, [CallerArgumentExpression(nameof(data))] string name = "") =>
        Guard.NotNull(text).About(name, data, Origin.Of(data)
            ?? throw new ParameterException(nameof(data), "Le paramètre « data » doit venir de Homework.Data."));
}
