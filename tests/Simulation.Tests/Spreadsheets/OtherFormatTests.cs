using System.IO.Compression;
using System.Reflection;
using System.Runtime.Loader;
using System.Text;
using ClosedXML.Excel;
using Simulation.Notebooks;
using Simulation.Notebooks.Spreadsheets;
using static Simulation.Tests.Spreadsheets.RefusalTests;

namespace Simulation.Tests.Spreadsheets;

/// <summary>.gz, .zip, .ods and .xls.</summary>
public sealed class OtherFormatTests : IDisposable
{
    private const string One = """<t:table-cell o:value-type="float" o:value="1.5"><x:p>2</x:p></t:table-cell>""";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_gzip_file_is_read_whole_or_not_at_all()
    {
        byte[] first = Gzip("nom;Durée\na;0,5\n"u8), whole = [.. first, .. Gzip("b;17\nc;2,25\n"u8)];
        Assert.Equal([0.5, 17, 2.25], SampleFile.Read(scratch.Bytes(whole, "a.csv.gz"), "Durée"));
        foreach (int length in Enumerable.Range(2, whole.Length - 2).Where(length => length != first.Length))
        {
            AssertSays(Assert.Throws<SimulationException>(() => SampleFile.Read(scratch.Bytes(whole[..length]))), "incomplète");
        }

        AssertSays(Assert.Throws<SimulationException>(() => SampleFile.Read(scratch.Bytes(Gzip(new byte[FileContent.MaxBytes + 1])))), "100 Mo");
    }

    [Fact]
    public void The_files_of_a_zip_stand_for_sheets()
    {
        Assert.Equal([5, 7], SampleFile.Read(scratch.Zip("a.zip", ("a.csv", "x\n5\n7"), ("__MACOSX/._a.csv", "?"), ("notice.pdf", "?"))));
        string path = scratch.Zip("a.zip", ("description.csv", "id\n1"), ("valeurs.csv", "x\n5\n7\n9\n"));
        AssertSays(Assert.Throws<SimulationException>(() => SampleFile.Read(path)), "sheet: \"valeurs.csv\"");
        Assert.Equal([5, 7, 9], SampleFile.Read(path, sheet: "valeurs.csv"));
    }

    [Fact]
    public void Repeats_in_an_ods_file_are_counted_and_bounded()
    {
        string path = Ods($"""
            <t:table-header-rows><t:table-row><t:table-cell t:number-columns-repeated="2"/>
              <t:table-cell o:value-type="string"><o:annotation><x:p>7</x:p></o:annotation><x:p>Du<x:span>rée</x:span><x:s/>(s)</x:p></t:table-cell>
            </t:table-row></t:table-header-rows>
            <t:table-row t:number-rows-repeated="2"><t:covered-table-cell/><t:table-cell o:value-type="percentage" o:value="0.25" t:number-columns-repeated="2"/></t:table-row>
            <t:table-row t:number-rows-repeated="3"><t:table-cell t:number-columns-repeated="16384"/></t:table-row>
            <t:table-row><t:table-cell/>{One}{One}</t:table-row>
            <t:table-row><t:table-cell/><t:table-cell t:formula="of:=1+1"/></t:table-row>
            <t:table-row t:number-rows-repeated="1048000"><t:table-cell t:number-columns-repeated="1024"/></t:table-row>
            """);
        Assert.Equal([0.25, 0.25, 1.5], SampleFile.Read(path, "Durée (s)", lastRow: 7));
        AssertSays(Assert.Throws<SimulationException>(() => SampleFile.Read(path, 2)), "ligne 8", "jamais été calculée");
        AssertSays(Assert.Throws<SimulationException>(() => SampleFile.Read(Ods($"""<t:table-row t:number-rows-repeated="2000000000">{One}</t:table-row>"""))), "limite");
        AssertSays(Assert.Throws<SimulationException>(() => SampleFile.Read(Ods($"<t:table-row>{One.Replace("o:value=", "t:number-columns-repeated=\"2000000000\" o:value=")}</t:table-row>"))), "endommagé");
    }

    [LibreOfficeFact]
    public async Task What_LibreOffice_saves_as_ods_and_xls_reads_like_the_xlsx()
    {
        using (var book = new XLWorkbook())
        {
            IXLWorksheet sheet = book.AddWorksheet("Données");
            sheet.Cell("A1").Value = "Relevé";
            sheet.Cell("A3").InsertData(new object[][]
            {
                ["Région", 2021, 2022, 2023, "Date", "Vu"], ["Nord", 1.234, 0.125, 7, new DateTime(2024, 5, 1), true],
                ["Sud", 1.234, 1e-300, 7, new DateTime(2024, 5, 2), false], ["Est", "−1 234,5", -2, 7, new DateTime(2024, 5, 3), true],
            });
            sheet.Cell("B4").Style.NumberFormat.Format = "0.0";
            sheet.Cell("C4").Style.NumberFormat.Format = "0%";
            sheet.Cell("C4").CreateComment().AddText("12");
            sheet.Cell("C6").FormulaA1 = "1-3";
            sheet.Cell("D5").FormulaA1 = "1/0";
            sheet.Cell("A7").Value = "Source : essai.";
            book.AddWorksheet("À lire", 1).Cell("A1").Value = "Rien";
            book.AddWorksheet("Cachée").Hide().Cell("A1").InsertData(new[] { 4, 5 });
            book.Worksheet("Cachée").Cell("A3").FormulaA1 = "AVERAGE(A1:A2)";
            book.AddWorksheet("Seule").Hide().Range("A1:A3").Value = 4;
            book.Worksheet("Seule").Cell("A2").Value = XLError.NoValueAvailable;
            book.SaveAs(scratch.PathOf("a.xlsx"));
        }

        foreach (string format in new[] { "ods", "xls" })
        {
            await LibreOffice.Convert(scratch, format, "a.xlsx");
            string path = scratch.PathOf($"out/a.{format}");
            Assert.Equal([1.234, 1.234, -1234.5], SampleFile.Read(path, "2021"));
            Assert.Equal([0.125, 1e-300, -2], SampleFile.Read(path, 3, "donnees"));
            Assert.Equal([7, 7], SampleFile.Read(path, "D", skipInvalid: true));
            Assert.Equal([4, 5], SampleFile.Read(path, sheet: "Cachée", lastRow: 2));
            AssertSays(Assert.Throws<SimulationException>(() => SampleFile.Read(path, 4)), "Données", "ligne 5", "#DIV/0!");
            AssertSays(Assert.Throws<SimulationException>(() => SampleFile.Read(path, sheet: "Seule")), "ligne 2", "#N/A");
            AssertSays(Assert.Throws<SimulationException>(() => SampleFile.Read(path, "Date")), "ligne 4", "date");
            AssertSays(Assert.Throws<ParameterException>(() => SampleFile.Read(path, sheet: "Feuil1")), "« À lire », « Données »");

            byte[] intact = await File.ReadAllBytesAsync(path);
            for (int i = 0; i < intact.Length; i += 29)
            {
                byte[] damaged = [.. intact];
                damaged[i] ^= 0x91;
                Exception? error = Record.Exception(() => SampleFile.Read(scratch.Bytes(i % 2 == 0 ? damaged : intact[..i]), 3));
                Assert.True(error is null or SimulationException or ParameterException, $"Byte {i}: {error}");
            }
        }

        AssertSays(Assert.Throws<SimulationException>(() => SampleFile.Read(scratch.PathOf("out/a.ods"), "Vu")), "ligne 4", "VRAI");
        AssertSays(Assert.Throws<SimulationException>(() => SampleFile.Read(scratch.PathOf("out/a.ods"), sheet: "Cachée")), "formule", "lastRow: 2");
    }

    [Fact]
    public void A_text_file_loads_no_spreadsheet_assembly()
    {
        var context = new Recorder();
        Type reader = context.LoadFromAssemblyPath(typeof(SampleFile).Assembly.Location).GetType(typeof(SampleFile).FullName!)!;
        object?[] arguments = [scratch.Bytes(Gzip(Encoding.Latin1.GetBytes("Durée\n0,5"))), null, null, null, null, null, null, false];
        Assert.Equal(new[] { 0.5 }, reader.GetMethods().First(method => method.GetParameters() is [_, { IsOptional: true }, ..]).Invoke(null, arguments));
        Assert.Contains("CsvHelper", context.Names);
        Assert.DoesNotContain(context.Names, name => name.Contains("Excel", StringComparison.Ordinal) || name.Contains("xml", StringComparison.OrdinalIgnoreCase));
    }

    private static byte[] Gzip(ReadOnlySpan<byte> content)
    {
        using var bytes = new MemoryStream();
        using (var gzip = new GZipStream(bytes, CompressionLevel.Fastest))
        {
            gzip.Write(content);
        }

        return bytes.ToArray();
    }

    private string Ods(string rows) => scratch.Zip("a.ods", ("content.xml", $"""
        <o:document-content xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0" xmlns:t="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
          xmlns:x="urn:oasis:names:tc:opendocument:xmlns:text:1.0"><o:body><o:spreadsheet>
          <t:table t:name="Vide"/><t:table t:name="F">{rows}</t:table></o:spreadsheet></o:body></o:document-content>
        """));

    private sealed class Recorder : AssemblyLoadContext
    {
        public List<string> Names { get; } = [];

        protected override Assembly? Load(AssemblyName assemblyName)
        {
            Names.Add(assemblyName.Name!);
            return null;
        }
    }
}
