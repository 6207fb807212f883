using Simulation.Notebooks.Runtime;

namespace Simulation.Tests.Cells;

public class CellRuleTests
{
    [Theory]
    [InlineData("// Exercice 4.2\nint a;", "4.2", null)]
    [InlineData("\n  //exercice  14.12 — suite", "14.12", null)]
    [InlineData("// Vérification 4.2", null, "4.2")]
    [InlineData("// VERIFICATION 4.2", null, "4.2")]
    [InlineData("// Ve\u0301rification 4.2", null, "4.2")]
    [InlineData("int a;\n// Exercice 4.2", null, null)]
    [InlineData("// Exercices 4.2", null, null)]
    public void A_cell_is_known_by_its_first_line(string code, string? answer, string? check) =>
        Assert.Equal((answer, check), (CellLabel.AnswerOf(code), CellLabel.CheckOf(code)));

    [Theory]
    [InlineData("int a = 1, b;\n  double F(int c) { int d = c; return d; }", "a b F")]
    [InlineData("var (a, b) = (1, 2); (int c, var d) = (3, 4);", "a b c d")]
    [InlineData("int.TryParse(\"1\", out int a); if (x is double b) { int c; }", "a b")]
    [InlineData("for (int a = 0; a < 1; a++) { } while (x is double b) break; Func<object, bool> f = o => o is int c;", "f")]
    [InlineData("record P(int A) { int b; } delegate int D(); int Q => 1;", "P D Q")]
    public void A_cell_declares_what_the_compiler_gives_to_later_cells(string code, string names)
    {
        CellCode cell = ScriptHost.Analysing().Open(code).Code;
        Assert.Equal(names.Split(' '), cell.Declared.Select(name => name.Text));
        Assert.Equal(
            names.Split(' ').Order(),
            cell.Compilation.ScriptClass!.GetMembers().Where(member => member.CanBeReferencedByName).Select(member => member.Name).Order());
    }
}
