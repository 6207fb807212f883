using System.Globalization;
using System.IO.Compression;
using System.Xml.Linq;
using ClosedXML.Excel;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using Simulation.Notebooks;
using Simulation.Notebooks.Spreadsheets;

namespace Simulation.Tests.Spreadsheets;

public sealed class WorkbookTests : IDisposable
{
    private readonly Scratch scratch = new();

    /// <summary>Built once, and under a French culture, which must leave no decimal comma in a formula.</summary>
    internal static (byte[] Content, LiveCells Live) Built { get; } = BuildInFrench();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_workbook_is_written_once_and_never_replaced()
    {
        string path = scratch.PathOf("cours.xlsx");
        Assert.Contains("est écrit", Spreadsheet.Write(path), StringComparison.Ordinal);
        Assert.Equal(1000, SampleFile.Read(path, "Tirage", "Normale").Length);

        File.WriteAllText(path, "le travail de l'étudiante");
        Assert.Contains("existe déjà", Spreadsheet.Write(path), StringComparison.Ordinal);
        Assert.Equal("le travail de l'étudiante", File.ReadAllText(path));
        Assert.Equal([path], Directory.GetFiles(scratch.Folder));
    }

    [Theory]
    [InlineData("cours.csv", ".xlsx")]
    [InlineData("absent/cours.xlsx", "n'existe pas")]
    [InlineData("", "dossier")]
    public void A_bad_path_is_refused(string name, string cause) =>
        RefusalTests.AssertSays(Assert.Throws<ParameterException>(() => Spreadsheet.Write(scratch.PathOf(name))), cause);

    [Fact]
    public void The_file_follows_the_schema_that_Excel_enforces()
    {
        using var file = new MemoryStream(FirstRows());
        using SpreadsheetDocument document = SpreadsheetDocument.Open(file, isEditable: false);
        string[] errors = [.. new OpenXmlValidator(FileFormatVersions.Office2019).Validate(document)
            .Select(error => $"{error.Part?.Uri} {error.Description}")];
        Assert.True(errors.Length == 0, string.Join('\n', errors.Take(5)));
    }

    [Fact]
    public void Each_sheet_stores_standard_names_and_has_its_data_bars()
    {
        using var zip = new ZipArchive(new MemoryStream(Built.Content));
        Dictionary<string, string> sheets = Catalog.All.Index().ToDictionary(recipe => recipe.Item.Name, recipe =>
        {
            using var reader = new StreamReader(zip.GetEntry($"xl/worksheets/sheet{recipe.Index + 2}.xml")!.Open());
            return reader.ReadToEnd();
        });
        Assert.Equal(17, Catalog.Laws.Count);
        Assert.Contains(">_xlfn.T.INV(RAND(),$E$6)<", sheets["Student"], StringComparison.Ordinal);
        Assert.Contains(">TINV(RAND(),$E$6)<", sheets["Piège Student"], StringComparison.Ordinal);
        Assert.All(sheets.Values, xml => Assert.Contains("type=\"dataBar\"", xml, StringComparison.Ordinal));
        Assert.All(sheets.Values, xml => Assert.DoesNotMatch(@"ALEA|_xlfn\._xlfn|[>(,-](T|F|CHISQ)\.(INV|DIST)", xml));
    }

    [Fact]
    public void A_label_that_starts_with_an_equals_sign_stays_text()
    {
        using var book = new XLWorkbook(new MemoryStream(FirstRows()));
        IXLCell label = book.Worksheet("Normale").Cell("A3");
        Assert.Equal(("=LOI.NORMALE.INVERSE(ALEA();$E$6;$E$7)", false, true),
            (label.GetText(), label.HasFormula, label.Style.IncludeQuotePrefix));
    }

    [Theory]
    [InlineData("Poisson", "=CRITERE.LOI.BINOMIALE(10000;m/10000;ALEA())", "Law.Binomial(10000, m / 10000).Quantile(u)")]
    [InlineData("geometrique", "=ARRONDI.SUP(LN(ALEA())/LN(1-p);0)", "Math.Ceiling(Math.Log(u) / Math.Log(1 - p))")]
    [InlineData("Deux lancers", "=RECHERCHEV(ALEA();table;2;VRAI)", "u < 0.25 ? 0 : u < 0.75 ? 1 : 2")]
    [InlineData("Pièce", "=SI(ALEA()<p;\"Pile\";\"Face\")", "u < p ? \"Pile\" : \"Face\"")]
    [InlineData("Student", "=LOI.STUDENT.INVERSE.N(ALEA();d)", "Law.Student(d).Quantile(u)")]
    [InlineData("Piège Student", "=LOI.STUDENT.INVERSE(ALEA();d)", "Law.Student(d).Quantile(1 - u / 2)")]
    public void A_formula_is_shown_in_French_beside_its_line_of_code(string sheet, string formula, string code) =>
        Assert.EndsWith($"{formula} | {code}", Spreadsheet.Formulas(sheet).ToString(), StringComparison.Ordinal);

    [Fact]
    public void The_catalogue_shows_each_law_on_one_line() => Assert.Equal(1 + 17, Spreadsheet.Formulas().ToString().Split('\n').Length);

    [Fact]
    public void Translation_changes_the_marks_but_not_within_text() =>
        Assert.Equal("=SI(ALEA()<0,5;\"a, b.\";1,5)", Formula.InFrench("IF(RAND()<0.5,\"a, b.\",1.5)"));

    [Fact]
    public void An_unknown_sheet_is_refused_with_the_list() =>
        RefusalTests.AssertSays(Assert.Throws<ParameterException>(() => Spreadsheet.Formulas("Cauchy")), "Cauchy", "Exponentielle");

    /// <summary>The workbook cut after row 40, for the slow readers: the other rows only repeat these.</summary>
    private static byte[] FirstRows()
    {
        using var file = new MemoryStream();
        file.Write(Built.Content);
        using (var zip = new ZipArchive(file, ZipArchiveMode.Update, leaveOpen: true))
        {
            foreach (ZipArchiveEntry entry in zip.Entries.Where(entry =>
                entry.FullName.StartsWith("xl/worksheets/sheet", StringComparison.Ordinal)))
            {
                using Stream part = entry.Open();
                XDocument xml = XDocument.Load(part);
                XElement data = xml.Root!.Elements().Single(element => element.Name.LocalName == "sheetData");
                data.ReplaceNodes(data.Elements().Take(40));
                part.SetLength(0);
                xml.Save(part);
            }
        }

        return file.ToArray();
    }

    private static (byte[], LiveCells) BuildInFrench()
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("fr-FR");
        try
        {
            return CourseWorkbook.Build();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
