using System.Text;

namespace Simulation.Notebooks.Runtime;

/// <summary>What a cell gets for <c>Console.Out</c>.</summary>
internal sealed class Printer(Action<string> print) : TextWriter
{
    public override Encoding Encoding => Encoding.Unicode;

    public override void Write(char value) => print(value.ToString());

    public override void Write(char[] buffer, int index, int count) => print(new string(buffer, index, count));

    public override void Write(string? value) => print(value ?? "");
}
