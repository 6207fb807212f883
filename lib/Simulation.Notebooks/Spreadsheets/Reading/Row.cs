using System.Globalization;

namespace Simulation.Notebooks.Spreadsheets;

internal enum CellKind
{
    Empty,
    Number,
    Text,

    /// <summary>#NOMBRE!, NaN, n/a: what stands where a number could not be had.</summary>
    Error,
    Date,
    Boolean,

    /// <summary>A formula whose result is not in the file.</summary>
    Uncomputed,
}

/// <summary>A cell, in a column numbered from 1. <paramref name="SumsColumn"/> marks a formula such as SUM over its own column.</summary>
internal readonly record struct Cell(int Column, CellKind Kind, string Text, WrittenNumber Number = default, bool SumsColumn = false)
{
    public bool IsNumber => Kind == CellKind.Number;

    /// <summary>Text that is not a number gone wrong.</summary>
    public bool IsWord => IsName || (Kind == CellKind.Text && !Wording.IsBotchedNumber(Text));

    public bool IsYear => Kind is CellKind.Number or CellKind.Text && Wording.IsYear(Text);

    private bool IsName { get; init; }

    /// <summary>A number as a workbook stores it.</summary>
    public static Cell FromStored(int column, string value) =>
        double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out double x) && double.IsFinite(x)
            ? new Cell(column, CellKind.Number, value, new WrittenNumber(x))
            : new Cell(column, CellKind.Error, value);

    public static Cell FromText(int column, string text, char? decimalSeparator)
    {
        text = WrittenNumber.Trim(text);
        return text.Length == 0 ? new(column, CellKind.Empty, text)
            : WrittenNumber.TryParse(text, decimalSeparator, out WrittenNumber number) ? new(column, CellKind.Number, text, number)
            : new(column, Wording.KindOf(text), text);
    }

    /// <summary>A for 1, AA for 27.</summary>
    public static string Letters(int column) => column == 0 ? "" : Letters((column - 1) / 26) + (char)('A' + ((column - 1) % 26));

    /// <summary>The column of an address such as AB12, or 0 if it does not start with one to three capitals.</summary>
    public static int ColumnOf(ReadOnlySpan<char> address)
    {
        int column = 0, length = 0;
        for (; length < address.Length && char.IsAsciiLetterUpper(address[length]); length++)
        {
            column = (26 * column) + address[length] - 'A' + 1;
        }

        return length <= 3 ? column : 0;
    }

    /// <summary>The same cell, known to be a heading whatever it looks like.</summary>
    public Cell AsName() => new(Column, CellKind.Text, Text) { IsName = true };
}

/// <summary>A row's cells that are not empty, from left to right. <paramref name="Width"/> counts the empty ones too.</summary>
internal sealed record Row(int Line, Cell[] Cells, int Width)
{
    public bool HasNumber => Array.Exists(Cells, cell => cell.IsNumber);

    public int LastColumn => Cells[^1].Column;

    public Cell this[int column]
    {
        get
        {
            foreach (Cell cell in Cells)
            {
                if (cell.Column == column)
                {
                    return cell;
                }
            }

            return new Cell(column, CellKind.Empty, "");
        }
    }
}
