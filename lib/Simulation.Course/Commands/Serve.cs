using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.FileProviders;

namespace Simulation.Course;

/// <summary>Serves a site to this machine alone.</summary>
internal static class Serve
{
    /// <summary>Always the same, since a browser keeps a student's edits for one address.</summary>
    public const int UsualPort = 8642;

    public static async Task RunAsync(CourseFolder course, string? folder, int port, TextWriter log, CancellationToken stop)
    {
        string site = Path.GetFullPath(folder ?? Path.Combine(course.Artifacts, "site"));
        if (!File.Exists(Path.Combine(site, "index.html")))
        {
            throw new CourseException($"Il n'y a pas de site dans {site} : écrivez-le d'abord, en lançant ce programme sans « serve ».");
        }

        if (port is < 0 or > IPEndPoint.MaxPort)
        {
            throw new CourseException($"--port vaut {port} : il faut un nombre entre 1 et 65 535, ou 0 pour un port libre quelconque.");
        }

        using var files = new PhysicalFileProvider(site);
        await using WebApplication server = Describe(files, port);
        try
        {
            await server.StartAsync(stop);
        }
        catch (Exception e) when (e is IOException or System.Net.Sockets.SocketException)
        {
            throw new CourseException($"Le port {port} est déjà pris, ou interdit : arrêtez l'autre serveur, ou choisissez-en un autre avec --port.");
        }

        log.WriteLine($"Ouvrez {server.Urls.Single()}/ dans un navigateur de cette machine. Ctrl+C arrête le serveur.");
        await Task.Delay(Timeout.Infinite, stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private static WebApplication Describe(IFileProvider files, int port)
    {
        // The empty builder reads no setting, so no environment variable can open another address.
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, port));
        WebApplication server = builder.Build();

        // A page from elsewhere could otherwise point a name of its own at this address, and read the corrected edition.
        server.Use((context, next) =>
        {
            context.Response.Headers.CacheControl = "no-cache";
            bool isLocal = context.Request.Host.Host is "127.0.0.1" or "localhost";
            context.Response.StatusCode = isLocal ? StatusCodes.Status200OK : StatusCodes.Status421MisdirectedRequest;
            return isLocal ? next(context) : Task.CompletedTask;
        });
        server.UseFileServer(new FileServerOptions { FileProvider = files, StaticFileOptions = { ServeUnknownFileTypes = true } });
        return server;
    }
}
