using System.Diagnostics.CodeAnalysis;
using Simulation.Notebooks.Spreadsheets;

namespace Simulation.Notebooks;

/// <summary>Lit un échantillon dans un fichier enregistré par un tableur ou tapé à la main.</summary>
[SuppressMessage("ApiDesign", "RS0026", Justification = "The type of the column, name or number, tells the two overloads apart.")]
public static class SampleFile
{
    /// <summary>
    /// Les nombres d'une colonne d'un fichier .csv, .txt, .csv.gz, .xlsx, .xls ou .ods (100 Mo au plus) :
    /// <c>SampleFile.Read("notes.xlsx", column: "Note")</c>. Les titres, les lignes vides et les notes sous le tableau sont passés.
    /// Pour toute autre ligne sans nombre, un message dit quelle option ajouter.
    /// </summary>
    /// <param name="path">Le fichier, à partir du dossier du notebook.</param>
    /// <param name="column">L'en-tête de la colonne, ou sa lettre. Inutile si une seule colonne contient des nombres.</param>
    /// <param name="sheet">Le nom de la feuille, ou celui du fichier dans un zip. Inutile si une seule feuille contient des nombres.</param>
    /// <param name="firstRow">La ligne de la première valeur, numérotée comme dans le tableur.</param>
    /// <param name="lastRow">La ligne de la dernière valeur. Aucun nombre n'est alors soupçonné d'être un total.</param>
    /// <param name="separator">Le caractère qui sépare les colonnes d'un fichier de texte.</param>
    /// <param name="decimalSeparator">Le séparateur décimal, ',' ou '.'. L'autre signe sépare alors les milliers.</param>
    /// <param name="skipInvalid">Écarte les cases vides, les erreurs, le texte et les lignes de total au lieu de s'y arrêter.</param>
    public static double[] Read(
        string path, string? column = null, string? sheet = null, int? firstRow = null, int? lastRow = null,
        char? separator = null, char? decimalSeparator = null, bool skipInvalid = false) =>
        Read(new ReadRequest(path, column, null, sheet, firstRow, lastRow, separator, decimalSeparator, skipInvalid));

    /// <summary>
    /// Les nombres d'une colonne d'un fichier de texte ou d'un classeur, désignée par son numéro à partir de 1 :
    /// <c>SampleFile.Read("notes.csv", column: 2)</c> lit la colonne B.
    /// </summary>
    /// <inheritdoc cref="Read(string, string?, string?, int?, int?, char?, char?, bool)" path="/param"/>
    public static double[] Read(
        string path, int column, string? sheet = null, int? firstRow = null, int? lastRow = null,
        char? separator = null, char? decimalSeparator = null, bool skipInvalid = false) =>
        Read(new ReadRequest(path, null, column, sheet, firstRow, lastRow, separator, decimalSeparator, skipInvalid));

    private static double[] Read(ReadRequest request)
    {
        request.Validate();
        byte[] content = FileContent.Load(request);
        return FileContent.IsBook(content) ? Book.ReadColumn(content, request) : TextTable.ReadColumn(content, request);
    }
}
