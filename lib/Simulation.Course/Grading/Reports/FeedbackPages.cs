using System.IO.Compression;
using System.Text;

namespace Simulation.Course;

/// <summary>
/// A page for each student, in a zip that Moodle hands out by the names in it. A page holds no solution, nothing about
/// classmates, and points only if the statements give some.
/// </summary>
internal static class FeedbackPages
{
    private const string Style = """
        body { font: 16px/1.5 system-ui, sans-serif; max-width: 50em; margin: 2em auto; padding: 0 1em; color: #1a1a1a; background: #fff; }
        h1 { margin-bottom: 0; } h2 { font-size: 1.1em; margin: 0; } p { margin: .4em 0; }
        section { margin: 1em 0; padding: .7em 1em; border-radius: 6px; border-left: 6px solid #D55E00; background: #FDF0E6; }
        .Right { border-color: #009E73; background: #E6F5EF; }
        .NotDone, .ToMark, .Marked, .notes { border-color: #999; background: #F3F3F3; }
        h1, p, pre { white-space: pre-wrap; overflow-wrap: anywhere; }
        pre { margin: .5em 0 0; padding: .6em; font-size: .9em; background: #fff; border-radius: 4px; }
        """;

    public static void Write(Stream target, IReadOnlyList<GradedCopy> copies)
    {
        using var zip = new ZipArchive(target, ZipArchiveMode.Create, leaveOpen: true);
        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (GradedCopy copy in copies)
        {
            string name = copy.Moodle?.PathOf("retour.html")
                ?? Enumerable.Range(1, copies.Count).Select(n => $"{Wording.FileName(copy.Name)}{(n > 1 ? $" ({n})" : "")}.html").First(names.Add);
            using Stream page = zip.CreateEntry(name).Open();
            page.Write(Encoding.UTF8.GetBytes(Page(copy)));
        }
    }

    public static string Page(GradedCopy copy) => $"""
        <!DOCTYPE html>
        <html lang="fr">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <title>Retour : {Html.Escape(copy.Name)}</title>
        <style>{Style}</style>
        </head>
        <body>
        <h1>{Html.Escape(copy.Name)}</h1>
        <p>{Html.Escape(Summary(copy))}</p>
        {Notes("Commentaire de l'enseignant", copy.Comment)}
        {string.Join('\n', copy.Exercises.Select(exercise => Section(exercise, copy)))}
        {Notes("Remarques", copy.Remark)}
        </body>
        </html>

        """;

    private static bool HasPoints(GradedCopy copy) =>
        copy.Marks.Keys.Any(one => one.Points is not null || one.IsWritten);

    private static string Notes(string title, string text) =>
        text is "" ? "" : $"<section class=\"notes\"><h2>{title}</h2><p>{Html.Escape(text)}</p></section>";

    private static string Summary(GradedCopy copy) => copy switch
    {
        { Marks.Count: 0 } =>
            "Votre rendu n'a pas pu être corrigé. Lisez la raison ci-dessous, et parlez-en à votre enseignant.",
        { IsPending: true } => "Votre copie n'est pas encore entièrement notée.",
        { Grade: { } grade } when HasPoints(copy) => $"Note : {Wording.Number(grade)} sur 20.",
        _ => $"{Wording.Count(copy.RightCount, "exercice")} juste{(copy.RightCount > 1 ? "s" : "")} "
            + $"sur {copy.Marks.Count}, "
            + "d'après les vérifications du cours.",
    };

    private static string Section(Exercise exercise, GradedCopy copy)
    {
        Judgement judgement = copy.Marks[exercise];
        string said = judgement switch
        {
            { Mark: Mark.NotDone, Message: "" } => "Aucune réponse n'a été trouvée.",
            { Mark: Mark.NotReached, Message: "" } => "Trop de cellules sans fin précèdent cet exercice.",
            { Mark: Mark.Error } => $"Votre réponse n'a pas pu être vérifiée.\n{judgement.Message}",
            _ => $"{judgement.Message}{judgement.Comment}",
        };
        string score = judgement is { Mark: not Mark.ToMark, Score: var (earned, worth) } && HasPoints(copy)
            ? $", {Wording.Points(earned)} sur {Wording.Number(worth)}"
            : "";

        // The parts of an exercise have one cell, which follows the last.
        bool isRepeated = copy.Marks.Any(other =>
            other.Key.Id == exercise.Id && other.Key.Part > exercise.Part && other.Value.Code == judgement.Code);
        string title = exercise.Title is "" ? exercise.Label : $"{exercise.Label} — {exercise.Title}";
        return $"""
            <section class="{judgement.Mark}">
            <h2>Exercice {Html.Escape(title)}&nbsp;: {judgement.Word}{score}</h2>
            <p>{Html.Escape(said)}</p>
            {(judgement.Code is "" || isRepeated ? "" : $"<pre>{Html.Escape(judgement.Code)}</pre>")}
            </section>
            """;
    }
}
