using System.IO.Compression;
using System.Xml;

namespace Simulation.Notebooks.Spreadsheets;

/// <summary>A sheet, whose rows are read anew at each enumeration.</summary>
internal sealed record Sheet(string Name, bool Visible, IEnumerable<Row> Rows);

/// <summary>Reads a column of a workbook, of whichever format. A text file never comes here, and so loads no XML or spreadsheet assembly.</summary>
internal static class Book
{
    public const long MaxUnzippedBytes = 500_000_000;

    public static double[] ReadColumn(byte[] content, ReadRequest request)
    {
        try
        {
            if (!FileContent.IsZip(content))
            {
                return ReadColumn(XlsBook.Sheets(content, request), request);
            }

            // The sizes are those the archive declares, and .NET unzips no byte beyond them.
            using var zip = new ZipArchive(new MemoryStream(content), ZipArchiveMode.Read);
            if (zip.Entries.Sum(entry => (double)entry.Length) > MaxUnzippedBytes)
            {
                throw request.Fault($"décompressé, il dépasse la limite de {MaxUnzippedBytes / 1_000_000} Mo. Enregistrez à part la colonne utile.");
            }

            return (OdsBook.Sheets(zip, request) ?? XlsxBook.Sheets(zip, request)) is { } sheets ? ReadColumn(sheets, request) : ReadZippedText(zip, request);
        }
        catch (Exception error) when (error is InvalidDataException or XmlException or FormatException or OverflowException or IOException)
        {
            throw request.Fault($"ce classeur est endommagé, incomplet ou protégé par un mot de passe. {FileContent.SaveAs}", error);
        }
    }

    /// <summary>A part of an archive, as XML that may point to nothing outside it.</summary>
    public static XmlReader? Open(ZipArchive zip, string? part) =>
        zip.Entries.FirstOrDefault(entry => entry.FullName.Replace('\\', '/').Equals(part, StringComparison.OrdinalIgnoreCase)) is { } found
            ? XmlReader.Create(found.Open(), new XmlReaderSettings { CloseInput = true, DtdProcessing = DtdProcessing.Prohibit })
            : null;

    private static double[] ReadColumn(List<Sheet> sheets, ReadRequest request)
    {
        List<Sheet> filled = sheets.FindAll(sheet => sheet.Visible);
        if (request.Sheet is null && filled.Count > 1)
        {
            filled = filled.FindAll(sheet => sheet.Rows.Any(row => row.Cells.Any(cell => cell.Kind is CellKind.Number or CellKind.Uncomputed)));
        }

        Sheet chosen = request.Sheet is not null ? Named(sheets, sheet => sheet.Name, request) : filled switch
        {
            [] => throw request.Fault("aucune feuille de calcul visible n'y contient de nombre."),
            [var only] => only,
            _ => throw request.Fault($"plusieurs feuilles contiennent des nombres : {Names(filled.Select(sheet => sheet.Name))}. "
                + $"Choisissez-en une, par exemple avec sheet: \"{filled[0].Name}\"."),
        };
        return ColumnReader.Read(chosen.Rows, request with { Sheet = chosen.Name, Separator = null });
    }

    /// <summary>A portal often zips its table with a description. The files then stand for sheets.</summary>
    private static double[] ReadZippedText(ZipArchive zip, ReadRequest request)
    {
        List<ZipArchiveEntry> files = [.. zip.Entries.Where(entry =>
            !entry.Name.StartsWith('.') && Path.GetExtension(entry.Name).ToUpperInvariant() is ".CSV" or ".TSV" or ".TXT" or ".DAT")];
        ZipArchiveEntry chosen = files switch
        {
            [] => throw request.Fault(
                $"c'est un classeur .xlsb ou .numbers, ou une archive sans fichier .csv, et non un classeur .xlsx ou .ods. {FileContent.SaveAs}"),
            _ when request.Sheet is not null => Named(files, file => file.FullName, request),
            [var only] => only,
            _ => throw request.Fault($"cette archive contient plusieurs fichiers : {Names(files.Select(file => file.FullName))}. "
                + $"Choisissez-en un, par exemple avec sheet: \"{files.MaxBy(file => file.Length)!.FullName}\"."),
        };
        using Stream text = chosen.Open();
        return TextTable.ReadColumn(FileContent.Inflate(text, request), request with { Sheet = null });
    }

    private static T Named<T>(List<T> sheets, Func<T, string> name, ReadRequest request)
        where T : class =>
        Wording.Matchers(request.Sheet!).Take(2).Select(matches => sheets.Find(sheet => matches(name(sheet).Trim()))).FirstOrDefault(found => found is not null)
        ?? throw request.Bad("sheet", $"cette feuille n'existe pas. Les feuilles sont {Names(sheets.Select(name))}.");

    private static string Names(IEnumerable<string> names) => ReadRequest.Some([.. names.Select(ReadRequest.Quote)]);
}
