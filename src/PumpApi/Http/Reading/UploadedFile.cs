using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;

namespace PumpApi.Http.Reading;

/// <summary>Finds the one file of a multipart/form-data body, as a browser's file picker sends it.</summary>
internal static class UploadedFile
{
    public static bool IsForm(string? contentType) =>
        contentType?.StartsWith("multipart/form-data", StringComparison.OrdinalIgnoreCase) is true;

    /// <returns>The file's own Content-Type.</returns>
    public static async Task<string?> ExtractAsync(string? contentType, ArraySegment<byte> form, BodyBuffer file)
    {
        var boundary = MediaTypeHeaderValue.TryParse(contentType, out var type)
            ? HeaderUtilities.RemoveQuotes(type.Boundary).Value
            : null;
        if (boundary is not { Length: > 0 and <= 256 })
            throw Refusal.At(Faults.Root, "The Content-Type is multipart/form-data, and needs its boundary.");

        using var stream = new MemoryStream(form.Array ?? [], form.Offset, form.Count, writable: false);
        try
        {
            var parts = new MultipartReader(boundary, stream);
            if (await parts.ReadNextSectionAsync() is not { } part)
                throw Refusal.At(Faults.Root, "The form holds no file. Choose one.");
            await file.FillAsync(part.Body, form.Count);
            if (await parts.ReadNextSectionAsync() is not null)
                throw Refusal.At(
                    Faults.Root,
                    "The form has more than one part. Send the file alone, and any options in the query."
                );
            return part.ContentType;
        }
        catch (Exception error) when (error is IOException or InvalidDataException)
        {
            throw Refusal.At(Faults.Root, "The form is cut short, or is not multipart/form-data. Send the file again.");
        }
    }
}
