using Plotly.NET;
using Simulation.Notebooks.Exercises;
using Simulation.Notebooks.Html;

namespace Simulation.Notebooks;

/// <summary>Le résultat d'une vérification : à faire, faux ou juste, avec ce qui a été observé.</summary>
public sealed partial class Verdict : IHtmlView
{
    private readonly Content content;

    private Verdict(Content content) => this.content = content;

    /// <summary>À faire, faux ou juste.</summary>
    public VerdictStatus Status => content.Status;

    /// <summary>Vrai si la réponse est juste.</summary>
    public bool Passed => Status == VerdictStatus.Right;

    /// <summary>Le verdict en toutes lettres : ce qui a été observé, puis la cause probable quand elle se devine.</summary>
    public string Message => $"{Look.Word}. {Seen}{(Hint is null ? "" : $" Piste : {Hint.Text}")}";

    /// <summary>Le graphique qui montre l'erreur, ou null s'il n'y a rien à montrer.</summary>
    public GenericChart? Chart => content.Chart?.Value;

    internal string Seen => content.Context + content.Finding;

    internal Hint? Hint => content.Listed.Length > 0 ? Choose(content.Listed) : content.Guess;

    internal Cause Cause => Hint?.Cause ?? Cause.Unknown;

    /// <summary>Of a right verdict: a bound on the probability that its tests would have refused right code.</summary>
    internal double FalseAlarm => content.FalseAlarm;

    internal VerdictData Data => new(
        Look.Key,
        Spaced(Hint is null ? Seen : $"{Seen} Piste : {Hint.Text}"),
        NamedMistake is { } mistake ? Spaced(mistake) : null,
        content.IsJudged)
    {
        Parts = [.. content.Parts.Select(part => part.Data)],
    };

    /// <summary>Those of a Check.Parts, or else this verdict alone.</summary>
    internal Verdict[] Parts => content.Parts is [] ? [this] : content.Parts;

    private string? NamedMistake => Hint switch
    {
        null => content.IsNamed ? content.Finding : null,
        { Cause: Cause.BadCheck } => null,
        var hint => hint.Text,
    };

    private (string Key, string Sign, string Word, string Color) Look => Status switch
    {
        VerdictStatus.Right when content.IsFormOnly => ("form", "☑", "Forme correcte", Palette.Sky),
        VerdictStatus.Right => ("right", "✓", "Juste", Palette.Green),
        VerdictStatus.Wrong => ("wrong", "✗", "Faux", Palette.Vermilion),
        _ => ("todo", "✎", "À faire", Palette.Sky),
    };

    /// <summary>Le verdict en toutes lettres.</summary>
    public override string ToString() => Message;

    string IHtmlView.ToHtml()
    {
        string risk = FalseAlarm > 0 ? FormattableString.Invariant($" data-false-alarm=\"{FalseAlarm:G3}\"") : "";
        string attributes = $"data-verdict=\"{Look.Key}\"{risk} role=\"status\"";
        IEnumerable<string> cards = content.Parts.Select((part, i) =>
            part.Card($"data-part=\"{part.Look.Key}\"", $"Partie {i + 1}&nbsp;: "));
        return content.Parts is [] ? Card(attributes, "") : $"<div {attributes}>{string.Concat(cards)}</div>";
    }

    /// <summary>
    /// It has the status and the words of the first wrong part or, with none, of the first that is not done.
    /// </summary>
    internal static Verdict OfParts(Verdict[] verdicts)
    {
        Verdict[] parts = [.. verdicts.Select((verdict, i) => verdict.InPart(i + 1))];
        int first = Array.FindIndex(parts, part => part.Status == VerdictStatus.Wrong);
        first = first >= 0 ? first : Array.FindIndex(parts, part => !part.Passed);
        Verdict whole = first >= 0 ? parts[first].Prefixed($"Partie {first + 1} sur {parts.Length}.")
            : parts[0].content.IsFormOnly ? parts[0]
            : Right("Toutes les parties de l'exercice sont réussies.").Risking(parts.Sum(part => part.FalseAlarm));
        return new(whole.content with { Parts = parts });
    }

    internal static Verdict WellFormed() => new(new Content(
        VerdictStatus.Right, "Votre code s'exécute et rend des nombres. Cela ne dit pas s'ils sont justes.")
    {
        IsFormOnly = true,
    });

    internal static Verdict NotDone() =>
        new(new Content(VerdictStatus.NotDone, "Complétez la cellule de l'exercice, exécutez-la, puis relancez cette vérification."));

    internal static Verdict NotDone(string why) => new(new Content(VerdictStatus.NotDone, why) { IsJudged = false });

    internal static Verdict Right(string seen) => new(new Content(VerdictStatus.Right, seen));

    internal static Verdict Wrong(string seen, Hint? hint = null, Func<GenericChart>? chart = null) =>
        new(new Content(VerdictStatus.Wrong, seen) { Guess = hint, Chart = Defer(chart) });

    /// <summary>A wrong verdict whose one sentence, written by the exercise, names the mistake.</summary>
    internal static Verdict Named(string mistake) => new(new Content(VerdictStatus.Wrong, mistake) { IsNamed = true });

    /// <summary>The answer could not be tried. It shows as wrong, and `grade` calls it an error.</summary>
    internal static Verdict Unjudged(string why) => new(new Content(VerdictStatus.Wrong, why) { IsJudged = false });

    /// <summary>The same verdict with a better hint, if there is one.</summary>
    internal Verdict Because(Hint? hint) => new(content with { Guess = hint ?? content.Guess });

    /// <summary>The same verdict, with the means to recognise its mistake among those that the exercise lists.</summary>
    internal Verdict Leaving(Func<Fingerprint?> print) => new(content with { Print = new(print) });

    internal Verdict Risking(double falseAlarm) => new(content with { FalseAlarm = falseAlarm });

    internal Verdict Prefixed(string words) => words == "" ? this : new(content with { Context = $"{words} {content.Context}" });

    /// <summary>Tests of one variable call it X.</summary>
    internal Verdict AboutY() =>
        new Verdict(content with { Finding = content.Finding.Replace('X', 'Y') }).Leaving(() => content.Print?.Value?.Tagged(2));

    // The text keeps the page's colour and the ground is translucent, so that it reads in a dark theme as in a light
    // one.
    private string Card(string attributes, string heading) =>
        $"<div {attributes} class=\"tex2jax_ignore mathjax_ignore\" style=\"box-sizing:border-box;max-width:52em;"
        + $"margin:.3em 0;padding:.6em 1em;font-size:1.1em;line-height:1.45;overflow-wrap:anywhere;border-radius:6px;"
        + $"border-left:6px solid {Look.Color};background:{Palette.Translucent(Look.Color, 0.15)}\">"
        + $"<strong style=\"font-size:1.1em\">{heading}{Look.Sign} {Look.Word}</strong>"
        + $"<div>{Typeset(content.Context)}{Marked(content.Finding, Hint is null && NamedMistake is not null)}</div>"
        + (Hint is not { } hint ? ""
            : $"<div style=\"margin-top:.45em\"><strong>Piste&nbsp;:</strong> "
                + $"{Marked(hint.Text, NamedMistake is not null)}</div>")
        + "</div>";

    private static string Marked(string text, bool isMistake) => isMistake ? $"<span data-mistake=\"\">{Typeset(text)}</span>" : Typeset(text);

    private static string Typeset(string text) => Markup.Text(Spaced(text));

    private static string Spaced(string text) => text.Replace(" :", "\u00A0:").Replace(" ;", "\u202F;")
        .Replace(" ?", "\u202F?").Replace("« ", "«\u00A0").Replace(" »", "\u00A0»");

    // Drawn on demand. Values that no chart can hold must not cost the student the verdict itself.
    private static Lazy<GenericChart?> Defer(Func<GenericChart>? draw) => new(() =>
    {
        try
        {
            return draw?.Invoke();
        }
        catch (Exception refusal) when (refusal is ArgumentException or SimulationException)
        {
            return null;
        }
    });

    private sealed record Content(VerdictStatus Status, string Finding)
    {
        /// <summary>Which part or trial the finding is about, with a space after it.</summary>
        public string Context { get; init; } = "";

        /// <summary>The same for leads: "2.1." is the first part of the second.</summary>
        public string Part { get; init; } = "";

        public Verdict[] Parts { get; init; } = [];

        public bool IsNamed { get; init; }

        public bool IsFormOnly { get; init; }

        public bool IsJudged { get; init; } = true;

        public Hint? Guess { get; init; }

        /// <summary>The exercise's own mistakes that fit. They take the place of the guess.</summary>
        public (double Distance, string Sentence)[] Listed { get; init; } = [];

        public Lazy<Fingerprint?>? Print { get; init; }

        public Lazy<GenericChart?>? Chart { get; init; }

        public double FalseAlarm { get; init; }
    }
}
