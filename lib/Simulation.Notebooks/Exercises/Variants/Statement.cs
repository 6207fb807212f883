using System.Collections;
using System.ComponentModel;
using System.Globalization;
using System.Runtime.CompilerServices;
using Simulation.Notebooks.Exercises;
using Simulation.Notebooks.Html;

namespace Simulation.Notebooks;

/// <summary>
/// L'énoncé d'un étudiant. On l'écrit comme un texte <c>$"…"</c>, dont les nombres s'affichent en français.
/// </summary>
[InterpolatedStringHandler]
public sealed class Statement : IHtmlView
{
    private const int MaxItems = 30;

    private readonly List<(string Text, bool IsValue)> pieces;
    private string identifier = "", names = "";

    /// <summary>Pour le compilateur.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Statement(int literalLength, int formattedCount) =>
        pieces = new((2 * formattedCount) + Math.Sign(literalLength));

    /// <summary>Pour le compilateur.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendLiteral(string text) => pieces.Add((text, false));

    /// <summary>Pour le compilateur.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendFormatted<T>(T value) => pieces.Add((Written(value), true));

    /// <summary>L'énoncé. Tant qu'il n'y a pas d'identifiant, ses nombres sont des points de suspension.</summary>
    public override string ToString() =>
        string.Concat(pieces.Select(piece => piece.IsValue && identifier == "" ? "…" : piece.Text));

    string IHtmlView.ToHtml() => Markup.Card(
        identifier == "" ? "Votre énoncé" : $"Énoncé de « {ShortText.Of(identifier, 60)} »",
        string.Concat(ToString().Split('\n').Select(Markup.Paragraph)),
        Markup.Paragraph($"Dans votre code : {names}."),
        Markup.Warning(identifier != "" ? null
            : "Pour voir vos nombres, écrivez votre identifiant en haut du devoir, "
                + "puis cliquez sur « Tout exécuter »."));

    internal Statement About(string name, object data, Origin origin)
    {
        identifier = origin.IsAnonymous ? "" : origin.Identifier.Trim();
        names = data is IEnumerable ? name
            : string.Join(", ", data.GetType().GetProperties().Select(property => $"{name}.{property.Name}"));
        return this;
    }

    private static string Written(object? value) => value switch
    {
        double or float or decimal or int or long =>
            French.Number(Convert.ToDouble(value, CultureInfo.InvariantCulture), 10),
        IEnumerable items and not string => string.Join(
            " ; ", items.Cast<object>().Take(MaxItems + 1).Select((item, i) => i < MaxItems ? Written(item) : "…")),
        _ => $"{value}",
    };
}
