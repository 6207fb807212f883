using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;
using System.Globalization;

namespace Simulation.Course;

/// <summary>The commands, their options and their help.</summary>
internal sealed class CommandLine(TextWriter log, TextWriter errors)
{
    private readonly Option<string> course = new("--course")
    {
        Description = "Le dossier du cours, si ce n'est pas celui de ce programme.",
        HelpName = "dossier",
        Recursive = true,
    };

    public static Task<int> RunAsync(string[] arguments, TextWriter log, TextWriter errors)
    {
        CultureInfo.CurrentUICulture = CultureInfo.GetCultureInfo("fr-FR");
        RootCommand root = new CommandLine(TextWriter.Synchronized(log), errors).Root();

        // A name that begins with @ is a name, not a file of further arguments.
        ParseResult given = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });

        // The help of a command would otherwise list the main command's argument as its own.
        root.Arguments.Single().Hidden = given.CommandResult.Command != root;
        return given.InvokeAsync(new InvocationConfiguration { Output = log, Error = errors, ProcessTerminationTimeout = TimeSpan.FromSeconds(15) });
    }

    /// <summary>The parser gives these words to the main command, so that `4 clean` would clean every chapter.</summary>
    private static bool HasWordsBeforeCommand(ParseResult given) => given.CommandResult != given.RootCommandResult
        && given.RootCommandResult.Children.Any(
            child => child is ArgumentResult { Tokens.Count: > 0 } or OptionResult { Implicit: false, Option.Recursive: false });

    private static Argument<string[]> Chapters() =>
        new("chapitres")
        {
            Description = "Par numéro ou par nom (4, rejet, 04-rejet, devoir-1). Tous les chapitres par défaut.",
        };

    private static Option<bool> Flag(string name, string description) => new(name) { Description = description };

    private static Option<bool> ExamFlag() =>
        Flag("--exam", "Retire les solutions, et remplace chaque vérification par un simple test de forme.");

    private static Option<string> Place(string name, string kind, string description) => new(name) { HelpName = kind, Description = description };

    private static Option<int> Timeout(int seconds) => new("--timeout")
    {
        Description = "Le temps laissé à chaque cellule.",
        HelpName = "secondes",
        DefaultValueFactory = _ => seconds,
    };

    private static TimeSpan Patience(int seconds) => seconds is >= 1 and <= 86_400
        ? TimeSpan.FromSeconds(seconds)
        : throw new CourseException($"--timeout vaut {seconds} : il faut un nombre de secondes entre 1 et 86 400.");

    private RootCommand Root()
    {
        Argument<string[]> chapters = Chapters();
        Option<bool> solutions = Flag(
            "--solutions", "Met chaque solution à la place de son squelette, exige qu'elle soit juste, et écrit le corrigé.");
        Option<bool> bare = Flag("--no-solutions", "Écrit un site sans aucune solution, dans artifacts/site-sans-solutions. Les indices restent.");
        Option<bool> exam = ExamFlag();
        Option<bool> noEngine = Flag("--no-engine", "Ne met pas dans le site le moteur qui exécute les cellules dans le navigateur.");
        Option<bool> verbose = Flag("--verbose", "Montre la durée et la sortie de chaque cellule.");
        Option<int> timeout = Timeout(120);
        Option<string> output = Place("--output", "dossier", "Où écrire le site, au lieu de artifacts/site ou de artifacts/site-corrige.");
        var root = new RootCommand("Exécute les chapitres sur le noyau .NET Interactive et en fait un site, où ils s'exécutent aussi.")
        {
            chapters, solutions, bare, exam, noEngine, verbose, timeout, output, course,
            ServeCommand(), PrintCommand(), SealCommand(), CleanCommand(), HandoutCommand(),
            GradeCommand(), DoctorCommand(), JupyterCommand(),
        };

        // The only sentence that System.CommandLine leaves in English.
        root.Options.OfType<HelpOption>().Single().Description = "Affiche cette aide.";
        return Does(root, (given, folder, stop) => new BuildSite(folder, log)
        {
            Solutions = given.GetValue(solutions),
            NoSolutions = given.GetValue(bare),
            IsExam = given.GetValue(exam),
            NoEngine = given.GetValue(noEngine),
            Verbose = given.GetValue(verbose),
            Patience = Patience(given.GetValue(timeout)),
            Folder = given.GetValue(output),
        }.RunAsync(given.GetValue(chapters) ?? [], stop));
    }

    private Command ServeCommand()
    {
        var site = new Argument<string?>("dossier") { Description = "Le site à servir, au lieu de artifacts/site.", Arity = ArgumentArity.ZeroOrOne };
        var port = new Option<int>("--port") { Description = "Le port d'écoute.", HelpName = "numéro", DefaultValueFactory = _ => Serve.UsualPort };
        var command = new Command("serve", "Sert un site à cette machine seule, pour en exécuter les cellules dans un navigateur.") { site, port };
        return Does(command, (given, folder, stop) => Serve.RunAsync(folder, given.GetValue(site), given.GetValue(port), log, stop));
    }

    private Command SealCommand()
    {
        Argument<string[]> chapters = Chapters();
        Option<bool> check =
            Flag("--check", "Ne change rien, et échoue si une vérification ne répond plus à sa source.");
        Option<string> secret = Place(
            "--secret", "texte", "Change toutes les variantes d'un devoir. À faire avant de le donner, et plus après.");
        Option<int> timeout = Timeout(120);
        var command = new Command(
            "seal", "Scelle les vérifications d'après la solution et les réponses fausses de chaque exercice.")
        {
            chapters, check, secret, timeout,
        };
        return Does(command, (given, folder, stop) =>
            new Seal(folder, given.GetValue(check), Patience(given.GetValue(timeout)), log)
            {
                Key = given.GetValue(secret) is { } words ? Secret.KeyOf(words) : null,
            }.RunAsync(given.GetValue(chapters) ?? [], stop));
    }

    private Command PrintCommand()
    {
        Argument<string[]> chapters = Chapters();
        Option<bool> exercises = Flag("--exercises", "Écrit une feuille de TD : les énoncés seuls.");
        Option<bool> solutions = Flag("--solutions", "Écrit son corrigé : chaque énoncé, puis sa solution.");
        Option<string> output = Place("--output", "fichier.pdf", "Où écrire le PDF, au lieu de artifacts/print.");
        Option<int> timeout = Timeout(120);
        var command = new Command("print", "Écrit le polycopié en un seul PDF, avec Chromium, Chrome ou Edge.")
        {
            chapters, exercises, solutions, output, timeout,
        };
        return Does(command, (given, folder, stop) => new Print(folder, log)
        {
            Kind = given.GetValue(solutions) ? PaperKind.Solutions
                : given.GetValue(exercises) ? PaperKind.Exercises : PaperKind.Book,
            Patience = Patience(given.GetValue(timeout)),
            Target = given.GetValue(output),
        }.RunAsync(given.GetValue(chapters) ?? [], stop));
    }

    private Command CleanCommand()
    {
        Argument<string[]> chapters = Chapters();
        Option<bool> check = Flag("--check", "Ne change rien, et échoue si un chapitre est à nettoyer.");
        var command = new Command("clean", "Efface les sorties des chapitres et rétablit leurs métadonnées, sans toucher au texte ni au code.")
        {
            chapters, check,
        };
        return Does(command, (given, folder, stop) =>
            Task.Run(() => Clean.Run(folder, given.GetValue(chapters) ?? [], given.GetValue(check), log), stop));
    }

    private Command HandoutCommand()
    {
        var target = new Argument<string>("dossier") { Description = "Le dossier à écrire. Aucun fichier n'y est jamais remplacé." };
        Argument<string[]> chapters = Chapters();
        Option<bool> bare = Flag("--no-solutions", "Retire les solutions repliées. Les indices et les vérifications restent.");
        Option<bool> exam = ExamFlag();
        var command = new Command("handout", "Écrit un dossier à distribuer, qui n'a besoin ni de compilation, ni de NuGet, ni de réseau.")
        {
            target, chapters, bare, exam,
        };
        return Does(command, (given, folder, stop) => Handout.RunAsync(
            folder, given.GetRequiredValue(target), given.GetValue(chapters) ?? [],
            new Audience(given.GetValue(bare), given.GetValue(exam)), log, stop));
    }

    private Command GradeCommand()
    {
        var copies = new Argument<string>("dossier")
        {
            Description = "Le dossier des copies, ou le zip de Moodle. Ou un tableau que vous avez retouché, "
                + "pour en refaire les notes et les retours.",
        };
        Option<string> table = Place("--output", "fichier.xlsx", "Le tableau à écrire, au lieu de verdicts.xlsx près des copies.");
        Option<string> list = Place("--class", "fichier", "La liste des identifiants de la classe (csv, txt ou xlsx).");
        Option<int> timeout = Timeout(30);
        var command = new Command(
            "grade",
            "Exécute les notebooks rendus avec les vérifications du cours, puis écrit un tableau de verdicts et de notes, et des retours. "
            + "ATTENTION : le code des étudiants s'exécute avec vos droits ; il peut lire, modifier ou effacer vos fichiers. "
            + "Utilisez un compte à part ou un conteneur.")
        {
            copies, table, list, timeout,
        };
        return Does(command, (given, folder, stop) =>
            new Grade(folder, log, Patience(given.GetValue(timeout))) { ClassFile = given.GetValue(list) }
                .RunAsync(given.GetRequiredValue(copies), given.GetValue(table), stop));
    }

    private Command DoctorCommand()
    {
        Option<bool> fix = Flag("--fix", "Installe le noyau s'il manque, et met à sa place le manifeste de l'extension.");
        Option<string> userData = Place("--user-data-dir", "dossier", "Le dossier de données de VS Code, s'il n'est pas à l'endroit habituel.");
        var command = new Command("doctor", "Vérifie le SDK, le noyau, la bibliothèque, un graphique et l'extension Polyglot, et dit quoi faire.")
        {
            fix, userData,
        };
        return Does(command, (given, folder, stop) => new Doctor(folder, given.GetValue(fix), log).RunAsync(given.GetValue(userData), stop));
    }

    private Command JupyterCommand()
    {
        Option<bool> force = Flag("--force", "Prend la place d'un noyau du même nom, dont le fichier est gardé.");
        Option<string> data = Place("--data-dir", "dossier", "Le dossier de données de Jupyter, au lieu de celui de l'utilisateur.");
        var command = new Command("jupyter", "Enregistre le noyau du cours pour Jupyter, sans télémétrie et fermé aux autres machines.")
        {
            force, data,
        };
        return Does(command, (given, folder, stop) => JupyterKernel.RegisterAsync(folder, given.GetValue(data), given.GetValue(force), log, stop));
    }

    private T Does<T>(T command, Func<ParseResult, CourseFolder, CancellationToken, Task> action)
        where T : Command
    {
        command.SetAction(async (given, stop) =>
        {
            try
            {
                if (given.Tokens.Any(token => string.IsNullOrWhiteSpace(token.Value)))
                {
                    throw new CourseException("Un des arguments est vide.");
                }

                if (HasWordsBeforeCommand(given))
                {
                    throw new CourseException($"Écrivez « {command.Name} » en premier, puis ses chapitres et ses options.");
                }

                await action(given, CourseFolder.Find(given.GetValue(course)), stop);
                return 0;
            }
            catch (OperationCanceledException)
            {
                errors.WriteLine("Interrompu.");
                return 130;
            }
            catch (Exception e) when (e is CourseException or IOException or UnauthorizedAccessException)
            {
                errors.WriteLine(e is CourseException ? e.Message : $"Un fichier ou un dossier n'a pas pu être lu ou écrit : {e.Message}");
                return 1;
            }
        });
        return command;
    }
}
