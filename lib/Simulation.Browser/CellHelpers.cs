using Microsoft.AspNetCore.Html;
using Microsoft.DotNet.Interactive.Formatting;
using Simulation.Notebooks.Runtime;

namespace Simulation.Browser;

/// <summary>Les fonctions d'affichage que le noyau offre à chaque cellule, sous les mêmes noms.</summary>
public static class CellHelpers
{
    /// <summary>Affiche une valeur, un tableau ou un graphique, sans attendre la fin de la cellule.</summary>
    public static void display(object? value, params string[] mimeTypes) =>
        CellOutput.Current.Show(Format(value, mimeTypes));

    /// <summary>Du texte à afficher comme du HTML.</summary>
    public static IHtmlContent HTML(string content) => new HtmlString(content);

    internal static MimeText Format(object? value, params string[] mimeTypes)
    {
        string[] offered = mimeTypes.Length > 0 ? mimeTypes : [.. Formatter.GetPreferredMimeTypesFor(value?.GetType())];
        string chosen = offered.Contains(HtmlFormatter.MimeType) ? HtmlFormatter.MimeType : offered[0];
        return new MimeText(chosen, value.ToDisplayString(chosen));
    }
}
