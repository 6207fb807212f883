namespace Simulation.Notebooks.Spreadsheets;

/// <summary>Says why a cell gives no number.</summary>
internal static class CellFault
{
    public static string Describe(Cell cell, ReadRequest request)
    {
        string place = $"la case de la colonne {cell.Column}", text = ReadRequest.Quote(cell.Text);
        return cell.Kind switch
        {
            CellKind.Empty => $"{place} est vide, alors que la ligne ne l'est pas.",
            CellKind.Error => $"{place} contient {text}, une erreur ou une valeur manquante.",
            CellKind.Date when request.Sheet is not null =>
                $"{place} est au format date ou heure. S'il s'agit bien d'un nombre, donnez-lui le format Nombre dans le tableur.",
            CellKind.Date => $"{place} contient {text}, une date ou une heure.",
            CellKind.Boolean => $"{place} contient la valeur logique {text}. Une formule =SI(…;1;0) en ferait un nombre.",
            CellKind.Uncomputed =>
                $"{place} contient une formule qui n'a jamais été calculée. Ouvrez le classeur dans un tableur, puis enregistrez-le.",
            _ when request.DecimalSeparator is { } mark && Cell.FromText(1, cell.Text, null).IsNumber =>
                $"{place} contient {text}, qui n'est pas un nombre avec decimalSeparator: '{mark}'.",
            _ => $"{place} contient {text}, qui n'est pas un nombre.",
        };
    }
}
