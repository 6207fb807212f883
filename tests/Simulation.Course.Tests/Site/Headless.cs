using PuppeteerSharp;

namespace Simulation.Course.Tests;

/// <summary>Starts a Chromium that can reach no other machine.</summary>
internal static class Headless
{
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    public static string? Program { get; } = Printer.Find()?.Program;

    public static Task<IBrowser> LaunchAsync() => Puppeteer.LaunchAsync(new LaunchOptions
    {
        ExecutablePath = Program ?? throw new InvalidOperationException("No Chromium was found on the PATH or in CHROME_PATH."),
        Timeout = (int)Patience.TotalMilliseconds,
        ProtocolTimeout = (int)Patience.TotalMilliseconds,
        Args =
        [
            "--host-resolver-rules=\"MAP * ~NOTFOUND, EXCLUDE 127.0.0.1\"", "--no-proxy-server", "--disable-component-update", "--disable-quic",
            "--use-angle=swiftshader", "--enable-unsafe-swiftshader", .. Environment.IsPrivilegedProcess ? new[] { "--no-sandbox" } : [],
        ],
    });
}
