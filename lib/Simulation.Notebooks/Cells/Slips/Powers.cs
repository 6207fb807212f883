using System.Text.RegularExpressions;
using Simulation.Notebooks.Runtime;
using static Simulation.Notebooks.Cells.FaultyLine;

namespace Simulation.Notebooks.Cells;

/// <summary>Rewrites a power. Its operands are read from the text, since C# gives `^` a lower precedence than the writer did.</summary>
internal static class Powers
{
    public const string Rule = "Une puissance s'écrit `Math.Pow(x, y)`, ou `x * x` pour un carré.";

    public static string Write(string number, string exponent) =>
        number is "e" or "Math.E" ? $"Math.Exp({Unwrap(exponent)})" : $"Math.Pow({Unwrap(number)}, {Unwrap(exponent)})";

    public static string Unwrap(string operand) =>
        operand is ['(', ..] && Regex.IsMatch(operand, $"^{Brackets}$", RegexOptions.None, TimeSpan.FromSeconds(1)) ? operand[1..^1] : operand;

    /// <summary>The powers of a line that are written with this sign.</summary>
    public static IEnumerable<Match> Find(FaultyLine line, string sign) =>
        line.Matches($@"(?<![\w.])(?<base>{Operand})\s*(?<sign>{sign})\s*(?<power>[-+]?{Operand})(?!\s*{sign})");

    /// <summary>The power whose `^` is at this position of the cell, with its text rewritten after <paramref name="cast"/>.</summary>
    public static IEnumerable<Slip> AtCaret(CellCode cell, int position, string cast = "")
    {
        FaultyLine line = new(cell, cell.LineOf(position));
        return Find(line, @"\^").Where(match => line.Start + match.Groups["sign"].Index == position)
            .Select(match => Mend(line, match, $"En C#, `^` n'est pas la puissance, mais le « ou exclusif » des écritures binaires. {Rule}", cast));
    }

    public static Slip Mend(FaultyLine line, Match power, string why, string cast = "") =>
        new(why, line.Replace(power, cast + Write(line[power.Groups["base"]], line[power.Groups["power"]])));
}
