using System.Collections.Concurrent;
using System.Reactive.Disposables;
using System.Reflection;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;
using Microsoft.DotNet.Interactive.Utility;
using Simulation.Notebooks.Runtime;

namespace Simulation.Notebooks.Kernel;

/// <summary>
/// Leads what a C# cell prints and displays through a <see cref="BoundedOutput"/>. The events carry text alone:
/// the kernel keeps every event for good, and with it any array that it was given.
/// </summary>
internal sealed class CellOutput : IDisposable
{
    private static readonly TimeSpan Period = TimeSpan.FromMilliseconds(50);
    private static readonly AsyncLocal<CellOutput?> Current = new();
    private static TextWriter console = TextWriter.Null;

    private readonly KernelInvocationContext cell;
    private readonly SubmitCode command;
    private readonly BoundedOutput output;
    private readonly Timer timer;

    // For each display that has been sent, its latest update if that is still to be sent.
    private readonly ConcurrentDictionary<string, MimeText[]?> updates = [];

    /// <summary>Call it from the method that then runs the code, since it sets an AsyncLocal.</summary>
    public CellOutput(SubmitCode command, KernelInvocationContext cell)
    {
        (this.command, this.cell) = (command, cell);
        output = new(text => Publish(new StandardOutputValueProduced(command, [new(MimeText.PlainText, text)])));
        timer = new Timer(_ => Send(), null, Period, Period);
        Current.Value = this;
        Console.SetOut(console);
        Console.SetError(Console.Out);
    }

    public static void Install()
    {
        // Never ended. At Stop, the kernel would give the console back to its protocol while the cell still prints.
        _ = ConsoleOutput.Subscribe(_ => Disposable.Empty);
        Action<string> print = Console.Out.Write;
        console = new Printer(text => (Current.Value is { } own ? own.output.Print : print)(text));

        // The kernel's own listener can only be taken away by reflection.
        var listeners = typeof(Formatter).GetField("OnFormatterEvent", BindingFlags.NonPublic | BindingFlags.Static);
        if (listeners?.GetValue(null) is Action<DisplayedValue> usual)
        {
            listeners.SetValue(null, (DisplayedValue one) => (Current.Value is { } own ? own.Display : usual)(one));
        }
    }

    /// <summary>What to give the kernel in place of a cell's last value.</summary>
    public static object? Bound(object? value) => value switch
    {
        null or FormattedValue or IEnumerable<FormattedValue> => value,
        DisplayedValue => new DisplayedValue(null, []),
        _ => Formatted(MimeText.Bound(Forms(FormattedValue.CreateManyFromObject(value)))),
    };

    public void Dispose()
    {
        timer.Dispose();
        output.Close();
        SendUpdates();
    }

    private static IEnumerable<MimeText> Forms(IEnumerable<FormattedValue> values) =>
        values.Select(value => new MimeText(value.MimeType, value.Value ?? ""));

    private static FormattedValue[] Formatted(MimeText[] forms) =>
        [.. forms.Select(form => new FormattedValue(form.MimeType, form.Text))];

    private void Send()
    {
        // On Unix, sending an event locks the protocol's writer, then Console.Out. The other order would deadlock.
        if (!Monitor.IsEntered(Console.Out))
        {
            output.Send();
            SendUpdates();
        }
    }

    private void Display(DisplayedValue value)
    {
        (string id, bool isUpdate) = (value.DisplayId, value.IsUpdated);
        if (isUpdate && updates.ContainsKey(id))
        {
            updates[id] = MimeText.Bound(Forms(value.FormattedValues));
            return;
        }

        output.Show(Forms(value.FormattedValues), forms =>
        {
            Publish(isUpdate
                ? new DisplayedValueUpdated(null, id, command, Formatted(forms))
                : new DisplayedValueProduced(null, command, Formatted(forms), id));
            updates.TryAdd(id, null);
        });
        Send();
    }

    private void SendUpdates()
    {
        lock (updates)
        {
            foreach ((string id, MimeText[]? forms) in updates)
            {
                if (forms is not null)
                {
                    updates.TryUpdate(id, null, forms);
                    Publish(new DisplayedValueUpdated(null, id, command, Formatted(forms)));
                }
            }
        }
    }

    private void Publish(KernelEvent shown) => cell.Publish(shown, publishOnAmbientContextOnly: true);
}
