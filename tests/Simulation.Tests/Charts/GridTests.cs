using System.Net;
using System.Text.RegularExpressions;
using MathNet.Numerics.LinearAlgebra;
using Simulation.Notebooks.Charts;
using Simulation.Notebooks.Hosting;

namespace Simulation.Tests.Charts;

public partial class GridTests
{
    [Fact]
    public void A_matrix_of_any_type_is_a_grid()
    {
        double[][] rows = [[1.5, 2], [-3, 0.25]];
        object[] matrices = [rows, rows.ToList(), new[,] { { 1.5, 2 }, { -3, 0.25 } },
            CreateMatrix.DenseOfRowArrays(rows)];
        Assert.All(matrices, matrix =>
        {
            Assert.Equal("2 lignes, 2 colonnes|0|1|0|1,5|2|1|−3|0,25", Read(matrix));
            Assert.Equal("([[1,5 ; 2] ; [−3 ; 0,25]] ; 1)", PlainText.Of((matrix, 1)));
        });
    }

    [Fact]
    public void Ragged_missing_and_empty_rows_are_shown_as_such()
    {
        Assert.Equal("3 lignes, de longueurs inégales|0|1|0|7|1|2|8|9", Read(new[] { [7], null, new[] { 8, 9 } }));
        Assert.Equal("0 ligne, 0 colonne", Read(Array.Empty<double[]>()));
    }

    [Fact]
    public void Dictionaries_tuples_and_records_have_French_headings_and_commas()
    {
        Assert.Equal("Clé|Valeur|<b>|0,5", Read(new Dictionary<string, double> { ["<b>"] = 0.5 }));
        Assert.Equal("Clé|Valeur|1,5|2", Read(new[] { 1.5, 1.5 }.CountBy(x => x)));
        Assert.Equal("Colonne 1|Colonne 2|1|0,5", Read(new[] { (1, 0.5) }));
        Assert.Equal("n|Erreur|1|0,5", Read(new[] { new { n = 1, Erreur = 0.5 } }));
    }

    [Fact]
    public void A_large_or_endless_value_shows_its_start_and_says_so()
    {
        Assert.EndsWith("s'arrête à 20 lignes et 20 colonnes.", Read(new double[1000, 1000]));
        Assert.StartsWith("Plus de 20 lignes", Read(Enumerable.InfiniteSequence(0, 1).Select(i => new[] { i })));
        Assert.EndsWith("s'arrête à 50 lignes.", Read(Enumerable.InfiniteSequence(0, 1).Select(i => (i, i))));
    }

    [Fact]
    public void Other_values_are_left_alone_and_unread()
    {
        IEnumerable<string> unread = Enumerable.Range(0, 1).Select<int,
            string>(_ => throw new InvalidOperationException());
        Assert.All<object>(["texte", unread, new[] { 1.5 }.GroupBy(x => x)], value => Assert.Null(Grids.Html(value)));
    }

    [Fact]
    public void Eigenvalues_are_written_in_French() => Assert.Equal(
        "[0,5 + 1 i ; 0,5 − 1 i]",
            PlainText.Of(CreateMatrix.DenseOfRowArrays<double>([0.5, 1], [-1, 0.5]).Evd().EigenValues));

    private static string Read(object value) =>
        WebUtility.HtmlDecode(Tags().Replace(Grids.Html(value)!, "|").Trim('|'));

    [GeneratedRegex("(<[^>]*>)+")]
    private static partial Regex Tags();
}
