using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Simulation.Course;

/// <summary>
/// Finds who has a function or a statement that is a classmate's, but for names, comments and spacing.
/// </summary>
internal static class SameCode
{
    /// <summary>
    /// Of the student's own words and signs. A formula on one line has fewer, and anyone would write it so.
    /// </summary>
    public const int FewestTokens = 35;

    public static IReadOnlyList<GradedCopy> Note(IReadOnlyList<GradedCopy> copies, IReadOnlyList<Chapter> course)
    {
        Dictionary<string, string[][]> skeletons = course.SelectMany(chapter => chapter.Cells)
            .Where(cell => cell.AnswerOf is not null).GroupBy(cell => cell.AnswerOf!)
            .ToDictionary(cells => cells.Key, cells => cells.SelectMany(cell => Pieces(cell.Source)).ToArray());
        (string Id, string Code)[][] own = [.. copies.Select(copy => (
            from exercise in copy.Exercises
            where !exercise.IsWritten
            from piece in Pieces(copy.Marks[exercise].Code)
            where skeletons.GetValueOrDefault(exercise.Id, []).Append([])
                .Min(given => Added(piece, given)) >= FewestTokens
            select (exercise.Id, string.Join(' ', piece))).Distinct().ToArray())];
        ILookup<(string Id, string Code), int> authors =
            own.SelectMany((pieces, row) => pieces.Select(piece => (piece, row)))
                .ToLookup(pair => pair.piece, pair => pair.row);

        string[] TwinsOf(int row) =>
        [
            .. from piece in own[row]
               from other in authors[piece]
               where other != row
               group piece.Id by other into shared
               orderby shared.Count() descending
               select $"{copies[shared.Key].Name} ({string.Join(", ", shared.Distinct())})",
        ];
        return [.. copies.Select((copy, row) => copy with { Twins = Wording.List(TwinsOf(row)) })];
    }

    /// <summary>Each declaration or statement of a cell, where a name is the rank of its first use.</summary>
    private static IEnumerable<string[]> Pieces(string code) => AnswerCode.Parse(code).Members.Select(member =>
    {
        SyntaxToken[] tokens = [.. member.DescendantTokens()];
        Dictionary<string, string> names = [];
        bool IsName(int i) => tokens[i].IsKind(SyntaxKind.IdentifierToken) && (i == 0 || tokens[i - 1].Text != ".");
        string Rank(string name) => names[name] = names.GetValueOrDefault(name) ?? $"${names.Count}";
        return tokens.Select((token, i) => IsName(i) ? Rank(token.Text) : token.Text).ToArray();
    });

    private static int Added(string[] piece, string[] skeleton)
    {
        static string Kind(string token) => token is ['$', ..] ? "$" : token;
        Dictionary<string, int> given = skeleton.CountBy(Kind).ToDictionary();
        return piece.CountBy(Kind).Sum(kind => Math.Max(0, kind.Value - given.GetValueOrDefault(kind.Key)));
    }
}
