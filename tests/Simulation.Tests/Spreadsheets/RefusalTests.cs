using System.Text;
using Simulation.Notebooks;
using Simulation.Notebooks.Spreadsheets;

namespace Simulation.Tests.Spreadsheets;

/// <summary>Text files that must not be read in silence, and what the message has to say.</summary>
public sealed class RefusalTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("x\n0,5\n#NOMBRE!\n2", 3, "#NOMBRE!", "skipInvalid: true")]
    [InlineData("#NOMBRE!\n0,5\n2", 1, "#NOMBRE!", "firstRow: 2")]
    [InlineData("x\n#N/A\nabc\n0,5", 2, "#N/A", "firstRow: 4")]
    [InlineData("x\nNaN\n0,5", 2, "NaN", "skipInvalid")]
    [InlineData("1O,5\n0,5\n2,5", 1, "1O,5", "firstRow: 2")]
    [InlineData("O,5\n0,5\n2,5", 1, "O,5", "firstRow: 2")]
    [InlineData("x\nenv. 12\n0,5", 2, "env. 12", "skipInvalid")]
    [InlineData("x\n12 secondes\n0,5", 2, "12 secondes", "skipInvalid")]
    [InlineData("x\n01-mai\n0,5", 2, "date", "skipInvalid")]
    [InlineData("x\n1\n1e999", 3, "1e999", "skipInvalid")]
    [InlineData("x\n1\n12 34\n5", 3, "12 34", "skipInvalid")]
    [InlineData("x\nVRAI\nFAUX", 2, "logique", "=SI(")]
    [InlineData("nom;note\nAlice;malade\nBob;12", 2, "malade", "skipInvalid")]
    [InlineData("nom;note\nAlice;\nBob;12", 2, "vide", "skipInvalid")]
    [InlineData("nom;note\nAlice;12\nBob;malade\nCarl;14", 3, "malade", "skipInvalid")]
    [InlineData("nom;note\nAlice;12\nBob;", 3, "vide", "lastRow: 2")]
    [InlineData("nom;note\nAlice;12\n\nBob;\nCarl;14", 4, "vide", "skipInvalid")]
    [InlineData("x\n0,5\n2\n\nfin", 5, "fin", "lastRow: 3")]
    [InlineData("x\n\"\"\n0.5\n2", 2, "manquante", "skipInvalid")]
    [InlineData("x\n0.5\n\"\"\n2", 3, "manquante", "skipInvalid")]
    [InlineData("NaN,81\n0,5\n2,5", 1, "NaN,81", "firstRow: 2")]
    [InlineData("nom;x\na;5\nb;7\nTotal;12", 4, "Total", "lastRow: 3")]
    [InlineData("nom;x\na;5\nb;7\n\nMoyenne;6\nÉcart-type;1", 5, "Moyenne", "lastRow: 3")]
    [InlineData("0,5\n2\n7\n1,5\n3\n14", 6, "somme", "lastRow: 5")]
    [InlineData("1,234\n5,678", 1, "ambigu", "decimalSeparator: ','")]
    [InlineData("x\n987\n1.234", 3, "ambigu", "decimalSeparator: '.'")]
    [InlineData("n;x\na;1,250\nb;987", 2, "ambigu", "decimalSeparator: '.'")]
    [InlineData("x\n2.5\n1,234", 3, "ambigu", "decimalSeparator")]
    [InlineData("n,x\na,\"1,234\"\nb,987", 2, "ambigu", "decimalSeparator")]
    [InlineData("Durée, en s\n1,5\n2,7", 2, "ambigu", "separator: ','")]
    [InlineData("1,234.5\n2,345.5", 1, "ambigu", "separator: ','")]
    [InlineData("1,7\n2,4\n3,9\n4,1\n5,1\n6,2\n7,8\n8,3\n9,5\n10,6", 1, "ambigu", "separator: ','")]
    [InlineData("x,y\n1,5\n2,7", 2, "« x »), 2 (« y »", "column: 2")]
    [InlineData("1,5\n2,7.5\n3,4", 1, "plusieurs colonnes", "column: 2")]
    [InlineData("\"1\",5\n\"2\",7", 1, "plusieurs colonnes", "column: 2")]
    [InlineData("1,5 2,5\n3,5 4,5", 1, "plusieurs colonnes", "column: 2")]
    [InlineData("1,5;2,5;3,5", 1, "plusieurs colonnes", "une valeur par ligne")]
    [InlineData("i;x\n7;12,5 kg\n9;13 kg", 2, "plusieurs colonnes", "column: 2")]
    [InlineData("i;x\n1;\n2;\n3;", 2, "numéroter", "column: 1")]
    [InlineData("12,5 kg\n13,5 kg", 2, "13,5 kg", "Aucun nombre")]
    [InlineData("5 %\n7", 2, "unité", "même façon")]
    [InlineData("nom,x\na,0,5\nb,1,5\nc,2", 2, "plusieurs colonnes", "column")]
    [InlineData("x;note\n1;\"\n2;\n3;\"\n4;", 2, "guillemet", "Retirez")]
    [InlineData("sep=;\nx;y\n\"a\nb\";1\nc;?", 5, "?", "skipInvalid")]
    public void The_message_names_the_line_the_cause_and_the_cure(string text, int line, string cause, string cure) =>
        AssertSays(Assert.Throws<SimulationException>(() => SampleFile.Read(scratch.Text(text))), $"ligne {line} :", cause, cure);

    [Theory]
    [InlineData("i,x\n1,0,5\n2,1,5", "décalées")]
    [InlineData("i,x\n1,2\n2,1,5\n3,4", "décalées")]
    [InlineData("i;x\n1;abc\n2;1,5", "abc")]
    [InlineData("i;x\n1;\n2;1,5", "vide")]
    [InlineData("i;x\n1;2\ni;x\n1;3", "ligne 3")]
    public void A_chosen_column_loses_no_row_either(string text, string cause)
    {
        AssertSays(Assert.Throws<SimulationException>(() => SampleFile.Read(scratch.Text(text), "x")), cause);
        AssertSays(Assert.Throws<SimulationException>(() => SampleFile.Read(scratch.Text(text), 2)), cause);
    }

    [Fact]
    public void Headings_that_could_mislead_are_refused()
    {
        AssertSays(Assert.Throws<SimulationException>(() => SampleFile.Read(scratch.Text("essai;2024\n1;5\n2;7"), 2)), "ambigu", "firstRow: 2");
        AssertSays(Assert.Throws<SimulationException>(() => SampleFile.Read(scratch.Text(",0\n0,1.5\n1,2.5"), 2)), "ambigu", "firstRow: 2");
        AssertSays(Assert.Throws<SimulationException>(() => SampleFile.Read(scratch.Text("x;x\n1;5\n2;7"), "x")), "colonnes 1 et 2");
        AssertSays(Assert.Throws<SimulationException>(() => SampleFile.Read(scratch.Text("x\ty\n1\t0.5\t7\n2\t1.5\t8"), "x")), "décalées");
    }

    [Fact]
    public void A_fault_far_down_the_file_is_found()
    {
        string rows = string.Concat(Enumerable.Repeat("0,5;\n", 5000));
        AssertSays(Assert.Throws<SimulationException>(() => SampleFile.Read(scratch.Text(rows + "0,5x;\n1;"))), "ligne 5001");
        AssertSays(Assert.Throws<SimulationException>(() => SampleFile.Read(scratch.Text(rows + "0,5;7"))), "ligne 5001", "column: 1");
    }

    [Fact]
    public void A_bad_argument_is_named()
    {
        string path = scratch.Text("i;x\n1;5\n2;7");
        (string Name, Action Call)[] calls =
        [
            ("path", () => SampleFile.Read(null!)), ("path", () => SampleFile.Read(scratch.Folder)), ("path", () => SampleFile.Read("a\0.csv")),
            ("path", () => SampleFile.Read(scratch.PathOf("absent.csv"))), ("column", () => SampleFile.Read(path, 0)),
            ("column", () => SampleFile.Read(path, 3)), ("column", () => SampleFile.Read(path, "y")), ("column", () => SampleFile.Read(path, "")),
            ("column", () => SampleFile.Read(scratch.Text("0,5\n1,5", "seule.csv"), 2)), ("sheet", () => SampleFile.Read(path, sheet: "Feuil1")),
            ("firstRow", () => SampleFile.Read(path, firstRow: 0)), ("lastRow", () => SampleFile.Read(path, firstRow: 3, lastRow: 2)),
            ("separator", () => SampleFile.Read(path, separator: '"')), ("decimalSeparator", () => SampleFile.Read(path, decimalSeparator: ';')),
        ];
        Assert.All(calls, call => Assert.Equal(call.Name, Assert.Throws<ParameterException>(call.Call).ParamName));
    }

    [Theory]
    [InlineData("", "vide")]
    [InlineData("\n \n", "aucune valeur")]
    [InlineData("x", "Aucun nombre")]
    [InlineData("\u00D0\u00CF\u0011\u00E0\u00A1\u00B1", ".xls")]
    [InlineData("\u0089PNG\r\n\u001A\n\0\0\0\rIHDR", "binaires")]
    [InlineData("{\\rtf1\n12\n}", "RTF")]
    [InlineData("PK\u0003\u0004 coupé", "endommagé")]
    public void What_is_not_a_table_is_refused(string bytes, string cause) =>
        AssertSays(Assert.Throws<SimulationException>(() => SampleFile.Read(scratch.Bytes(Encoding.Latin1.GetBytes(bytes)))), cause);

    [Fact]
    public void Each_size_limit_is_stated()
    {
        using (FileStream large = File.Create(scratch.PathOf("gros.csv")))
        {
            large.SetLength(FileContent.MaxBytes + 1);
        }

        AssertSays(Assert.Throws<SimulationException>(() => SampleFile.Read(scratch.PathOf("gros.csv"))), "100 Mo");
        AssertSays(Assert.Throws<SimulationException>(() => SampleFile.Read(scratch.Text(new string('\n', TextTable.MaxLines) + "1"))),
            "limite", "lignes");
        AssertSays(Assert.Throws<SimulationException>(() => SampleFile.Read(scratch.Text(new string(';', 200_000)))), "caractères");
    }

    [Fact]
    public void No_jumble_of_cells_and_options_crashes_the_reader()
    {
        string[] pieces = ["1", "0,5", "1,234", "2.5", "-", "x", "Total", "min", "#N/A", "(s)", "1/2/24", "\"", " ", ";", ";", ",", "\t",
            "\n", "\n", "\n", "sep="];
        var rng = new Rng(12);
        int read = 0;
        for (int i = 0; i < 2000; i++)
        {
            string path = scratch.Text(string.Concat(rng.GetItems(pieces, rng.Next(1, 16))));
            (int? first, int? last, bool skip) = (rng.Next(4) == 0 ? 2 : null, rng.Next(4) == 0 ? 3 : null, rng.Next(3) == 0);
            Exception? error = Record.Exception(() => Assert.NotEmpty(rng.Next(3) == 0
                ? SampleFile.Read(path, rng.Next(1, 3), null, first, last, skipInvalid: skip)
                : SampleFile.Read(path, rng.Next(2) == 0 ? "x" : null, null, first, last, skipInvalid: skip)));
            Assert.True(error is null or SimulationException or ParameterException, $"{File.ReadAllText(path)}\n{error}");
            read += error is null ? 1 : 0;
        }

        Assert.InRange(read, 100, 1900);
    }

    internal static void AssertSays(Exception error, params string[] words) =>
        Assert.True(words.All(word => error.Message.Contains(word, StringComparison.Ordinal)), error.Message);
}
