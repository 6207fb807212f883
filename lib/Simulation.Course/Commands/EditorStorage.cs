using Simulation.Notebooks.Hosting;

namespace Simulation.Course;

/// <summary>What `doctor` says of the Polyglot extension's manifest, and does about it.</summary>
internal static class EditorStorage
{
    public static string Examine(ExtensionManifest manifest, string version, bool fix)
    {
        bool repaired = fix && manifest.Repair(version);
        string file = manifest.Expected;
        return manifest.Examine(version) switch
        {
            ManifestState.Sound when repaired => $"le noyau {version} est maintenant noté dans {file}. Si VS Code est ouvert, redémarrez-le.",
            ManifestState.Sound => $"son manifeste donne le noyau {version} ({file}).",
            ManifestState.Absent => $"jamais démarrée. doctor --fix, ou la première cellule d'un chapitre, écrira son manifeste ({file}).",
            ManifestState.Misplaced => throw new CourseException(
                "Elle échoue à partir de son second démarrage, et le notebook affiche « Select Kernel ». Relancez doctor avec --fix, "
                + $"ou copiez\n{manifest.Misplaced}\nen\n{file}\npuis redémarrez VS Code."),
            ManifestState.WithoutKernel => throw new CourseException(
                $"Son manifeste ne contient pas le noyau : sans réseau, elle ne démarrera pas. Relancez doctor avec --fix, qui l'ajoutera à\n{file}"),
            ManifestState.OtherKernel => throw new CourseException(
                $"Son manifeste donne un autre noyau que le {version}, et doctor ne le remplace pas. Ouvrez le cours dans VS Code avec le réseau, "
                + $"pour que l'extension en change, ou bien renommez ce fichier et relancez doctor avec --fix :\n{file}"),
            _ => throw new CourseException(
                $"Son manifeste est illisible, et doctor ne le remplace pas. Renommez ce fichier, puis relancez doctor avec --fix :\n{file}"),
        };
    }
}
