namespace Simulation.Notebooks.Spreadsheets;

/// <summary>Settles 1,234 and 1.234 from the way the rest of the column, then the rest of the file, writes its numbers.</summary>
internal sealed class Spellings(ReadRequest request)
{
    private readonly HashSet<char> decimalMarks = [], groupMarks = [];
    private readonly Dictionary<char, (int Line, string Text, List<int> Indexes)> doubts = [];
    private (int Line, Cell Cell)? first;

    /// <summary>Notes the number that goes at that index of the sample.</summary>
    public void Add(Cell cell, int line, int index)
    {
        first ??= (line, cell);
        WrittenNumber number = cell.Number;
        if (number.Unit != first.Value.Cell.Number.Unit)
        {
            throw request.Fault(line, $"{ReadRequest.Quote(cell.Text)} n'a pas la même unité que {ReadRequest.Quote(first.Value.Cell.Text)}, "
                + $"ligne {first.Value.Line}. Écrivez toutes les valeurs de la même façon.");
        }

        if (!number.IsDoubtful)
        {
            decimalMarks.Add(number.DecimalMark);
            groupMarks.Add(number.GroupMark);
        }
        else if (doubts.TryGetValue(number.DecimalMark, out var doubt))
        {
            doubt.Indexes.Add(index);
        }
        else
        {
            doubts[number.DecimalMark] = (line, cell.Text, [index]);
        }
    }

    /// <summary>Multiplies by 1000 the values whose mark turns out to stand between thousands.</summary>
    public void Settle(List<double> values, IEnumerable<Cell> neighbours, char? separator)
    {
        foreach ((char mark, (int line, string text, List<int> indexes)) in doubts)
        {
            char other = mark == ',' ? '.' : ',';
            bool isDecimal = decimalMarks.Contains(mark) || groupMarks.Contains(other), isGroup = groupMarks.Contains(mark);

            // Hints from outside count only if the column is all of a kind: 987 next to 1,250 looks like thousands whatever the file.
            if (decimalMarks.Count == 0 && doubts.Count == 1)
            {
                // Semicolons separate columns where the comma is decimal, and commas where the point is.
                char[] around = [.. neighbours.Where(cell => cell.IsNumber && !cell.Number.IsDoubtful).Select(cell => cell.Number.DecimalMark)];
                isDecimal = !around.Contains(other) && (around.Contains(mark) || separator == (mark == ',' ? ';' : ','));
            }

            isDecimal |= request.HasNoGroups && doubts.Count == 1 && !isGroup && !decimalMarks.Contains(other);
            if (isDecimal == isGroup)
            {
                throw request.Fault(line, $"{ReadRequest.Quote(text)} est ambigu : {(mark == ',' ? "la virgule" : "le point")} précède-t-"
                    + $"{(mark == ',' ? "elle" : "il")} trois décimales, ou un groupe de milliers ? "
                    + $"Ajoutez decimalSeparator: '{mark}' dans le premier cas, decimalSeparator: '{other}' dans le second.");
            }

            foreach (int index in isGroup ? indexes : [])
            {
                values[index] = Math.Round(1000 * values[index]);
            }
        }
    }
}
