using System.Text;

namespace Simulation.Notebooks.Runtime;

/// <summary>
/// What one cell prints and shows, in order and within bounds. Its start leaves in batches. Past the bounds, only
/// its end is kept, which leaves at <see cref="Close"/>. Any thread may call any method.
/// </summary>
internal sealed class BoundedOutput(Action<string> print)
{
    private const int MaxLines = 2000;
    private const int MaxLength = 100_000;

    // Views are weighed: a chart takes long to draw, and a long view to send.
    private const int MaxWeight = 300;
    private const int EndWeight = 50;
    private const int ChartWeight = 15;
    private const int CharactersPerWeight = 30_000;

    private readonly Lock gate = new();
    private readonly Lock sending = new();
    private readonly List<Action> ready = [];
    private readonly StringBuilder batch = new();
    private readonly Queue<(Stretch Before, Action Send, int Weight)> lastViews = [];
    private Stretch? lastText;
    private int lines;
    private int length;
    private int weight;
    private int endWeight;
    private bool isInLine;
    private bool isClosed;

    /// <summary>The start and the end of a text that is shown in one piece.</summary>
    public static string Cut(string text)
    {
        int start = Room(text, MaxLines, MaxLength);
        Stretch end = new();
        end.Append(text.AsSpan(start));
        string rest = end.Finish();
        return text.AsSpan(start).SequenceEqual(rest) ? text : $"{text[..start].TrimEnd('\n')}\n{rest}";
    }

    public void Print(string text)
    {
        lock (gate)
        {
            int room = lastText is null ? Room(text, MaxLines - lines, MaxLength - length) : 0;
            if (room > 0)
            {
                batch.Append(text, 0, room);
                (lines, length) = (lines + text.AsSpan(0, room).Count('\n'), length + room);
                isInLine = text[room - 1] != '\n';
            }

            if (room < text.Length)
            {
                (lastText ??= Overflow()).Append(text.AsSpan(room));
            }
        }
    }

    public void Show(IEnumerable<MimeText> view, Action<MimeText[]> send)
    {
        MimeText[] forms = MimeText.Bound(view);
        int own = forms.Select(form => Math.Max(form.IsChart ? ChartWeight : 1, form.Text.Length / CharactersPerWeight))
            .DefaultIfEmpty(1).Max();
        lock (gate)
        {
            if (lastText is null && weight < MaxWeight)
            {
                EndBatch();
                ready.Add(() => send(forms));
                (weight, isInLine) = (weight + own, false);
                return;
            }

            lastViews.Enqueue((lastText ?? Overflow(), () => send(forms), own));
            (lastText, endWeight) = (new(), endWeight + own);
            while (lastViews.Count > 1 && endWeight > Math.Max(EndWeight, MaxWeight - weight))
            {
                (Stretch before, _, int dropped) = lastViews.Dequeue();
                lastViews.Peek().Before.Absorb(before);
                endWeight -= dropped;
            }
        }
    }

    /// <summary>Hands the host what is ready. A thread that prints meanwhile does not wait for the host.</summary>
    public void Send() => Send(isLast: false);

    /// <summary>Sends the rest. Whatever comes later is dropped.</summary>
    public void Close() => Send(isLast: true);

    /// <summary>How much of the start of a text fits, with no character cut in two.</summary>
    private static int Room(string text, int lines, int length)
    {
        ReadOnlySpan<char> start = text.AsSpan(0, Math.Min(text.Length, length));
        int end = 0;
        for (; lines > 0 && end < start.Length; lines--)
        {
            end = start[end..].IndexOf('\n') is >= 0 and var next ? end + next + 1 : start.Length;
        }

        return end > 0 && end < text.Length && char.IsLowSurrogate(text[end]) ? end - 1 : end;
    }

    private void Send(bool isLast)
    {
        lock (sending)
        {
            Action[] due;
            lock (gate)
            {
                EndBatch();
                due = isClosed ? [] : [.. ready, .. isLast ? End() : []];
                ready.Clear();
                isClosed |= isLast;
            }

            Array.ForEach(due, send => send());
        }
    }

    private IEnumerable<Action> End() =>
        [.. lastViews.SelectMany(view => Printing(view.Before).Append(view.Send)), .. Printing(lastText)];

    private Action[] Printing(Stretch? stretch) =>
        stretch?.Finish() is { Length: > 0 } text ? [() => print(text)] : [];

    private Stretch Overflow()
    {
        batch.Append(isInLine ? "\n" : "");
        batch.Append("[Sortie très longue : sa fin s'affiche quand la cellule s'arrête.]\n");
        return new();
    }

    private void EndBatch()
    {
        if (batch.Length > 0)
        {
            string text = batch.ToString();
            ready.Add(() => print(text));
            batch.Clear();
        }
    }
}
