using System.CommandLine;
using System.Text;

namespace Simulation.Course;

/// <summary>The copy of this program that a hand-out carries, to register the kernel with Jupyter. It has the dlls of that command alone.</summary>
internal static class HandoutTool
{
    private const string Switch = "Simulation.Course.InHandout";
    private const string Stem = "lib/jupyter/enregistrer";

    public static bool IsRunning => AppContext.TryGetSwitch(Switch, out bool isSet) && isSet;

    public static Dictionary<string, byte[]> Files()
    {
        string parser = typeof(Command).Assembly.Location;
        return new()
        {
            [$"{Stem}.dll"] = File.ReadAllBytes(typeof(HandoutTool).Assembly.Location),
            [$"{Stem}.runtimeconfig.json"] = Encoding.UTF8.GetBytes($$"""
                {
                  "runtimeOptions": {
                    "framework": { "name": "Microsoft.NETCore.App", "version": "{{Environment.Version.Major}}.0.0" },
                    "configProperties": { "{{Switch}}": true }
                  }
                }

                """),
            [$"lib/jupyter/{Path.GetFileName(parser)}"] = File.ReadAllBytes(parser),
        };
    }
}
