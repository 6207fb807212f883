using System.Globalization;
using System.Text.RegularExpressions;

namespace Simulation.Course;

/// <summary>What « Présenter » adds to a chapter's page. present.js makes it work.</summary>
internal static partial class Presenter
{
    public const string Button = """<button type="button" class="present">Présenter</button>""";

    public static string Controls(Chapter chapter)
    {
        string home = string.Join(' ', LeftForHome(chapter));
        string choice = $"""<label><input type="checkbox" data-home="{home}"> Séance seule</label>""";
        return $"""
            <aside class="presenter" aria-label="Présentation">
            <progress aria-label="Avancement" value="0"></progress>
            <button type="button" class="quit">Quitter</button>
            <select aria-label="Aller au paragraphe"><option value="">Début</option></select>
            {(home == "" ? "" : choice)}
            <span class="keys">Entrée : déplier, relancer · M : modifier · Échap : arrêter · F11 : plein écran</span>
            <button type="button" class="previous" aria-label="Étape précédente">←</button>
            <button type="button" class="next run">Suivant →</button>
            </aside>
            <dialog class="draft" aria-labelledby="question-de-fin"><form method="dialog">
            <p id="question-de-fin">Que faire des modifications et des verdicts de cette présentation&nbsp;?</p>
            <button value="drop">Les oublier</button> <button value="keep">Les garder dans mon travail</button>
            <button value="">Continuer à présenter</button>
            </form></dialog>
            <script defer src="assets/scripts/veil.js"></script>
            <script defer src="assets/scripts/steps.js"></script>
            <script defer src="assets/scripts/present.js"></script>
            """;
    }

    /// <summary>
    /// The sections ("3") and exercises ("4.2") that the chapter's Parcours names, but not for the class.
    /// A section of which the class sees a part is kept whole.
    /// </summary>
    public static IEnumerable<string> LeftForHome(Chapter chapter)
    {
        Match? route = chapter.Cells.Where(cell => !cell.IsCode).Select(cell => Route().Match(cell.Source))
            .FirstOrDefault(match => match.Success);
        string[] inClass = [.. Numbers(route?.Groups["class"].Value ?? "")];

        // With "tout le chapitre" for the class, "la preuve du paragraphe 3" must not take that section away.
        bool listsSections = inClass.Any(IsSection);
        return Numbers(route?.Groups["home"].Value ?? "").Except(inClass)
            .Where(name => listsSections || !IsSection(name));
    }

    private static bool IsSection(string name) => !name.Contains('.', StringComparison.Ordinal);

    private static IEnumerable<string> Numbers(string text)
    {
        static int Number(Group digits) => int.Parse(digits.Value, CultureInfo.InvariantCulture);

        return from list in List().Matches(text)
               from range in Range().Matches(list.Value)
               let first = Number(range.Groups["first"])
               let last = range.Groups["last"].Success ? Number(range.Groups["last"]) : first
               from number in Enumerable.Range(first, Math.Max(1, last - first + 1))
               select $"{range.Groups["chapter"].Value}{number}";
    }

    [GeneratedRegex(
        @"\*\*Parcours.*?En\sséance(?<class>(?:(?!\n\n).)*?)(?:À\sla\smaison|Facultatif)(?<home>(?:(?!\n\n).)*)",
        RegexOptions.Singleline)]
    private static partial Regex Route();

    [GeneratedRegex(@"(?:paragraphes?|exercices?|§)\s*[0-9.]+(?:(?:,|\set|\sà)\s[0-9.]+)*", RegexOptions.IgnoreCase)]
    private static partial Regex List();

    [GeneratedRegex(@"(?<chapter>[0-9]+\.)?(?<first>[0-9]{1,3})(?:\sà\s(?:[0-9]+\.)?(?<last>[0-9]{1,3}))?")]
    private static partial Regex Range();
}
