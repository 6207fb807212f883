using System.Net;
using Microsoft.AspNetCore.Html;
using Microsoft.DotNet.Interactive.Formatting;

namespace Simulation.Browser;

/// <summary>Les fonctions d'affichage que le noyau offre à chaque cellule, sous les mêmes noms.</summary>
public static class CellHelpers
{
    /// <summary>Affiche une valeur, un tableau ou un graphique, sans attendre la fin de la cellule.</summary>
    public static void display(object? value, params string[] mimeTypes) => CellOutput.Current.Show(() =>
    {
        string[] offered = mimeTypes.Length > 0 ? mimeTypes : [.. Formatter.GetPreferredMimeTypesFor(value?.GetType())];
        return offered.Contains(HtmlFormatter.MimeType)
            ? value.ToDisplayString(HtmlFormatter.MimeType)
            : Preformatted(value.ToDisplayString(offered[0]));
    });

    /// <summary>Du texte à afficher comme du HTML.</summary>
    public static IHtmlContent HTML(string content) => new HtmlString(content);

    internal static string Preformatted(string text) => $"<pre>{WebUtility.HtmlEncode(text.TrimEnd())}</pre>";
}
