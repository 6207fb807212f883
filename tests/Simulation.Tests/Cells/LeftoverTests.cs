namespace Simulation.Tests.Cells;

/// <summary>Nothing is freed that some code can still reach. Cells are parted by a bar.</summary>
public class LeftoverTests
{
    [Theory]
    [InlineData("int[] t = [7]; int F() => t[0]; | int[] t = [0]; | F()")]
    [InlineData("int[] t = [7]; | Func<int> f = () => t[0]; | var g = f; | int[] t = [0]; Func<int> f = null; | g()")]
    [InlineData("int[] t = [7]; int F() => t[0]; | int G() => F(); | int[] t = [0]; int F() => 0; | G()")]
    [InlineData("int[] t = [7]; int F() => t[0]; | Func<int> f = F; | int[] t = [0]; int F() => 0; | f()")]
    [InlineData("int[] t = [7]; var q = from i in new[] { 0 } select t[i]; | int[] t = [0]; | q.First()")]
    [InlineData("int[] t = [7]; int P => t[0]; | int[] t = [0]; | P")]
    [InlineData("int[] t = [7]; Func<int> f; { int L() => t[0]; f = L; } | int[] t = [0]; | f()")]
    [InlineData("static int[] t = [7]; static int F() => t[0]; | int[] t = [0]; | F()")]
    [InlineData("Func<int, int> f = a => 7; | int f = 0; | f(1)")]
    [InlineData("record R(int A); | int[] t = [0]; | new R(7).A")]
    [InlineData("int[][] m = [[7]]; int a = m[0][0]; | int[][] m = [[0]]; | a")]
    public void What_can_still_be_reached_keeps_its_value(string cells)
    {
        ScriptHost host = new();
        object? last = null;
        foreach (string cell in cells.Split('|'))
        {
            GC.Collect(1);
            last = host.Value(cell);
        }

        Assert.Equal(7, last);
    }

    [Theory]
    [InlineData("var seul = new int[9]; int autre = 1; | var vu = new WeakReference(seul); | var seul = 0;")]
    [InlineData("int[][] rangs = [[1]]; var vu = new WeakReference(rangs[0]); int a = rangs[0][0]; | var rangs = 0;")]
    [InlineData("var paire = (new int[9], 1); var vu = new WeakReference(paire.Item1); | var paire = 0;")]
    public void A_hidden_variable_is_freed_although_its_cell_has_others(string cells)
    {
        ScriptHost host = new();
        Array.ForEach(cells.Split('|'), cell => host.Value(cell));
        Assert.Equal(false, host.Value("GC.Collect(); vu.IsAlive"));
    }
}
