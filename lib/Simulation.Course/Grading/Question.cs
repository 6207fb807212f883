namespace Simulation.Course;

/// <summary>
/// How an exercise's points are shared between the parts of its check and its written answer, which is last.
/// </summary>
internal sealed class Question
{
    private readonly string chapterName, id;
    private readonly StatementText statement;
    private readonly int judged, count;

    public Question(Chapter chapter, string id)
    {
        (chapterName, this.id) = (chapter.Name, id);
        statement = new(chapter.Cells.FirstOrDefault(cell => cell.StatementOf == id));
        Cell? check = chapter.Checks.FirstOrDefault(cell => cell.CheckOf == id);
        judged = check is null ? 0 : statement.Points is null ? 1 : PartsOf(check);
        count = judged + (check is null || chapter.Cells.Any(cell => cell.WrittenOf == id) ? 1 : 0);
    }

    /// <summary>Why the points of the parts cannot be those that the statement gives, or null.</summary>
    public string? Fault => (statement.Points, statement.Shares) switch
    {
        (null, _) or (_, []) => null,
        ({ } total, var shares) when Math.Abs(shares.Sum() - total) > 1e-6 =>
            $"Le titre annonce {Wording.Points(total)}, mais ceux des parties font {Wording.Number(shares.Sum())}.",

        // The teacher adds up the parts of a written answer.
        (_, var shares) when judged > 0 && shares.Length != count =>
            $"L'énoncé donne des points à {Wording.Count(shares.Length, "partie")}, et il y en a {count} à noter. Il "
            + "en faut une par partie de Check.Parts(() => …, () => …), puis une pour la réponse rédigée s'il y en a.",
        _ => null,
    };

    /// <summary>The exercises that have a check, a written answer or points.</summary>
    public static IEnumerable<string> IdsIn(Chapter chapter) => chapter.Cells
        .Select(cell =>
            cell.CheckOf ?? cell.WrittenOf ?? (new StatementText(cell).Points is null ? null : cell.StatementOf))
        .OfType<string>().Distinct();

    /// <summary>They have equal points, unless the statement gives each its own.</summary>
    public IEnumerable<Exercise> Parts(int rank)
    {
        double[] shares = Fault is null && statement.Points is not null ? statement.Shares : [];
        return Enumerable.Range(0, count).Select(i => new Exercise(chapterName, rank, id, statement.Title)
        {
            Part = count == 1 ? 0 : i + 1,
            Points = shares.Length == count ? shares[i] : statement.Points / count,
            IsWritten = i == judged,
        });
    }

    private static int PartsOf(Cell check)
    {
        try
        {
            return new CheckText(check.Source).Parts.Length;
        }
        catch (CourseException)
        {
            // Running it tells what is wrong with it.
            return 1;
        }
    }
}
