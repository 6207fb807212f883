using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Simulation.Notebooks;

namespace Simulation.Tests.Spreadsheets;

/// <summary>Made-up tables in the layouts of portals and statistical programs. Each holds the same sample.</summary>
public sealed class PortalFileTests : IDisposable
{
    private static readonly double[] Sample = [104.31, -0.5, 98, 1250.75];
    private static readonly string[] Points = ["104.31", "-0.5", "98", "1250.75"], Commas = [.. Points.Select(x => x.Replace('.', ','))];
    private static readonly string[] Regions = ["Nord", "Sud", "Est", "Ouest"];

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_series_is_read_without_its_metadata()
    {
        string[] periods = ["2025-0{0}", "2024-T{0}", "202{0}", "202{0}-S1", "2024-B{0}", "2024Q{0}", "0{0}/01/2025"];
        string[] headers =
        [
            "'Libellé';'Indice, base 2015';'Codes'\n'idBank';'001234567';''\n'Dernière mise à jour';'03/02/2025 08:45';''\n'Période';'';''",
            "'Libellé';'Indice, base 2015';'Codes'\n'idBank';'123456789';''\n'Period';'';''",
            "Libellé;Indice, base 2015\nIdBank;001234567\nUnité;points\nPuissance;0\nPériode",
        ];
        foreach ((string period, string header) in periods.SelectMany(period => headers.Select(header => (period, header))))
        {
            string rows = Rows(i => $"'{period.Replace("{0}", $"{i + 1}")}';'{Points[i]}';'A'");
            ReadsEveryWay($"{header}\n{rows}", "Indice, base 2015", 2, alone: true);
        }

        ReadsEveryWay($"Libellé;;Prix\nIdBank;;000641194\nAnnée;Mois\n{Rows(i => $"2016;{12 - i};{Commas[i]}")}", "Prix", 3, alone: true);
        ReadsEveryWay($"Libellé;A;Codes;B;Codes\nidBank;01;;02;\nPériode;;;;\n{Rows(i => $"2025-0{i + 1};7;A;{Points[i]};A")}", "B", 4);
        ReadsEveryWay($"Effectif :;4\n\nnom;x\n{Rows(i => $"{Regions[i]};{Commas[i]}")}", "x", 2, alone: true);
        ReadsEveryWay($"Station;75114\n\nnom;avis;x\n{Rows(i => $"{Regions[i]};bon;{Commas[i]}")}", "x", 3, alone: true);
    }

    [Fact]
    public void Notes_under_a_table_are_passed_over()
    {
        string[] notes =
        [
            "Source : Insee.", "Champ : France.\nSources : Insee, Dares, 2024.", "Lecture : en 2021, 12,5 % des ménages ; 3 enfants ou plus.",
            "(1) Hors Mayotte", "* Données provisoires", "p : provisoire\nr : révisé", "© Insee 2024", "Note : arrondis\nvoir aussi la page 2",
            "\nLes chiffres sont arrondis au centième", "'Source : enquête ; 2 vagues'", "Source : Insee\nMise à jour : 03/02/2025",
        ];
        foreach (string note in notes.SelectMany(note => new[] { note, "\n" + note }))
        {
            ReadsEveryWay($"x\n{Rows(i => Commas[i])}\n{note}", "x", 1, alone: true);
            ReadsEveryWay($"Région;x\n{Rows(i => $"{Regions[i]};{Commas[i]}")}\n{note}", "x", 2, alone: true);
            ReadsEveryWay($"x,Région\n{Rows(i => $"{Points[i]},{Regions[i]}")}\n{note}", "x", 1, alone: true);
            ReadsEveryWay($"rang,x\n{Rows(i => $"{i},{Points[i]}")}\n{note}", "x", 2);
        }
    }

    [Fact]
    public void Years_and_bands_are_headings()
    {
        string[] headings =
        [
            "2021|2022|2023", "2023|2022|2021", "1990|2000|2010", "1968|1975|1982", "2021|2022 (r)|2023 (p)", "2022|2023|2024p", "2019-2020|2020-2021|2021-2022",
            "0 à 4 ans|5 à 9 ans|10 ans et plus", "Moins de 15 ans|15-24|25+", "[0-5[|[5-10[|[10-20[", "18 ans|19 ans|20 ans", "2024-01|2024-02|2024-03",
            "T1 2024|T2 2024|T3 2024",
        ];
        foreach ((string[] names, string title) in headings.SelectMany(line => new[] { "", "Population\n\n", ";Tranche;;\n" }.Select(title => (line.Split('|'), title))))
        {
            ReadsEveryWay($"{title}Région;{string.Join(';', names)}\n{Rows(i => $"{Regions[i]};{i * 7};{Commas[i]};5")}", names[1], 3);
            ReadsEveryWay($"{title.Replace(';', ',')}nom,dep,{string.Join(',', names)}\n{Rows(i => $"{Regions[i]},0{i},1,2,{Points[i]}")}", names[2], 5);
        }

        ReadsEveryWay($"commune;5 à 9 ans\n{Rows(i => $"{Regions[i]};{Commas[i]}")}", "5 à 9 ans", 2, alone: true);
        Assert.Equal([5, 7], SampleFile.Read(scratch.Text(";2021;2022\na;4;5\nb;6;7"), column: 2022));
    }

    [Theory]
    [InlineData("nom;début;fin\na;2020;2021\nb;1500;1700", new[] { 2020.0, 1500 })]
    [InlineData("a;2020;2021\nb;2015;2016\nc;1998;2003", new[] { 2020.0, 2015, 1998 })]
    [InlineData("a;2000\nb;1500\nc;2500", new[] { 2000.0, 1500, 2500 })]
    [InlineData("a;1987\nb;1990\nc;2001", new[] { 1987.0, 1990, 2001 })]
    [InlineData("âge;n\nmoins de 1;12\n1;15\n2;17", new[] { 12.0, 15, 17 })]
    [InlineData("eau;pH\nRobinet;7\n\nSource;6", new[] { 7.0, 6 })]
    [InlineData("essai;x\nNote 1 :;7\n\nNote 2 :;6\nautre;5", new[] { 7.0, 6, 5 })]
    [InlineData("# 1;7\n# 2;6", new[] { 7.0, 6 })]
    public void Values_that_look_like_headings_or_notes_are_kept(string text, double[] expected) => Assert.Equal(expected, SampleFile.Read(scratch.Text(text), 2));

    [Fact]
    public void The_tables_of_R_and_pandas_are_read_with_their_row_names()
    {
        Func<int, string>[] names = [i => $"{i + 1}", i => $"{30 - (7 * i)}", i => $"Modèle {Regions[i]} 4"];
        foreach (Func<int, string> name in names)
        {
            foreach ((string gap, string[] values) in new[] { (" ", Points), (" ", Commas), ("\t", Points), (";", Commas), (",", Points) })
            {
                foreach (string corner in new[] { "", $"''{gap}" })
                {
                    ReadsEveryWay($"{corner}'x'\n{Rows(i => $"'{name(i)}'{gap}{values[i]}")}", "x", 2, alone: true);
                    ReadsEveryWay($"{corner}'nom'{gap}'x'\n{Rows(i => $"'{name(i)}'{gap}'Le {Regions[i]}'{gap}{values[i]}")}", "x", 3, alone: true);
                    ReadsEveryWay($"{corner}'x'{gap}'y'\n{Rows(i => $"'{name(i)}'{gap}{values[i]}{gap}NA")}", "x", 2);
                }
            }
        }

        ReadsEveryWay($"x y\n{Rows(i => $"{i + 1} 7 {Points[i]}")}", "y", 3);
        ReadsEveryWay($",x\n{Rows(i => $"{i},{Points[i]}")}", "x", 2, alone: true);
        ReadsEveryWay($"'nom' 'x'\n{Rows(i => $"'{Regions[i]}' {Points[i]}")}", "x", 2, alone: true);
        Assert.Equal([1.234, 2], SampleFile.Read(scratch.Text("\"x\"\n\"1\" 1.234\n\"2\" 2")));
    }

    [Fact]
    public void A_preamble_of_free_text_ends_where_the_file_says()
    {
        string[] preambles =
        [
            "Name:  Trial.dat\n\nFormat:  ASCII\n   Data  :  lines 61 to 64  (= 4)\n\nMean  ybar:  363.14  (exact)\n\nObservations:   4\n",
            "Reference:  Anon, A. (1979), pp. 1-10; table 2.\nData:   1 Response  (y)\n        4 Observations\n\n  b1 =  500   250   2.3894E+02\n",
            "Between  4  5.1E-02  1.2E-02\n" + string.Concat(Enumerable.Repeat("12 readings, 3 a day\n", 400)),
        ];
        foreach ((string preamble, string end) in preambles.SelectMany(preamble => new[] { "\n", "\r\n" }.Select(end => (preamble, end))))
        {
            string lone = Rows(i => $"   {Points[i]}"), pairs = Rows(i => $"   {i + 1}      {Points[i]}E0  ");
            string[] singles = [$"Data: Y\n---------\n{lone}", $"Data:   Y\n\n{lone}", $"    Y\n======\n{lone}"];
            Array.ForEach(singles, table => ReadsEveryWay((preamble + table).ReplaceLineEndings(end), "y", 1, alone: true));
            string[] doubles = [$"Data:   x    y\n{pairs}", $"  X     Y\n-----  -----\n{pairs}"];
            Array.ForEach(doubles, table => ReadsEveryWay((preamble + table).ReplaceLineEndings(end), "y", 2));
        }

        ReadsEveryWay($"# 4 points\n# pris à 20 degrés\n# t  y\n{Rows(i => $"{i}  {Points[i]}")}", "y", 2);
        ReadsEveryWay($"| t | y |\n|---|---|\n{Rows(i => $"| {i} | {Points[i]} |")}", "y", 3);
        Assert.Equal([2.125, 3.25], SampleFile.Read(scratch.Text("Data: Y\n2.125\n3.250")));
    }

    [Theory]
    [InlineData(10000)]
    [InlineData(1252)]
    [InlineData(850)]
    public void A_legacy_encoding_is_known_by_its_accents(int codePage)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage)!;
        string[] names = ["Durée", "Température (°C)", "Élève", "Coût", "Reçu", "Diamètre à froid", "Âge révolu", "Fenêtre", "été", "x"];
        foreach (string name in names)
        {
            string text = $"Région;{name}\r{Rows(i => $"{Regions[i]};{Commas[i].Replace("1250", "1\u00A0250")}").Replace('\n', '\r')}";
            Assert.Equal(Sample, SampleFile.Read(scratch.Bytes(encoding.GetBytes(text)), name));
            Assert.Equal(Sample, SampleFile.Read(scratch.Bytes(encoding.GetBytes(text.Replace("Région", "n"))), name));
        }
    }

    [Theory]
    [InlineData("Libellé;x;Codes\nidBank;001234567;\nPériode;;\n2025-T4;;O\n2025-T3;5;A\n2025-T2;7;A", "skipInvalid firstRow")]
    [InlineData("Libellé;x;Codes\nidBank;001234567;\nPériode;;\n2025;5;A\n2024;;O\n2023;7;A", "skipInvalid")]
    [InlineData("Libellé;x\nidBank;001234567\n2025-02;5\n2025-01;7", "firstRow")]
    [InlineData("Région;2021\nNord;5\nSud;7", "firstRow")]
    [InlineData("Région;2015;2021\nNord;5;1\nSud;7;2", "firstRow")]
    [InlineData("dep;0;1;2;3\nAin;5;9;2;4\nVar;7;3;3;8", "firstRow")]
    [InlineData("Région;2021;2022\nNord;5;1\nEst;nd;1\nSud;7;2", "skipInvalid")]
    [InlineData("Effectif;2\n\nnom;x\na;5\nb;7", "firstRow")]
    [InlineData("nom;x\na;5\nb;7\nEnsemble;6\nfin;", "skipInvalid lastRow")]
    [InlineData("nom;x\na;5\nb;7\nFrance métropolitaine;12\nSource : Insee", "skipInvalid lastRow")]
    [InlineData("\"x\"\n\"1\" NA\n\"2\" 5\n\"3\" 7", "skipInvalid firstRow")]
    public void Following_the_advice_gives_the_right_numbers(string text, string options)
    {
        string path = scratch.Text(text), message = Assert.Throws<SimulationException>(() => SampleFile.Read(path, 2)).Message;
        foreach (string option in options.Split(' '))
        {
            Match advice = Regex.Match(message, $@"{option}: (\w+)");
            Assert.True(advice.Success, message);
            int? Line(string name) => name == option ? int.Parse(advice.Groups[1].Value, CultureInfo.InvariantCulture) : null;
            Assert.Equal([5, 7], SampleFile.Read(path, 2, firstRow: Line("firstRow"), lastRow: Line("lastRow"), skipInvalid: option == "skipInvalid"));
        }

        // Nor does skipInvalid, given unasked, let a heading or a setting into the sample.
        double[] skipped = [5, 7];
        Record.Exception(() => skipped = SampleFile.Read(path, 2, skipInvalid: true));
        Assert.Equal([5, 7], skipped);
    }

    private static string Rows(Func<int, string> row) => string.Join('\n', Enumerable.Range(0, Sample.Length).Select(row));

    /// <summary>By name, by number and, if the table has no other sample, with no option. An apostrophe stands for a quote.</summary>
    private void ReadsEveryWay(string text, string name, int number, bool alone = false)
    {
        string path = scratch.Text(text.Replace('\'', '"'));
        Func<double[]>[] ways =
        [
            () => SampleFile.Read(path, name), () => SampleFile.Read(path, number), () => SampleFile.Read(path, number, skipInvalid: true),
            () => SampleFile.Read(path, alone ? null : name),
        ];
        foreach ((int way, Func<double[]> read) in ways.Index())
        {
            double[] values = [];
            Exception? error = Record.Exception(() => values = read());
            Assert.True(values.SequenceEqual(Sample), $"Way {way}: {error?.Message ?? string.Join(' ', values)}\n{text[^Math.Min(400, text.Length)..]}");
        }
    }
}
