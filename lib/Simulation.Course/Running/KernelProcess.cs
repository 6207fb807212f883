using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Simulation.Course;

/// <summary>A real kernel under fr-FR, spoken to as VS Code does: one JSON envelope a line, over its standard streams.</summary>
internal sealed class KernelProcess : IAsyncDisposable
{
    /// <summary>Long enough for the set-up line to download packages and build the library.</summary>
    public static readonly TimeSpan SetUpPatience = TimeSpan.FromMinutes(20);

    private readonly Process process;
    private readonly Task<string> lastWords;
    private int commands;

    private KernelProcess(Process process)
    {
        this.process = process;
        Clock = new ProcessorClock(process);
        lastWords = ReadErrorsAsync();
    }

    /// <summary>How many kernels to run side by side.</summary>
    public static int AtOnce => Math.Min(Environment.ProcessorCount, 4);

    public int Id => process.Id;

    /// <summary>What the patience for a cell is counted in.</summary>
    public ProcessorClock Clock { get; }

    public static Task<KernelProcess> StartAsync(
        KernelTool tool, string folder, CancellationToken stop, IReadOnlyDictionary<string, string>? environment = null)
    {
        ProcessStartInfo start = Tool.Describe(KernelTool.Dotnet, folder, tool.Dll, "stdio", "--working-dir", folder);
        return StartAsync(StartupHook.Tie(start), environment, stop);
    }

    public static async Task<KernelProcess> StartAsync(ProcessStartInfo start, IReadOnlyDictionary<string, string>? environment, CancellationToken stop)
    {
        start.Environment[KernelTool.NoTelemetry] = "1";
        start.Environment["DOTNET_CLI_CULTURE"] = start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "fr-FR";

        // A kernel is ended by force, and would leave its debugger's pipes in the temporary folder.
        start.Environment["DOTNET_EnableDiagnostics"] = "0";
        foreach ((string name, string value) in environment ?? new Dictionary<string, string>())
        {
            start.Environment[name] = value;
        }

        var kernel = new KernelProcess(Process.Start(start)!);
        bool ready = false;
        try
        {
            CellResult greeting = await kernel.ListenAsync(token: null, TimeSpan.FromMinutes(2), stop);
            ready = greeting.Error is null;
            return ready ? kernel : throw new CourseException($"Le noyau ne démarre pas.\n{Wording.Indent(greeting.Error!)}");
        }
        finally
        {
            if (!ready)
            {
                await kernel.DisposeAsync();
            }
        }
    }

    public Task<CellResult> RunAsync(Cell cell, TimeSpan patience, CancellationToken stop) =>
        RunAsync(cell.Source, cell.IsSetUp ? SetUpPatience : patience, stop, cell.Language);

    public Task<CellResult> RunAsync(string code, TimeSpan patience, CancellationToken stop, string language = "csharp") =>
        ListenAsync(Send("SubmitCode", new JsonObject { ["code"] = code, ["targetKernelName"] = language }), patience, stop);

    /// <summary>The editor's Stop button.</summary>
    public void PressStop() => Send("Cancel", []);

    public async ValueTask DisposeAsync()
    {
        process.Kill(entireProcessTree: true);
        await process.WaitForExitAsync();
        process.Dispose();
    }

    private static JsonObject? Envelope(string line)
    {
        try
        {
            return JsonNode.Parse(line) as JsonObject;
        }
        catch (JsonException)
        {
            // A cell, or a program that it started, wrote straight to the kernel's standard output.
            return null;
        }
    }

    private string Send(string type, JsonObject command)
    {
        string token = $"command{Interlocked.Increment(ref commands)}";
        try
        {
            process.StandardInput.WriteLine(new JsonObject { ["token"] = token, ["commandType"] = type, ["command"] = command }.ToJsonString());
        }
        catch (IOException)
        {
            // The kernel is gone, as the reader is about to find.
        }

        return token;
    }

    /// <summary>Reads until the command with this token ends or, with no token, until the kernel is ready.</summary>
    private async Task<CellResult> ListenAsync(string? token, TimeSpan patience, CancellationToken stop)
    {
        var clock = Stopwatch.StartNew();
        var outputs = new OutputCollector();
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(stop);
        Task watching = Clock.WatchAsync(patience, deadline);
        try
        {
            while (await process.StandardOutput.ReadLineAsync(deadline.Token).AsTask().WaitAsync(deadline.Token) is { } line)
            {
                if (Envelope(line) is not { } envelope || (string?)envelope["eventType"] is not { } type || envelope["event"] is not { } details)
                {
                    continue;
                }

                string? sender = (string?)envelope["command"]?["token"];
                if (token is null ? type == "KernelReady" : sender == token && type is "CommandSucceeded" or "CommandFailed")
                {
                    return outputs.Finish(type == "CommandFailed" ? (string?)details["message"] ?? "Échec." : null, clock.Elapsed);
                }

                outputs.Add(type, details);
            }

            return Fatal($"Le noyau s'est arrêté. {await lastWords.WaitAsync(deadline.Token)}".TrimEnd());
        }
        catch (OperationCanceledException) when (!stop.IsCancellationRequested)
        {
            return Fatal($"Calcul sans fin : toujours en cours après {Wording.Seconds(patience)}.");
        }
        finally
        {
            await deadline.CancelAsync();
            await watching;
        }

        CellResult Fatal(string error) => outputs.Finish(error, clock.Elapsed) with { IsFatal = true };
    }

    /// <summary>Drains the stream, and keeps its start: a stack overflow is followed by thousands of frames.</summary>
    private async Task<string> ReadErrorsAsync()
    {
        var kept = new List<string>();
        while (await process.StandardError.ReadLineAsync() is { } line)
        {
            if (kept.Count < 5 && line.Length > 0)
            {
                kept.Add(line);
            }
        }

        return string.Join('\n', kept);
    }
}
