using Simulation.Notebooks.Spreadsheets;

namespace Simulation.Notebooks;

/// <summary>Le classeur du cours et ses formules.</summary>
public static class Spreadsheet
{
    /// <summary>
    /// Écrit le classeur du cours, un fichier .xlsx dont F9 refait les tirages, et renvoie une phrase qui dit où le trouver.
    /// Un fichier qui existe déjà n'est jamais remplacé.
    /// </summary>
    public static string Write(string path)
    {
        FileInfo file = FileContent.Locate(path);
        if (!file.Extension.Equals(".xlsx", StringComparison.OrdinalIgnoreCase))
        {
            throw new ParameterException(nameof(path), $"Le paramètre « path » vaut « {path} » : il doit se terminer par .xlsx.");
        }

        if (file.Directory is not { Exists: true })
        {
            throw new ParameterException(nameof(path),
                $"Le dossier de « path » n'existe pas : {file.DirectoryName}. Créez-le, ou changez de chemin.");
        }

        return !file.Exists && TryCreate(file, CourseWorkbook.Build().Content)
            ? $"Le classeur « {path} » est écrit. Ouvrez-le dans Excel ou LibreOffice, puis appuyez sur F9."
            : $"Le classeur « {path} » existe déjà : il reste tel quel. Pour en avoir un neuf, supprimez-le ou donnez un autre nom.";
    }

    /// <summary>
    /// Les formules des feuilles nommées, telles qu'on les tape dans Excel en français, chacune à côté de sa ligne de C#, où u tient lieu de ALEA().
    /// Sans nom, les 17 lois du catalogue.
    /// </summary>
    public static Table Formulas(params string[] sheets)
    {
        var table = new Table("Feuille", "Dans le tableur", "En C#") { HoldsCode = true };
        foreach (Recipe recipe in Guard.NotNull(sheets).Length == 0 ? Catalog.Laws : sheets.Select(Find))
        {
            table.Add(recipe.Name, Formula.InFrench(recipe.Draw), recipe.CSharp);
        }

        return table;

        static Recipe Find(string? name) =>
            Catalog.All.FirstOrDefault(recipe => Wording.Matchers(name ?? "").Any(matches => matches(recipe.Name)))
            ?? throw new ParameterException(nameof(sheets),
                $"Le classeur n'a pas de feuille « {name} ». Il a : {string.Join(", ", Catalog.All.Select(recipe => recipe.Name))}.");
    }

    /// <summary>False if the file has appeared meanwhile. It comes whole or not at all, since a broken one would never be replaced.</summary>
    private static bool TryCreate(FileInfo file, byte[] content)
    {
        string draft = Path.Combine(file.DirectoryName!, Path.GetRandomFileName());
        try
        {
            File.WriteAllBytes(draft, content);
            File.Move(draft, file.FullName, overwrite: false);
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return File.Exists(file.FullName)
                ? false
                : throw new SimulationException($"Le classeur « {file.FullName} » ne peut pas être écrit. "
                    + "Vérifiez son nom, vos droits sur le dossier et la place libre.", error);
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }
}
