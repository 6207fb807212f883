using System.Collections;
using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;
using Simulation.Notebooks.Html;

namespace Simulation.Notebooks.Charts;

/// <summary>How a cell shows what has rows and columns: a matrix, a dictionary, a sequence of tuples.</summary>
internal static class Grids
{
    private const int ShownSide = 20, ShownRecords = 50;

    /// <summary>Null for any other value. Only its type decides, since reading a query may draw numbers.</summary>
    public static string? Html(object value) => value switch
    {
        Matrix<double> matrix => Matrix(matrix.EnumerateRows(), matrix.RowCount, matrix.ColumnCount),
        Array { Rank: 2 } array => Matrix(Rows(array), array.GetLength(0), array.GetLength(1)),
        IEnumerable items when ItemType(value.GetType()) is { } item =>
            IsRow(item) ? Jagged(items)
            : IsPair(item) ? Records(items, "Clé", "Valeur")
            : item.IsAssignableTo(typeof(ITuple)) || IsAnonymous(item) ? Records(items)
            : null,
        _ => null,
    };

    public static IEnumerable<IEnumerable<object?>> Rows(Array array) =>
        from i in Enumerable.Range(array.GetLowerBound(0), array.GetLength(0))
        select Enumerable.Range(array.GetLowerBound(1), array.GetLength(1)).Select(j => array.GetValue(i, j));

    private static Type? ItemType(Type type) => type.GetInterfaces()
        .FirstOrDefault(face => face.IsGenericType && face.GetGenericTypeDefinition() == typeof(IEnumerable<>))
        ?.GenericTypeArguments[0];

    private static bool IsRow(Type type) =>
        type.IsAssignableTo(typeof(IList)) && ItemType(type) is { IsPrimitive: true };

    private static bool IsPair(Type type) =>
        type.IsGenericType && type.GetGenericTypeDefinition() == typeof(KeyValuePair<,>);

    private static bool IsAnonymous(Type type) => type.Name.Contains("AnonymousType", StringComparison.Ordinal);

    private static string Jagged(IEnumerable items)
    {
        IList[] rows = [.. items.Cast<IList?>().Take(ShownSide + 1).Select(row => row ?? Array.Empty<double>())];
        int? count = (items as ICollection)?.Count ?? (rows.Length <= ShownSide ? rows.Length : null);
        IEnumerable<IList?> known = items is ICollection ? items.Cast<IList?>() : rows;
        int[] widths = [.. known.Select(row => row?.Count ?? 0).Distinct().DefaultIfEmpty()];
        return Matrix(rows, count, widths.Max(), isRagged: widths.Length > 1);
    }

    private static string Matrix(IEnumerable<IEnumerable> rows, int? height, int width, bool isRagged = false)
    {
        int columns = Math.Min(width, ShownSide);
        Table table = new(["", .. Enumerable.Range(0, columns).Select(j => French.Count(j))]) { NamesRows = true };
        foreach ((int i, IEnumerable row) in rows.Take(ShownSide).Index())
        {
            table.Add([i, .. row.Cast<object?>().Concat(Enumerable.Repeat("", columns)).Take(columns)]);
        }

        string lines = height is { } known ? ChartText.Counted(known, "ligne") : $"Plus de {ShownSide} lignes";
        table.WithTitle($"{lines}, {(isRagged ? "de longueurs inégales" : ChartText.Counted(width, "colonne"))}");
        bool isWhole = height <= ShownSide && width <= ShownSide;
        return Shown(table, isWhole ? null : $"L'affichage s'arrête à {ShownSide} lignes et {ShownSide} colonnes.");
    }

    private static string Records(IEnumerable items, params string[] headers)
    {
        object?[] first = [.. items.Cast<object?>().Take(ShownRecords + 1)];
        string total = items is ICollection all ? $", sur {French.Count(all.Count)}" : "";
        string? cut = first.Length > ShownRecords ? $"L'affichage s'arrête à {ShownRecords} lignes{total}." : null;
        return Shown(Table.From(first.Take(ShownRecords), headers), cut);
    }

    private static string Shown(IHtmlView table, string? remark) =>
        table.ToHtml() + (remark is null ? "" : Markup.Paragraph(remark));
}
