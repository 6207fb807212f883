using Simulation.Notebooks.Exercises;

namespace Simulation.Course;

// An exercise that has variants. One cell holds an answer and its check, as a function of the data, and the library's
// Sealer runs it on every variant.
internal sealed partial class ChapterSealer
{
    private static readonly string[] Examples = ["exemple", "un autre", "un dernier"];

    /// <summary>Made from a new secret. If null, the notebook keeps its own.</summary>
    public string? Key { get; init; }

    /// <summary>
    /// For each exercise that was sealed anew, how many variants it has, and why others were refused.
    /// </summary>
    public Dictionary<Cell, string> Counts { get; } = [];

    private static string Loop(ExerciseSource source, string drawn, string method, string answer, string more = "")
    {
        string name = source.Data!.Name;
        string[] codes = [answer, source.Check.Preamble];
        return $$"""
            {{string.Join('\n', codes.SelectMany(code => AnswerCode.Parse(code).Usings))}}
            Sealer.{{method}}({{drawn}}, {{name}} =>
            {
            {{string.Join('\n', codes.SelectMany(AnswerCode.Members))}}
            return {{name}} => {{source.Check.Call}};
            }{{more}})
            """;
    }

    private async Task<(bool IsRight, string Said, string? Mistake)> LoopAsync(string cell) =>
        await JudgeAsync("", cell, runs: Ticket.Candidates);

    private async Task<List<string>> ConfirmAsync(ExerciseSource source, DataText data)
    {
        string loop =
            Loop(source, data.Drawn("", data.Ticket), "Confirm", source.Solution, $", \"{source.Check.Seal}\"");
        return await LoopAsync(loop) is (false, var why, _) ? [$"La solution n'est pas jugée juste. {why}"] : [];
    }

    private async Task<(string Text, List<string> Faults)> DeriveAsync(ExerciseSource source, DataText data)
    {
        string drawn = data.Drawn("", source.Blank), said = "";
        (string Label, string Code)[] steps =
        [
            ("Solution", CheckText.Recording(Loop(source, drawn, "Record", source.Reference))),
            .. source.WrongAnswers.Select(wrong =>
                (wrong.Label, Loop(source, drawn, "Add", wrong.Code, wrong.Arguments))),
            ("Variantes", Loop(source, drawn, "Close", source.Solution)),
        ];
        foreach ((string label, string code) in steps)
        {
            (bool isRight, said, _) = await LoopAsync(code);
            if (!isRight)
            {
                return ("", [$"{label} : {said}"]);
            }
        }

        string[] lines = said.Split('\n', 3);
        Ticket ticket = Ticket.Parse(lines[0])!;
        await RunAsync(data.With(ticket));
        (Changes[data.Cell], Counts[data.Cell]) = (data.With(ticket).Source, lines[2]);
        return (source.Check.With(lines[1] + source.Stamp(ticket), data.Name), []);
    }

    /// <summary>An exercise that is refused keeps its ticket, which goes with its old seal.</summary>
    private void KeepData(ExerciseSource source)
    {
        if (source.Data is { } data)
        {
            Changes.Remove(data.Cell);
            Counts.Remove(data.Cell);
        }
    }

    /// <summary>A solution that leans on another exercise's data was sealed for one student only.</summary>
    private async Task TryOtherStudentsAsync(Chapter chapter, HashSet<int> needed)
    {
        foreach (Cell cell in Examples[1..].SelectMany(identifier => chapter.WithIdentifier(identifier).Cells)
            .Where(cell => needed.Contains(cell.Number)).TakeWhile(_ => Faults.Count == 0))
        {
            await ReportAsync(chapter, cell, async () =>
            {
                if ((await RunAsync(Solved(chapter, cell))).VerdictData is { Status: not "right" } verdict
                    && cell.CheckOf is not null)
                {
                    Changes.Clear();
                    Counts.Clear();
                    throw new CourseException("La solution n'est pas juste pour tous les identifiants. Elle ne doit "
                        + "dépendre que des données de son exercice, sans passer par une autre cellule. "
                        + verdict.Message);
                }
            });
        }
    }
}
