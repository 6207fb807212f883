using System.Globalization;
using System.IO.Compression;
using System.Xml.Linq;
using Simulation.Notebooks;
using Simulation.Notebooks.Spreadsheets;

namespace Simulation.Tests.Spreadsheets;

/// <summary>LibreOffice computes every formula of the workbook, once with its own generator and once at fixed levels.</summary>
public sealed class RecalculationTests(RecalculationTests.Workbooks books) : IClassFixture<RecalculationTests.Workbooks>
{
    private const string Live = "live.xlsx", Fixed = "fixed.xlsx", Edited = "edited.xlsx";
    private const int EditedRows = 50;
    private static readonly XNamespace Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    /// <summary>What each sheet must simulate, written here apart from the catalogue.</summary>
    private static readonly Dictionary<string, Law> Laws = new()
    {
        ["Deux lancers"] = Law.Binomial(2, 0.5),
        ["Dé"] = Law.DiscreteUniform(1, 6),
        ["Pièce"] = Law.Bernoulli(0.5),
        ["Événement"] = Law.Bernoulli(0.2),
        ["Uniforme discrète"] = Law.DiscreteUniform(1, 10),
        ["Bernoulli"] = Law.Bernoulli(0.3),
        ["Binomiale"] = Law.Binomial(10, 0.5),
        ["Poisson"] = Law.Binomial(10_000, 0.0003),
        ["Hypergéométrique"] = Law.Hypergeometric(50, 20, 10),
        ["Géométrique"] = Law.Geometric(0.3),
        ["Uniforme 0-1"] = Law.Uniform(0, 1),
        ["Uniforme"] = Law.Uniform(2, 6),
        ["Gamma"] = Law.Gamma(3, 2),
        ["Bêta"] = Law.Beta(2, 5).Affine(10, 10),
        ["Normale réduite"] = Law.Normal(0, 1),
        ["Normale"] = Law.Normal(10, 2),
        ["Log-normale"] = Law.LogNormal(1, 0.5),
        ["Khi-deux"] = Law.ChiSquared(4),
        ["Student"] = Law.Student(5),
        ["Fisher"] = Law.Fisher(5, 12),
        ["Exponentielle"] = Law.Exponential(2),
        ["Piège Student"] = Law.Student(5).Truncate(0, double.PositiveInfinity),
        ["Piège Khi-deux"] = Law.ChiSquared(4),
        ["Piège Fisher"] = Law.Fisher(5, 12),
        ["QCM"] = Law.Binomial(40, 0.25),
        ["QCM détaillé"] = Law.Binomial(40, 0.25),
    };

    private static readonly string[] Mirrors =
        ["Pièce", "Événement", "Bernoulli", "Géométrique", "Exponentielle", "Piège Student", "Piège Khi-deux", "Piège Fisher"];

    [LibreOfficeFact]
    public async Task No_cell_is_an_error_even_after_the_parameters_are_changed()
    {
        foreach (string name in new[] { Live, Edited })
        {
            var cells = Cells(await books.Result(name));
            Assert.Empty(books.Written.Where(cell => name == Live || cell.Value.Row <= EditedRows)
                .Select(cell => (cell.Key, Xml: cells[cell.Key]))
                .Where(cell => cell.Xml.Attribute("t")?.Value is not ("n" or "str")).Select(cell => $"{name} {cell.Key}: {cell.Xml.Value}"));
        }
    }

    [LibreOfficeFact]
    public async Task Each_column_fits_its_law()
    {
        // LibreOffice's generator takes no seed, so the threshold is one that chance all but never reaches. By the DKW inequality,
        // which holds for discrete laws too, 1000 draws stray this far with probability 1e-9 at most: under 3e-8 for the 26 sheets.
        // The test at fixed levels is the sharp one.
        double band = Math.Sqrt(Math.Log(2 / 1e-9) / 2000);
        string path = await books.Result(Live);
        Assert.Equal(Catalog.All.Select(recipe => recipe.Name), Laws.Keys);
        foreach ((string sheet, Law law) in Laws)
        {
            double[] draws = Draws(path, sheet);
            double gap = draws.Order().Index()
                .Max(x => Math.Max(((x.Index + 1) / 1000.0) - law.Cdf(x.Item), law.CdfBefore(x.Item) - (x.Index / 1000.0)));
            Assert.True(draws.Length == 1000 && gap < band, $"{sheet}: {draws.Length} draws, at {gap} from the law.");
            Assert.NotEqual(Draws(books.Original, sheet), draws);
        }

        // RANDBETWEEN has no level to fix, so check its ends: a value is missed with probability 10 × 0.9^1000.
        Assert.Equal(Enumerable.Range(1, 10).Select(k => (double)k), Draws(path, "Uniforme discrète").Distinct().Order());
    }

    [LibreOfficeFact]
    public async Task At_fixed_levels_each_formula_is_the_quantile_or_its_mirror()
    {
        string path = await books.Result(Fixed);
        foreach ((int i, string sheet) in Laws.Keys.Index().Where(sheet => sheet.Item is not ("Uniforme discrète" or "QCM détaillé")))
        {
            double[] draws = Draws(path, sheet);
            for (int row = 0; row < 1000; row++)
            {
                double u = books.Written[(i + 2, $"A{RecipeSheet.FirstRow + row}")].Level!.Value;
                AssertClose(Laws[sheet].Quantile(Mirrors.Contains(sheet) ? 1 - u : u), draws[row], $"{sheet} at {u}");
            }
        }
    }

    [LibreOfficeFact]
    public async Task The_two_tailed_Student_formula_gives_no_negative_draw()
    {
        string path = await books.Result(Fixed);
        Assert.True(Draws(path, "Piège Student").Min() > 0);
        Assert.True(Fit.Test(Draws(path, "Piège Student"), Law.Student(5)).PValue < 1e-100);
        Assert.InRange(Draws(path, "Student").Count(x => x < 0), 400, 600);
    }

    [LibreOfficeFact]
    public async Task Every_result_stored_in_the_file_is_what_its_formula_gives()
    {
        var computed = Cells(await books.Result(Fixed));
        foreach (((int, string) address, XElement stored) in Cells(books.Original).Where(cell => cell.Value.Element(Main + "f") is not null))
        {
            if (stored.Attribute("t")?.Value == "str")
            {
                Assert.Equal(stored.Element(Main + "v")!.Value, computed[address].Element(Main + "v")!.Value);
            }
            else
            {
                AssertClose((double)computed[address].Element(Main + "v")!, (double)stored.Element(Main + "v")!,
                    $"{address} {stored.Element(Main + "f")!.Value}");
            }
        }
    }

    private static void AssertClose(double expected, double actual, string place) =>
        Assert.True(Math.Abs(expected - actual) <= 1e-9 * Math.Max(Math.Abs(expected), 1e-3), $"{place}: {actual}, not {expected}.");

    private static double[] Draws(string path, string sheet) =>
        SampleFile.Read(path, sheet is "Pièce" or "Événement" ? "Indicatrice" : "Tirage", sheet);

    private static Dictionary<(int Sheet, string Address), XElement> Cells(string path)
    {
        using ZipArchive zip = ZipFile.OpenRead(path);
        return Enumerable.Range(1, Laws.Count + 1).SelectMany(sheet =>
        {
            using Stream part = zip.GetEntry($"xl/worksheets/sheet{sheet}.xml")!.Open();
            return XDocument.Load(part).Descendants(Main + "c").Select(cell => KeyValuePair.Create((sheet, cell.Attribute("r")!.Value), cell));
        }).ToDictionary();
    }

    /// <summary>Three copies of the workbook without their results, which one run of LibreOffice computes for all the tests.</summary>
    public sealed class Workbooks : IDisposable
    {
        private readonly Scratch scratch = new();
        private readonly Lazy<Task> recalculated;

        public Workbooks() => recalculated = new(() =>
        {
            Copy(Live, (_, _) => { });
            Copy(Fixed, FixLevel);
            Copy(Edited, EditParameter);
            return LibreOffice.Recalculate(scratch, Live, Fixed, Edited);
        });

        internal Dictionary<(int Sheet, string Address), LiveCell> Written { get; } = Catalog.All
            .SelectMany((recipe, i) =>
                WorkbookTests.Built.Live[recipe.Name].Select(cell => KeyValuePair.Create((i + 2, cell.Address), cell))).ToDictionary();

        internal string Original => field ??= scratch.Bytes(WorkbookTests.Built.Content, "original.xlsx");

        public void Dispose() => scratch.Dispose();

        internal async Task<string> Result(string name)
        {
            await recalculated.Value;
            return scratch.PathOf($"out/{name}");
        }

        /// <summary>Whole parameters double and the others shrink, which keeps every one in its domain.</summary>
        private static void EditParameter(int sheet, XElement cell)
        {
            if (cell.Attribute("r")!.Value.StartsWith('E') && cell.Element(Main + "f") is null && cell.Attribute("t") is null
                && cell.Element(Main + "v") is { } value)
            {
                value.Value = (double.IsInteger((double)value) ? 2 * (double)value : 0.7 * (double)value).ToString(CultureInfo.InvariantCulture);
            }
        }

        private void FixLevel(int sheet, XElement cell)
        {
            if (Written.GetValueOrDefault((sheet, cell.Attribute("r")!.Value)) is { Level: { } level } live)
            {
                XElement formula = cell.Element(Main + "f")!;
                formula.Value = formula.Value.StartsWith("RANDBETWEEN",
                    StringComparison.Ordinal) ? $"{live.Value}" : Formula.AtLevel(formula.Value, level);
            }
        }

        private void Copy(string name, Action<int, XElement> change)
        {
            using ZipArchive zip = ZipFile.Open(scratch.Bytes(WorkbookTests.Built.Content, name), ZipArchiveMode.Update);
            for (int sheet = 1; sheet <= Laws.Count + 1; sheet++)
            {
                using Stream part = zip.GetEntry($"xl/worksheets/sheet{sheet}.xml")!.Open();
                XDocument xml = XDocument.Load(part);
                xml.Descendants(Main + "row").Where(row => name == Edited && (int)row.Attribute("r")! > EditedRows).Remove();
                foreach (XElement cell in xml.Descendants(Main + "c"))
                {
                    change(sheet, cell);
                    if (cell.Element(Main + "f") is not null)
                    {
                        cell.SetElementValue(Main + "v", null);
                        cell.SetAttributeValue("t", null);
                    }
                }

                part.SetLength(0);
                xml.Save(part, SaveOptions.DisableFormatting);
            }
        }
    }
}
