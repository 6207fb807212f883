namespace Simulation.Browser;

/// <summary>L'autre façon d'afficher qu'offre le noyau.</summary>
public static class DisplayExtensions
{
    /// <summary>Affiche cette valeur, sans attendre la fin de la cellule.</summary>
    public static void Display(this object? value, params string[] mimeTypes) => CellHelpers.display(value, mimeTypes);

    /// <summary>Affiche ce texte comme du HTML (« text/html ») ou tel quel.</summary>
    public static void DisplayAs(this string value, string mimeType) => CellOutput.Current.Show(new(mimeType, value));
}
