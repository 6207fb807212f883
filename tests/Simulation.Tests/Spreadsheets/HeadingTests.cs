using Simulation.Notebooks;
using static Simulation.Tests.Spreadsheets.RefusalTests;

namespace Simulation.Tests.Spreadsheets;

/// <summary>A value is never taken for a heading, nor a second table for the rest of the first.</summary>
public sealed class HeadingTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("A;B;C\n4;0,5;2\n7;1,5;9", "2", new[] { 0.5, 1.5 })]
    [InlineData("Titre\n\nA;B;C\n(s);(m);(g)\n3;5;1\n7;6;9", "3", new[] { 1.0, 9 })]
    [InlineData(",A,B\n1,1.5,3\n2,2.5,4", "1", new[] { 1.0, 2 })]
    [InlineData("groupe;note\nA;12\nB;14\nb;9", "B", new[] { 12.0, 14, 9 })]
    [InlineData("groupe;note\nB;12\nA;14", "B", new[] { 12.0, 14 })]
    [InlineData("4;0,5;9\n7;1,5;2", "2", new[] { 0.5, 1.5 })]
    [InlineData("0;1;2\n0,7;1,5;2,5\n3;5;4", "2", new[] { 2.5, 4 })]
    [InlineData("essai;1\n1;5\n2;7", "1", new[] { 5.0, 7 })]
    [InlineData("10;20;50\n0,5;0,2;0,1\n0,6;0,3;0,4", "20", new[] { 0.2, 0.3 })]
    [InlineData("Région;Population\n;2021\na;5\nb;7", "2021", new[] { 5.0, 7 })]
    public void A_name_finds_its_heading_or_else_its_position(string text, string column, double[] values) =>
        Assert.Equal(values, SampleFile.Read(scratch.Text(text), column));

    [Theory]
    [InlineData("A;B\n4;17\n7;9", "17")]
    [InlineData("A;B\n4;1,5\n7;9", "1,5")]
    [InlineData("année;x\n2021;5\n2022;7", "2021")]
    [InlineData("nom;note\na;12\nb;absent\nc;14", "absent")]
    [InlineData("i;x\n1;12\n2;panne\n3;14", "panne")]
    public void A_value_names_no_column(string text, string column) =>
        AssertSays(Assert.Throws<ParameterException>(() => SampleFile.Read(scratch.Text(text), column)), "introuvable");

    [Fact]
    public void A_number_that_may_be_a_name_or_a_position_is_refused_and_both_cures_work()
    {
        string path = scratch.Text("4;5;2\n7;1;9\n3;8;6");
        AssertSays(Refusal(() => SampleFile.Read(path, "2")), "ambigu", "firstRow: 2", "column: 2");
        Assert.Equal([9, 6], SampleFile.Read(path, "2", firstRow: 2));
        Assert.Equal([5, 1, 8], SampleFile.Read(path, "2", firstRow: 1));
        Assert.Equal([5, 1, 8], SampleFile.Read(path, 2));
    }

    [Theory]
    [InlineData("\nPar année\nt;x;y", 3)]
    [InlineData("Par année\nt;x;y", 3)]
    [InlineData("\nt;y;x", 3)]
    [InlineData("t;y;x", 3)]
    [InlineData("\nt;y;x", 1000)]
    public void A_second_table_is_refused_even_with_skipInvalid_and_each_can_be_read(string between, int rows)
    {
        string first = string.Concat(Enumerable.Repeat("1;0,5;7\n", rows));
        string path = scratch.Text($"t;x;y\n{first}{between}\n2001;20;30\n2002;21;31");
        int last = rows + 1, next = last + between.Split('\n').Length + 1;
        foreach (bool skip in new[] { false, true })
        {
            SimulationException refusal = Refusal(() => SampleFile.Read(path, 2, skipInvalid: skip));
            AssertSays(refusal, "second tableau", $"lastRow: {last} ", $"firstRow: {next} ");
        }

        Assert.Equal(Enumerable.Repeat(0.5, rows), SampleFile.Read(path, "x", lastRow: last));
        Assert.Equal(between[^1] == 'y' ? [20, 21] : [30, 31], SampleFile.Read(path, "x", firstRow: next));
        Assert.Equal(rows + 2, SampleFile.Read(path, 2, lastRow: next + 1, skipInvalid: true).Length);
    }

    [Theory]
    [InlineData("i;x\n1;5\ni;x\n1;7")]
    [InlineData("nom;x\na;5\nb;\nc;malade\nd;7")]
    [InlineData("nom;x\na;5\n\nb;absent\nd;7")]
    [InlineData("i;x\n1;5\n\n2;panne\n3;7")]
    [InlineData("x\n5\nraté\n7")]
    public void One_table_with_holes_stays_one(string text) =>
        Assert.Equal([5, 7], SampleFile.Read(scratch.Text(text), "x", skipInvalid: true));

    [Theory]
    [InlineData("an,niveau\n2001,3.5,-1\n2002,4.5,-1", false)]
    [InlineData("an,niveau\n2001,3,1\n2002,4,1", true)]
    public void Headings_one_short_lead_to_firstRow(string text, bool mayBeDecimalCommas)
    {
        string path = scratch.Text(text);
        SimulationException refusal = Refusal(() => SampleFile.Read(path, 1));
        AssertSays(refusal, "firstRow: 2");
        Assert.Equal(mayBeDecimalCommas, refusal.Message.Contains("virgule décimale", StringComparison.Ordinal));
        Assert.Equal([2001, 2002], SampleFile.Read(path, 1, firstRow: 2));
    }

    private static SimulationException Refusal(Func<double[]> read) => Assert.Throws<SimulationException>(read);
}
