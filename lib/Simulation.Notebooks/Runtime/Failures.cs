using System.Reflection;
using Simulation.Notebooks.Html;

namespace Simulation.Notebooks.Runtime;

/// <summary>Says in French what an exception means to a beginner.</summary>
internal static class Failures
{
    public const string Stopped = "Calcul interrompu. Les variables sont conservées.";

    private const int MaxWrappers = 20;
    private const int BlockedByWindows = unchecked((int)0x800711C7);

    public static bool IsOurs(Exception cause) =>
        cause.GetType().Assembly == typeof(Law).Assembly || cause.GetType().Assembly == typeof(Failures).Assembly;

    /// <summary>The exception under those that only carry it, from a task or a sort for example.</summary>
    public static Exception Cause(Exception thrown)
    {
        for (int depth = 0; depth < MaxWrappers && thrown.InnerException is { } inner && IsWrapper(thrown, inner); depth++)
        {
            thrown = inner;
        }

        return thrown;
    }

    public static string Sentence(Exception cause) => cause switch
    {
        _ when IsOurs(cause) => cause.Message,
        IndexOutOfRangeException or ArgumentOutOfRangeException when Trail.Of(cause).Miss is { } miss => OutOfRange(miss),
        IndexOutOfRangeException or ArgumentOutOfRangeException { ParamName: "index" } =>
            "Un indice sort du tableau. Les cases d'un tableau de taille n vont de 0 à n − 1.",
        InsufficientExecutionStackException =>
            "Récursion sans fin, ou trop profonde : une fonction s'appelle elle-même des milliers de fois. Il lui faut un cas d'arrêt, "
                + "dont chaque appel se rapproche.",
        DivideByZeroException => "Un entier est divisé par 0. Entre entiers, la division est entière : 1/3 vaut 0.",
        NullReferenceException or ArgumentNullException =>
            "Une variable vaut null : un tableau ou une liste n'a pas été créé par new, ou la cellule qui le crée a échoué avant d'y arriver.",
        OverflowException => "Un entier dépasse sa capacité (un long va plus loin qu'un int), ou la taille d'un tableau est négative.",
        OutOfMemoryException =>
            "La mémoire ne suffit pas : un tableau est trop grand, ou une liste s'allonge sans fin. Gardez moins de "
            + "valeurs (un million occupent 8 Mo), ou cumulez leur somme sans les garder. Si l'erreur revient, "
            + (OperatingSystem.IsBrowser() ? "choisissez « Redémarrer le moteur »" : "redémarrez le noyau")
            + ", ce qui efface les variables et libère leur mémoire.",
        NotImplementedException => "Cette fonction reste à écrire : remplacez son « throw new NotImplementedException() » par votre code.",
        KeyNotFoundException => $"Cette clé n'est pas dans le dictionnaire ; ContainsKey ou GetValueOrDefault permettent de le prévoir. {Quoted(cause)}",
        FormatException => $"Un texte n'a pas la forme attendue, par exemple celle d'un nombre. {Quoted(cause)}",
        InvalidCastException => $"Une valeur n'a pas le type dans lequel on la convertit. {Quoted(cause)}",
        { HResult: BlockedByWindows } =>
            "Windows a bloqué un fichier du cours : le Contrôle intelligent des applications (Smart App Control) refuse ceux qui ne sont pas signés. "
            + "Ouvrez plutôt le site du cours dans un navigateur, ou travaillez dans WSL ou dans un conteneur.",
        _ when OperatingSystem.IsBrowser() && Says(cause, "Could not load file or assembly") =>
            "Une partie du moteur n'a pas pu être téléchargée. Connectez-vous, puis rechargez la page.",
        FileNotFoundException or DirectoryNotFoundException => $"Un fichier est introuvable ; son chemin part du dossier du notebook. {Quoted(cause)}",
        IOException or UnauthorizedAccessException =>
            $"Un fichier ne peut pas être lu ou écrit : est-il ouvert dans un autre programme ? {Quoted(cause)}",
        OperationCanceledException => "Calcul interrompu.",
        InvalidOperationException when Says(cause, "no elements", "empty", "no matching", "NoElements", "NoMatch") =>
            "La suite est vide, ou aucun élément ne convient : elle n'a ni moyenne, ni maximum, ni premier terme.",
        InvalidOperationException when Says(cause, "was modified") =>
            "Une liste change pendant qu'un foreach la parcourt. Parcourez-en une copie : liste.ToArray().",
        InvalidOperationException when Says(cause, "Cannot read keys") => NoKeyboard.Advice,
        PlatformNotSupportedException when OperatingSystem.IsBrowser() =>
            "Le navigateur ne permet pas cette opération. Une cellule n'y peut ni lire le clavier, ni lancer un programme ou un fil d'exécution, "
                + "ni attendre une tâche autrement que par await.",
        ArgumentException => $"Une fonction a refusé l'un de ses arguments. {Quoted(cause)}",
        _ => $"Le calcul a levé une exception. {Quoted(cause)} Pour le détail, exécutez LastError.Trace.",
    };

    private static bool IsWrapper(Exception outer, Exception inner) =>
        outer is AggregateException or TargetInvocationException or TypeInitializationException
        || (outer.GetType() == typeof(InvalidOperationException) && Trail.Of(inner).Places.Count > 0 && Says(outer, "compare"));

    private static string OutOfRange(IndexMiss miss)
    {
        (string array, long index, int length) = miss;
        string fact = $"L'indice {index} sort de {array}, de longueur {length}";
        return length == 0 ? $"{fact} : il n'a aucune case. Une liste s'allonge par Add ; un tableau se crée à sa taille, par new double[n]."
            : index < 0 ? $"{fact}. Un indice n'est jamais négatif : en C#, la dernière case s'écrit {array}[^1], l'avant-dernière {array}[^2]."
            : $"{fact} : ses cases vont de 0 à {length - 1}, soit Length - 1."
                + (index == length ? " Une boucle qui le parcourt part de 0, et continue tant que l'indice est < à la longueur, et non <=." : "");
    }

    private static bool Says(Exception cause, params string[] words) => words.Any(word => MessageOf(cause).Contains(word, StringComparison.Ordinal));

    private static string Quoted(Exception cause) => $"Son message est « {ShortText.Of(MessageOf(cause), 300)} ».";

    // Message is virtual, so it is still the student's code, and an exception that left a check's thread would end the kernel.
    private static string MessageOf(Exception cause)
    {
        try
        {
            return cause.Message ?? "";
        }
        catch (Exception)
        {
            return "";
        }
    }
}
