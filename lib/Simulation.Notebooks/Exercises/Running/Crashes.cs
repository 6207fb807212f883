using Simulation.Notebooks.Runtime;

namespace Simulation.Notebooks.Exercises;

/// <summary>The verdicts of code that gives no result.</summary>
internal static class Crashes
{
    public static Verdict Explain(Exception thrown, Supervisor supervisor)
    {
        Exception cause = Failures.Cause(thrown);
        if (cause is InsufficientExecutionStackException)
        {
            return TooDeep(supervisor);
        }

        if (supervisor.MustEnd)
        {
            return Stuck(supervisor);
        }

        if (cause is NotImplementedException)
        {
            return Verdict.NotDone();
        }

        string when = supervisor.Place == "" && supervisor.Calls > 0
            ? $" à l'appel n° {French.Count(supervisor.Calls + 1)}"
            : supervisor.Place;
        string where = Trail.Of(cause).Places is [var inner, ..] && CellHistory.Running?.History.Describe(inner) is { } line ? $", {line}" : "";
        string gloss = Failures.Sentence(cause);
        Trail.Forget(cause);
        return Verdict.Wrong(
            $"Votre code a levé une exception {cause.GetType().Name}{when}{where}.", new(Cause.Exception, char.ToLowerInvariant(gloss[0]) + gloss[1..]));
    }

    public static Verdict Stuck(Supervisor supervisor) => supervisor.IsTooDeep ? TooDeep(supervisor) : supervisor.Overdraft ?? Verdict.Wrong(
        $"Votre code ne se termine pas{supervisor.Place}.",
        new(Cause.EndlessLoop,
            "une boucle tourne sans fin. Sa condition peut-elle changer d'un tour à l'autre ? Un rejet doit refaire ses tirages "
            + "dans la boucle, et une somme de probabilités peut rester sous u par arrondi."));

    public static Verdict NeverAccepts(string seen) => Verdict.Wrong(
        seen, new(Cause.EndlessLoop, "une boucle n'accepte jamais. Relisez sa condition d'arrêt, "
            + "et vérifiez que ce qu'elle teste est tiré de nouveau à chaque tour."));

    public static Verdict TooDeep(Supervisor supervisor) => Verdict.Wrong(
        $"Votre fonction s'appelle elle-même des milliers de fois sans rendre de résultat{supervisor.Place}.",
        new(Cause.EndlessLoop, "une récursion sans fin. Il lui faut un cas d'arrêt, dont chaque appel se rapproche."));

    /// <summary>
    /// For an answer that gives nothing, or only NaN. A skeleton spells its NaN; any other was computed.
    /// </summary>
    public static Verdict NoNumber(bool hasNaN) =>
        hasNaN && CellHistory.Running is { } check && check.History.AnswerTo(check.Code) is { } answer
        && !new[] { answer, check.Code }.Any(cell => cell.Root.DescendantTokens().Any(token => token.Text == "NaN"))
            ? Verdict.Wrong("Votre calcul donne NaN, qui n'est pas un nombre.", new(
                Cause.NotFinite,
                "NaN vient de 0/0, de la racine ou du logarithme d'un nombre négatif, "
                + "ou d'un autre exercice pas encore fait."))
            : Verdict.NotDone();

    /// <summary>Null if the names that the running check uses stand for what the student's cells now say.</summary>
    public static Verdict? OfHistory() => CellHistory.Running switch
    {
        { StaleName: { } name } => Stale(name),
        { Mismatch: { } why } => Verdict.NotDone(why),
        _ => null,
    };

    private static Verdict Stale(string name) => Verdict.Unjudged(
        $"La dernière exécution de votre réponse a échoué : « {name} » n'a pas été mis à jour, et rien n'a été vérifié. "
        + "Corrigez la cellule de l'exercice, exécutez-la, puis relancez cette vérification.");
}
