namespace PumpApi.Mutations;

internal static class Folders
{
    /// <summary>All but what was built in it.</summary>
    public static void Copy(string from, string to)
    {
        Directory.CreateDirectory(to);
        foreach (var file in Directory.GetFiles(from))
            File.Copy(file, Path.Combine(to, Path.GetFileName(file)));
        foreach (
            var folder in Directory
                .GetDirectories(from)
                .Where(folder => Path.GetFileName(folder) is not ("bin" or "obj"))
        )
            Copy(folder, Path.Combine(to, Path.GetFileName(folder)));
    }
}
