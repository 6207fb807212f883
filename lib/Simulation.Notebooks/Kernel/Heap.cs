namespace Simulation.Notebooks.Kernel;

/// <summary>Makes a lack of memory an exception that can be explained, and not the end of the kernel.</summary>
internal static class Heap
{
    private const string HardLimit = "GCHeapHardLimit";
    private const int ReserveSize = 32 << 20;

    // Given up when memory runs out, to leave room for saying so. Never written to, it costs the machine nothing.
    private static byte[]? reserve;

    /// <summary>With no limit, an endless list makes the machine swap until the system kills the kernel.</summary>
    public static void Limit()
    {
        if (Environment.Is64BitProcess && GC.GetConfigurationVariables().GetValueOrDefault(HardLimit) is 0L)
        {
            AppContext.SetData(HardLimit, (ulong)GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 4 * 3);
            GC.RefreshMemoryLimit();
        }

        AppDomain.CurrentDomain.FirstChanceException += (_, first) =>
            reserve = first.Exception is OutOfMemoryException ? null : reserve;
    }

    /// <summary>Before each cell. While memory is short, the cell needs it more.</summary>
    public static void Reserve()
    {
        if (reserve is null && GC.GetTotalMemory(false) < GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 2)
        {
            reserve = GC.AllocateUninitializedArray<byte>(ReserveSize);
        }
    }
}
