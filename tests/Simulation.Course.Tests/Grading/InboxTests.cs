using System.Formats.Tar;
using System.IO.Compression;
using System.Text;

namespace Simulation.Course.Tests;

public sealed class InboxTests : IDisposable
{
    private static readonly byte[] Copy = Zip.Notebook(Sample.Cells), Pdf = "%PDF-1.7"u8.ToArray();

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Each_student_of_a_download_has_one_row_whatever_was_handed_in(bool unpacked)
    {
        (string, byte[])[] files =
        [
            ("Alice Martin_1_assignsubmission_file/07-essai.ipynb", Copy),
            ("Alice Martin_1_assignsubmission_file/.ipynb_checkpoints/07-essai.ipynb", Copy),
            ("Alice Martin_1_assignsubmission_onlinetext/onlinetext.html", Pdf),
            ("Alice Martin_2_assignsubmission_file_/tp.ipynb.txt", Copy),
            ("Bob_3_assignsubmission_file_mon_tp.json", [.. Encoding.Unicode.Preamble, .. Encoding.Convert(Encoding.UTF8, Encoding.Unicode, Copy)]),
            ("Chloé_4_assignsubmission_file/tp.zip", Zip.Of(("tp/a.ipynb", Copy), ("__MACOSX/tp/._a.ipynb", Pdf), ("b.ipynb", Zip.Of(("c", Copy))))),
            ("David_5_assignsubmission_file/tp.tar.gz", TarGz("tp/a.ipynb", Copy)),
            ("Emma_6_assignsubmission_file/rapport.pdf", Pdf),
            ("Farid_7_assignsubmission_file/.DS_Store", Pdf),
            ("Gaël_8_assignsubmission_file/tp.zip", Zip.Of(("a.ipynb", Copy))[..60]),
            ("Hugo_9_assignsubmission_file/tp.rar", "Rar!\x1A\x07"u8.ToArray()),
            ("Inès_10_assignsubmission_file/tp.docx", Zip.Of(("[Content_Types].xml", Pdf))),
            ("Jules_11_assignsubmission_file/tp.ipynb", []),
            ("Participant_12_assignsubmission_file/tp.ipynb", Copy),
            (". Kim_13_assignsubmission_file/tp.ipynb", Copy),
            ("__MACOSX/Zoé_14_assignsubmission_file/._tp.ipynb", Pdf),
            ("en retard.ipynb", Copy),
        ];
        if (unpacked)
        {
            ZipFile.ExtractToDirectory(new MemoryStream(Zip.Of(files)), scratch["devoir/dossier"]);
        }

        Assert.Equal(
            [
                ". Kim|13|tp.ipynb",
                "Alice Martin|1|07-essai.ipynb",
                "Alice Martin|2|tp.ipynb.txt",
                "Bob|3|mon_tp.json",
                "Chloé|4|tp.zip/tp/a.ipynb tp.zip/b.ipynb/c",
                "David|5|tp.tar.gz/tp/a.ipynb",
                "Emma|6|rapport.pdf n'est pas un notebook lisible : il faut le fichier .ipynb lui-même.",
                $"{(unpacked ? "dossier/" : "")}en retard.ipynb||{(unpacked ? "dossier/" : "")}en retard.ipynb",
                "Farid|7|Ce rendu ne contient aucun fichier.",
                "Gaël|8|tp.zip n'a pas pu être lu : l'archive est abîmée ou coupée.",
                "Hugo|9|tp.rar n'est pas un notebook lisible : c'est une archive RAR, à décompresser ou à refaire en zip.",
                "Inès|10|tp.docx n'est pas un notebook lisible : c'est un document de bureautique.",
                "Jules|11|tp.ipynb n'est pas un notebook lisible : le fichier est vide.",
                "Participant 12|12|tp.ipynb",
            ],
            (unpacked ? Rows(scratch["devoir"]) : Rows(Save(Zip.Of(files)))).OrderBy(row => row.Replace("dossier/", ""), StringComparer.InvariantCulture));
    }

    [Theory]
    [InlineData(65001, "Zoé Lefèvre-Çelik")]
    [InlineData(65001, "Zoe\u0301 Lefe\u0300vre-C\u0327elik")]
    [InlineData(850, "Zoé Lefèvre-Çelik")]
    [InlineData(437, "Zoé Lefèvre-Çelik")]
    [InlineData(1252, "Zoé Lefèvre-Çelik")]
    [InlineData(28591, "ZoÃ© LefÃ¨vre-Ã\u0087elik")] // UTF-8 without its flag.
    public void Accents_survive_each_way_of_naming_files(int codePage, string name)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        Assert.Equal(["Zoé Lefèvre-Çelik|1|a.ipynb"], Rows(Save(Zip.Named(encoding, ($"{name}_1_assignsubmission_file/a.ipynb", Copy)))));
    }

    [Fact]
    public void A_folder_keeps_a_row_for_each_notebook_and_for_whatever_holds_none()
    {
        byte[] folder = Zip.Of(
            ("tp/a.ipynb", Copy), ("tp/b/1.ipynb", Copy), ("tp/b/2.ipynb", Copy), ("tp/b/mesures.csv", Pdf), ("tp/c.pdf", Pdf), ("tp/d/tp.pdf", Pdf),
            ("tp/e.zip", Zip.Of(("e.ipynb", Copy), ("e.pdf", Pdf))), ("tp/donnees/mesures.csv", Pdf), ("tp/_plotly/plotly.js", Pdf),
            ("tp/moodle.zip", Zip.Of(("Zoé_1_assignsubmission_file/z.ipynb", Copy))));
        ZipFile.ExtractToDirectory(new MemoryStream(folder), scratch.Root);
        File.WriteAllBytes(scratch["tp/verdicts-retours.zip"], Zip.Of(("Yann_2_assignsubmission_file/retour.html", Pdf)));

        string[] expected = ["a.ipynb", "b/1.ipynb", "b/2.ipynb", "c.pdf", "d", "e.zip/e.ipynb", "Zoé"];
        Assert.Equal(expected, Rows(scratch["tp"]).Select(row => row.Split('|')[0]));
        Assert.Equal(expected, Rows(Save(folder)).Select(row => row.Split('|')[0]));
    }

    [Fact]
    public void A_path_stays_with_its_student_and_nothing_is_unpacked()
    {
        string download = Save(Zip.Of(
            ("../../Alice_1_assignsubmission_file/../Bob_2_assignsubmission_file/a.ipynb", Copy),
            ("Chloé_3_assignsubmission_file/tp.zip", Zip.Of((scratch["b.ipynb"], Copy), (@"..\..\c.ipynb", Copy)))));

        Assert.Equal([("Alice", 1), ("Chloé", 2)], Inbox.Read(download, new Limits(), default).Select(row => (row.Name, row.Notebooks.Count)));
        Assert.Equal([download], Directory.GetFileSystemEntries(scratch.Root));
    }

    [Fact]
    public void A_student_past_a_limit_is_told_which_and_the_others_are_read()
    {
        var limits = new Limits { Notebook = Limits.Megabyte, Student = 2 * Limits.Megabyte, FilesOfStudent = 10 };
        byte[] Nested(int depth) => depth == 0 ? Copy : Zip.Of(("n", Nested(depth - 1)));
        byte[] Padded(int length) => [.. Copy, .. Enumerable.Repeat((byte)' ', length)];
        string download = Save(Zip.Of(
            ("A_1_assignsubmission_file/a.ipynb", Padded(1_000_000)),
            ("B_2_assignsubmission_file/b.zip", Zip.Of(("1", Padded(900_000)), ("2", Padded(900_000)), ("3", Padded(900_000)))),
            ("C_3_assignsubmission_file/c.zip", Zip.Of(Enumerable.Range(0, 20).Select(i => ($"{i}.pdf", Pdf)))),
            ("D_4_assignsubmission_file/d.zip", Nested(4)),
            ("E_5_assignsubmission_file/e.zip", Nested(3))));

        Assert.Equal(
            [
                "A|1|a.ipynb n'a pas pu être lu : il fait plus de 1 Mo.",
                "B|2|b.zip/1 b.zip/2Ce rendu fait plus de 2 Mo une fois décompressé : la suite n'a pas été lue.",
                "C|3|Ce rendu contient plus de 10 fichiers : la suite n'a pas été lue.",
                "D|4|n n'a pas pu être lu : c'est une archive dans 3 autres.",
                "E|5|e.zip/n/n/n",
            ],
            Rows(download, limits));
        Assert.Contains("plus de 8 fichiers", Assert.Throws<CourseException>(() => Rows(download, limits with { Files = 8 })).Message, StringComparison.Ordinal);
        Assert.Contains("plus de 3 Mo", Assert.Throws<CourseException>(() => Rows(download, limits with { Total = 3_000_000 })).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_download_that_was_cut_short_is_refused() => Assert.Contains(
        "téléchargez-le de nouveau", Assert.Throws<CourseException>(() => Rows(Save(Zip.Of(("a.ipynb", Copy))[..^30]))).Message, StringComparison.Ordinal);

    private static string[] Rows(string source, Limits? limits = null) =>
    [
        .. Inbox.Read(source, limits ?? new Limits(), default).Select(row =>
            $"{row.Name}|{row.Moodle?.Id}|{string.Join(' ', row.Notebooks.Select(notebook => notebook.File))}"
            + (row.Notebooks.Count > 0 ? string.Concat(row.Faults) : Assignment.Unknown.RowOf(new(row, [], [])).Remark)),
    ];

    private static byte[] TarGz(string path, byte[] content)
    {
        using var bytes = new MemoryStream();
        using (var tar = new TarWriter(new GZipStream(bytes, CompressionLevel.Fastest)))
        {
            tar.WriteEntry(new PaxTarEntry(TarEntryType.RegularFile, path) { DataStream = new MemoryStream(content) });
        }

        return bytes.ToArray();
    }

    private string Save(byte[] download)
    {
        File.WriteAllBytes(scratch["devoir.zip"], download);
        return scratch["devoir.zip"];
    }
}
