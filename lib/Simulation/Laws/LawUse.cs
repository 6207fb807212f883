using System.Runtime.CompilerServices;

namespace Simulation;

/// <summary>Lets the check of an exercise see whether an answer leaves its work to a law. It changes no result.</summary>
internal static class LawUse
{
    /// <summary>Hears the law, the name of its member and the number at stake. Null unless a check is listening.</summary>
    public static Action<Law, string, double>? Listener { get; set; }

    public static void Report(Law law, double x, [CallerMemberName] string member = "") =>
        Listener?.Invoke(law, member, x);
}
