using System.Text.Json.Nodes;

namespace Simulation.Course.Tests;

public class JupyterTests
{
    [Fact]
    public async Task The_kernel_stays_on_loopback_and_replaces_another_only_by_force()
    {
        using var data = new Scratch();
        await Checkout.ToolAsync();
        string file = data.Write("kernels/.net-csharp/kernel.json", "un autre");
        Assert.Contains("--force", (await Outcome.OfAsync("jupyter", "--data-dir", data.Root)).Failed(), StringComparison.Ordinal);
        Assert.Equal("un autre", await File.ReadAllTextAsync(file));

        (await Outcome.OfAsync("jupyter", "--data-dir", data.Root, "--force")).Succeeded();
        (await Outcome.OfAsync("jupyter", "--data-dir", data.Root)).Succeeded();

        JsonNode spec = JsonNode.Parse(await File.ReadAllTextAsync(file))!;
        Assert.Contains("--http-local-only", spec["argv"]!.AsArray().GetValues<string>());
        Assert.Equal("1", (string?)spec["env"]!["DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT"]);
        Assert.Equal("un autre", await File.ReadAllTextAsync(Directory.GetFiles(data["kernels/.net-csharp"], "*.ancien").Single()));
    }

    [JupyterFact]
    public async Task An_interrupt_ends_the_cell_and_keeps_the_kernel_and_no_figure_is_sent_as_a_string()
    {
        const string Script = """
            import jupyter_client, os, signal, time
            # A shell's background job ignores this signal, and would pass that on to the kernel.
            signal.signal(signal.SIGINT, signal.default_int_handler)
            kernel, client = jupyter_client.manager.start_new_kernel(kernel_name='.net-csharp', startup_timeout=300)
            def run(code, interrupt=False):
                shown = []
                def see(message):
                    shown.append(message['content'])
                    if interrupt and message['msg_type'] == 'display_data':
                        kernel.interrupt_kernel()
                return client.execute_interactive(code, output_hook=see, timeout=300)['content'], shown
            try:
                run('#!import ../lib/setup.dib')
                run('int garde = 41;')
                for loop in ['while (true) { }', 'var alea = new Rng(1); while (true) alea.Uniform();']:
                    print(run('display("parti"); ' + loop, interrupt=True)[0]['evalue'])
                # Nothing acknowledges a signal, so one sent between two cells could land on the second.
                # A cell makes a file once the thread that calls the signal's handlers has ended.
                run('''using System.Runtime.InteropServices;
                    var witness = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => {
                        var handling = System.Threading.Thread.CurrentThread;
                        Task.Run(() => { handling.Join(); System.IO.File.WriteAllText("handled", ""); });
                    });''')
                kernel.interrupt_kernel()
                deadline = time.monotonic() + 60
                while not os.path.exists('handled'):
                    assert time.monotonic() < deadline, 'the signal was not handled'
                    time.sleep(0.02)
                print([content['data']['text/plain'] for content in run('(garde + 1).ToString()')[1] if 'data' in content])
                print([list(content['data']) for content in run('Plot.Density(Law.Normal(0, 1))')[1] if 'data' in content])
            finally:
                kernel.shutdown_kernel(now=True)
            """;
        using Scratch course = await Scratch.CourseAsync();
        (await course.CommandAsync("jupyter", "--data-dir", course["jupyter"])).Succeeded();
        string printed = await Checkout.RunAsync(
            Needs.Python, course["notebooks"], ["-c", Script], new Dictionary<string, string> { ["JUPYTER_DATA_DIR"] = course["jupyter"] });
        Assert.Matches(@"(?:Calcul interrompu.*\n){2}\['42'\]\n\[\['text/html'\]\]", printed);
    }

    [JupyterFact]
    public async Task Nbformat_validates_every_chapter_and_nbclient_runs_the_first()
    {
        const string Script = """
            import sys, nbclient, nbformat
            chapters = [nbformat.read(path, as_version=nbformat.NO_CONVERT) for path in sys.argv[1:]]
            for chapter in chapters:
                nbformat.validate(chapter)
            ran = nbclient.NotebookClient(chapters[0], timeout=300, startup_timeout=300).execute()
            shown = [output.get('data', {}).get('text/html', '') for cell in ran.cells for output in cell.get('outputs', [])]
            print('charts', sum('simulation-chart' in html for html in shown), 'checks', sum('data-verdict="todo"' in html for html in shown))
            """;
        using var data = new Scratch();
        await Checkout.LibraryAsync();
        (await Outcome.OfAsync("jupyter", "--data-dir", data.Root)).Succeeded();

        string printed = await Checkout.RunAsync(
            Needs.Python, Checkout.Course.Notebooks, ["-c", Script, .. Checkout.Course.ChapterFiles],
            new Dictionary<string, string> { ["JUPYTER_DATA_DIR"] = data.Root });

        Assert.Matches(@"charts [1-9]\d* checks [1-9]", printed);
    }
}
