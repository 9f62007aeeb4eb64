using Microsoft.Msagl.Core;

namespace PumpApi.Documents.Networks;

internal static class Layouts
{
    /// <summary>Runs a layout of MSAGL's, which has its own kind of token, until the caller hangs up.</summary>
    public static void RunUntil(this AlgorithmBase layout, CancellationToken aborted)
    {
        var token = new CancelToken();
        using (aborted.Register(() => token.Canceled = true))
            layout.Run(token);
        aborted.ThrowIfCancellationRequested();
    }
}
