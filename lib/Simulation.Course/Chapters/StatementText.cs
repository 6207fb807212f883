using System.Globalization;
using System.Text.RegularExpressions;

namespace Simulation.Course;

/// <summary>
/// What a statement says of its worth: <c>### Exercice 4.2 — Titre (4 points)</c>, then <c>(1,5 point)</c> at each
/// of its parts.
/// </summary>
internal sealed partial class StatementText(Cell? cell)
{
    private const string Worth = @"(?<points>[0-9]{1,2}(?:[.,][0-9]+)?)\s*(?:points?|pts?)";

    private readonly string[] lines = cell?.StatementOf is null ? [""] : cell.Source[cell.StatementStart..].Split('\n');

    /// <summary>The heading, less its number and its points.</summary>
    public string Title => AfterNumber().Match(Alone().Replace(lines[0], "")).Groups[1].Value.Trim();

    public double? Points => InHeading().Match(lines[0]) is { Success: true } found ? Read(found) : null;

    public double[] Shares => [.. Alone().Matches(Cell.WithoutSolutions(string.Join('\n', lines[1..]))).Select(Read)];

    private static double Read(Match found) =>
        double.Parse(found.Groups["points"].Value.Replace(',', '.'), CultureInfo.InvariantCulture);

    [GeneratedRegex(@"\d+\.\d+[ \t\u00A0]*[-—–:.·]?(.*)")]
    private static partial Regex AfterNumber();

    // Stars may share the brackets.
    [GeneratedRegex($@"[(\[][\W]*{Worth}\W*[)\]]")]
    private static partial Regex InHeading();

    [GeneratedRegex($@"[(\[]{Worth}[)\]]")]
    private static partial Regex Alone();
}
