using System.Collections.Concurrent;
using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace Simulation.Course.Tests;

/// <summary>The poorest host, on loopback: files under a sub-path, with no compression and no header but their type.</summary>
internal sealed class StaticHost : IAsyncDisposable
{
    private const string Prefix = "/~une prof/l3/";

    private readonly WebApplication server;

    private StaticHost(string folder)
    {
        Folder = folder;
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        server = builder.Build();
        server.Run(AnswerAsync);
    }

    public string Folder { get; set; }

    /// <summary>Sees each path first. Returns the path to serve, or null once it has answered itself.</summary>
    public Func<string, HttpResponse, Task<string?>> Quirk { get; set; } = (path, _) => Task.FromResult<string?>(path);

    /// <summary>Each file sent, with its size.</summary>
    public ConcurrentQueue<(string Path, long Size)> Sent { get; } = new();

    /// <summary>The files of the engine that have been sent so far.</summary>
    public string[] EngineFiles => [.. Sent.Select(file => file.Path).Where(path => path.StartsWith("engine/", StringComparison.Ordinal)).Distinct()];

    /// <summary>Each address that was asked for in vain.</summary>
    public ConcurrentQueue<string> Missed { get; } = new();

    /// <summary>The address of the folder, which ends in a slash.</summary>
    public string Address { get; private set; } = "";

    public static async Task<StaticHost> StartAsync(string folder)
    {
        var host = new StaticHost(folder);
        await host.server.StartAsync();
        host.Address = new Uri(host.server.Urls.Single() + Prefix).AbsoluteUri;
        return host;
    }

    public Task StopAsync() => server.StopAsync(new CancellationToken(canceled: true));

    public ValueTask DisposeAsync() => server.DisposeAsync();

    private async Task AnswerAsync(HttpContext context)
    {
        string path = context.Request.Path.Value ?? "";
        bool isInSite = path.StartsWith(Prefix, StringComparison.Ordinal);
        if (await Quirk(isInSite ? path[Prefix.Length..] : path, context.Response) is not { } served)
        {
            return;
        }

        string file = isInSite ? Path.Combine(Folder, served) : "";
        file = Directory.Exists(file) ? Path.Combine(file, "index.html") : file;
        if (!File.Exists(file) || !CourseFolder.IsInside(file, Folder))
        {
            Missed.Enqueue(path);
            context.Response.StatusCode = StatusCodes.Status404NotFound;
            return;
        }

        byte[] content = await File.ReadAllBytesAsync(file);
        Sent.Enqueue((served, content.Length));
        context.Response.ContentType = Path.GetExtension(file) switch
        {
            ".html" => "text/html",
            ".js" or ".mjs" => "text/javascript",
            ".wasm" => "application/wasm",
            ".css" => "text/css",
            _ => "application/octet-stream",
        };
        await context.Response.Body.WriteAsync(content);
    }
}
