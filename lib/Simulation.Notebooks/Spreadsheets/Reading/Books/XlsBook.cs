using System.Globalization;
using System.Text;
using ExcelDataReader;

namespace Simulation.Notebooks.Spreadsheets;

/// <summary>The sheets of an .xls file, through ExcelDataReader. It gives a formula's stored result, but not the formula.</summary>
internal static class XlsBook
{
    public static List<Sheet> Sheets(byte[] content, ReadRequest request)
    {
        // The library asks for code pages by number.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        IExcelDataReader book = Try(() => ExcelReaderFactory.CreateBinaryReader(new MemoryStream(content)), request);
        Dictionary<(int, int), string> errors = Errors(content);
        var sheets = new List<Sheet>();
        for (int i = 0; i < book.ResultsCount; i++, Try(book.NextResult, request))
        {
            sheets.Add(new Sheet(book.Name, book.VisibleState == "visible", Rows(book, i, errors, request)));
        }

        return sheets;
    }

    private static IEnumerable<Row> Rows(IExcelDataReader book, int sheet, Dictionary<(int, int), string> errors, ReadRequest request)
    {
        Try(
            () =>
            {
                book.Reset();
                return Enumerable.Range(0, sheet).All(_ => book.NextResult());
            },
            request);
        for (int line = 1; Try(book.Read, request); line++)
        {
            Work.ThrowIfStopped();
            Cell Read(int i) => book.IsDBNull(i) && book.GetNumberFormatIndex(i) >= 0 && errors.TryGetValue((line - 1, i), out string? error)
                ? new Cell(i + 1, CellKind.Error, error)
                : ReadCell(book, i, request);
            Cell[] cells = [.. Enumerable.Range(0, book.FieldCount).Select(Read).Where(cell => cell.Kind != CellKind.Empty)];
            if (cells.Length > 0)
            {
                yield return new Row(line, cells, cells[^1].Column);
            }
        }
    }

    private static Cell ReadCell(IExcelDataReader book, int index, ReadRequest request) => book.GetValue(index) switch
    {
        string text => Cell.FromText(index + 1, text, request.DecimalSeparator),
        bool truth => new Cell(index + 1, CellKind.Boolean, truth ? "VRAI" : "FAUX"),
        DateTime date => new Cell(index + 1, CellKind.Date, date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)),
        TimeSpan time => new Cell(index + 1, CellKind.Date, time.ToString()),
        IConvertible number => Cell.FromStored(index + 1, number.ToString(CultureInfo.InvariantCulture)),
        _ => default,
    };

    /// <summary>
    /// The library gives an error as a cell with nothing in it, and a row of those would be passed over. So the records that hold
    /// an error, typed or computed, are sought by their bytes. They do not say which sheet they are in: only an empty cell takes one.
    /// </summary>
    private static Dictionary<(int Row, int Column), string> Errors(byte[] content)
    {
        var errors = new Dictionary<(int, int), string>();
        for (int i = 0; i < content.Length; i++)
        {
            int code = content.AsSpan(i) switch
            {
                [5, 2, 8, 0, _, _, _, 0, _, _, var typed, 1, ..] => typed,
                [6, 0, _, _, _, _, _, 0, _, _, 2, _, var computed, _, _, _, 0xFF, 0xFF, ..] => computed,
                _ => -1,
            };
            if (code >= 0)
            {
                errors[(content[i + 4] + (256 * content[i + 5]), content[i + 6])] =
                    code switch { 0 => "#NUL!", 7 => "#DIV/0!", 15 => "#VALEUR!", 23 => "#REF!", 29 => "#NOM?", 36 => "#NOMBRE!", _ => "#N/A" };
            }
        }

        return errors;
    }

    /// <summary>On a damaged file the library throws exceptions of every kind.</summary>
    private static T Try<T>(Func<T> read, ReadRequest request)
    {
        try
        {
            return read();
        }
        catch (Exception error)
        {
            throw request.Fault($"ce n'est pas un classeur .xls lisible : il est endommagé, ou protégé par un mot de passe. {FileContent.SaveAs}", error);
        }
    }
}
