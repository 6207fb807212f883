namespace Simulation.Notebooks.Runtime;

/// <summary>What a cell gets for <c>Console.In</c>. The kernel's own carries the editor's commands: a cell that read it would hang, and take them.</summary>
internal sealed class NoKeyboard : TextReader
{
    public const string Advice = "Une cellule ne lit rien au clavier : écrivez la valeur dans le code, puis changez-la et relancez la cellule.";

    public static void Install() => Console.SetIn(new NoKeyboard());

    public override int Read() => throw new SimulationException(Advice);

    public override int Peek() => Read();
}
