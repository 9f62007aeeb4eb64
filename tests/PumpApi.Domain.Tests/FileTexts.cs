using PumpApi.Domain.Networks.Epanet;

namespace PumpApi.Domain.Tests;

/// <summary>EPANET files that tests write out as text.</summary>
internal static class FileTexts
{
    /// <summary>A reservoir at 50 m feeds 5 L/s through a pipe too wide to lose any head.</summary>
    public const string Lossless =
        "[OPTIONS]\nUnits LPS\n[RESERVOIRS]\nR 50\n[JUNCTIONS]\nJ 0 5\n[PIPES]\nP R J 1 5000 120\n";

    public static EpanetFile Read(string text)
    {
        Assert.True(EpanetFile.TryRead(text.AsMemory(), out var file, out var faults), string.Join('\n', faults));
        return file;
    }

    public static IReadOnlyList<FileFault> FaultsOf(string text)
    {
        Assert.False(EpanetFile.TryRead(text.AsMemory(), out _, out var faults));
        return faults;
    }
}
