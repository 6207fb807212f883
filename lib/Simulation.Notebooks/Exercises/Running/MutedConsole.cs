using System.Text;
using Simulation.Notebooks.Runtime;

namespace Simulation.Notebooks.Exercises;

/// <summary>While it lives, drops what checked code prints: one forgotten WriteLine would put half a million lines in the notebook.</summary>
internal sealed class MutedConsole : IDisposable
{
    private static readonly Lock Gate = new();

    private static int users;
    private static TextWriter original = TextWriter.Null;
    private static TextWriter? installed;

    public MutedConsole()
    {
        lock (Gate)
        {
            if (users++ == 0)
            {
                original = Console.Out;
                Console.SetOut(new Filter(original));
                installed = Console.Out;
            }
        }
    }

    public void Dispose()
    {
        lock (Gate)
        {
            if (--users == 0 && Console.Out == installed)
            {
                Console.SetOut(original);
            }
        }
    }

    private sealed class Filter(TextWriter inner) : TextWriter
    {
        public override Encoding Encoding => inner.Encoding;

        private TextWriter Target => Leash.Current is null ? inner : Null;

        public override void Write(char value) => Target.Write(value);

        public override void Write(string? value) => Target.Write(value);

        public override void Flush() => Target.Flush();
    }
}
