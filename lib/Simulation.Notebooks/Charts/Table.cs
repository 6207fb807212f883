using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text;
using Simulation.Notebooks.Charts;
using Simulation.Notebooks.Html;

namespace Simulation.Notebooks;

/// <summary>
/// Un tableau de nombres et de textes, écrit à la française. Remplissez-le ligne à ligne, avec <c>new Table("n", "Mₙ")</c> puis
/// <c>Add(n, moyenne)</c>, ou d'un coup avec <c>Table.From</c>. Placé en dernière ligne d'une cellule, il affiche ses
/// 100 premières lignes.
/// </summary>
public sealed class Table : IHtmlView
{
    private const int MaxColumns = 60;
    private const int ShownRows = 100;

    private readonly string[] headers;
    private readonly List<object?[]> rows = [];
    private long hiddenRows;
    private string? title;
    private int digits = 6;
    private int? decimals;

    /// <summary>Un tableau vide, avec les titres de ses colonnes.</summary>
    public Table(params string[] headers) => this.headers = Guard.NotNull(headers).Length is > 0 and <= MaxColumns
        ? Array.ConvertAll(headers, header => header ?? "")
        : throw new ParameterException(nameof(headers),
            $"Le paramètre « headers » donne {ChartText.Counted(headers.Length, "titre")} de colonne : il en faut de 1 à {MaxColumns}.");

    /// <summary>
    /// Une ligne par élément : un n-uplet, un tableau, un objet anonyme ou une simple valeur, comme dans
    /// <c>Table.From(tailles.Select(n => (n, 1.0 / n)), "n", "1/n")</c>.
    /// Sans titres, les colonnes d'un objet prennent le nom de ses propriétés.
    /// </summary>
    public static Table From<T>(IEnumerable<T> rows, params string[] headers)
    {
        T[] items = [.. Guard.NotNull(rows).Take(Guard.MaxSampleSize)];
        (string Name, object? Value)[][] all = [.. items.Take(ShownRows).Select(row => Fields(row))];
        Table table = new(
            Guard.NotNull(headers).Length > 0 ? headers : all.Length == 0 ? ["Tableau vide"] : Array.ConvertAll(all[0], field => field.Name));
        Array.ForEach(all, row => table.Add(Array.ConvertAll(row, field => field.Value)));
        table.hiddenRows = items.Length - all.Length;
        return table;
    }

    /// <summary>For lines of code: a small fixed-width font, so that they fit the page.</summary>
    internal bool HoldsCode { get; init; }

    /// <summary>Whether the first column holds headings, as the numbers of a matrix's rows are.</summary>
    internal bool NamesRows { get; init; }

    /// <summary>Ajoute une ligne : une valeur par colonne. Un tableau de valeurs peut remplir plusieurs colonnes à la suite.</summary>
    public Table Add(params object?[]? cells)
    {
        cells ??= [null];
        object?[] row = cells.Length == headers.Length ? [.. cells] : [.. cells.SelectMany(Spread).Take(MaxColumns + 1)];
        if (row.Length != headers.Length)
        {
            throw new ParameterException(
                nameof(cells), $"La ligne {French.Count(rows.Count + hiddenRows + 1)} a {ChartText.Counted(row.Length, "valeur")}, et "
                    + $"le tableau {ChartText.Counted(headers.Length, "colonne")} : il en faut autant.");
        }

        if (rows.Count < ShownRows)
        {
            rows.Add(row);
        }
        else
        {
            hiddenRows++;
        }

        return this;
    }

    /// <summary>Donne un titre au tableau.</summary>
    public Table WithTitle(string title)
    {
        this.title = Guard.NotNull(title);
        return this;
    }

    /// <summary>Fixe le nombre de chiffres significatifs des nombres à virgule (6 au départ).</summary>
    public Table WithDigits(int digits)
    {
        (this.digits, decimals) = ((int)Guard.Between(digits, 1, 17), null);
        return this;
    }

    /// <summary>Écrit tous les double avec ce nombre de décimales, ce qui aligne les virgules.</summary>
    public Table WithDecimals(int decimals)
    {
        this.decimals = (int)Guard.Between(decimals, 0, 20);
        return this;
    }

    /// <summary>Le tableau en texte brut, colonnes alignées.</summary>
    public override string ToString()
    {
        string[][] lines = [headers, .. rows.Select(row => Array.ConvertAll(row, Text))];
        int[] widths = [.. headers.Select((_, column) => lines.Max(line => line[column].Length))];
        IEnumerable<string> body = lines.Select(line => string.Join(" | ", line.Select((cell, column) => cell.PadLeft(widths[column]))));
        return string.Join('\n', body.Prepend(title).Append(Remainder()).OfType<string>());
    }

    string IHtmlView.ToHtml()
    {
        string[] sides = [.. headers.Select((_, column) => rows.Exists(row => CellText.IsNumber(row[column])) ? "right" : "left")];
        string font = HoldsCode ? "font:13px/1.5 monospace" : "font-size:1.1em";
        StringBuilder html = new("<div class=\"tex2jax_ignore mathjax_ignore\" style=\"overflow-x:auto;margin:.3em 0\">"
            + $"<table style=\"border-collapse:collapse;width:auto;margin:0;{font};font-variant-numeric:tabular-nums;color:inherit\">");
        const string Caption = "<caption style=\"caption-side:top;text-align:left;font-weight:600;padding:.3em 0;color:inherit\">";
        html.Append(title is null ? "" : $"{Caption}{Markup.Text(title)}</caption>");
        void Row(IEnumerable<string> cells, string tag, string style) => html
            .Append("<tr style=\"").Append(style).Append("\">")
            .AppendJoin("", cells.Select((cell, column) =>
                Cell(NamesRows && column == 0 ? "th" : tag, sides[column], cell)))
            .Append("</tr>");

        html.Append("<thead>");
        Row(headers, "th", $"border-bottom:2px solid {Palette.Sky}");
        html.Append("</thead><tbody>");
        foreach (object?[] row in rows)
        {
            Row(row.Select(cell => CellText.IsNumber(cell) ? Text(cell).Replace(' ', '\u00A0') : Text(cell)), "td",
                $"border-bottom:{Markup.Rule}");
        }

        return html.Append("</tbody></table>").Append(Remainder() is { } rest ? Markup.Paragraph(rest) : "").Append("</div>").ToString();
    }

    private static string Cell(string tag, string side, string text) =>
        $"<{tag} style=\"padding:.25em .8em;text-align:{side}\">{Markup.Text(text)}</{tag}>";

    private static IEnumerable<object?> Spread(object? value) => value switch
    {
        ITuple tuple => Enumerable.Range(0, tuple.Length).Select(i => tuple[i]),
        IEnumerable items and not string => items.Cast<object?>().Take(MaxColumns + 1),
        _ => [value],
    };

    private static (string Name, object? Value)[] Fields(object? row)
    {
        if (row is ITuple or (IEnumerable and not string))
        {
            return [.. Spread(row).Select((value, i) => ($"Colonne {i + 1}", value))];
        }

        PropertyInfo[] properties = row is null or string or IFormattable ? []
            : [.. row.GetType()
                .GetProperties(BindingFlags.Public | BindingFlags.Instance).Where(property => property.GetIndexParameters().Length == 0)];
        return properties.Length == 0
            ? [("Valeur", row)]
            : Array.ConvertAll(properties, property => (property.Name.Replace('_', ' '), property.GetValue(row)));
    }

    private string Text(object? cell) =>
        ShortText.Of(cell is double x && decimals is { } count ? x.Fr(count) : CellText.Of(cell, digits), 500);

    private string? Remainder() => hiddenRows > 0 ? $"… et {ChartText.Counted(hiddenRows, "autre ligne")}." : null;
}
