using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;

namespace PumpApi.Documents.Sheets;

/// <summary>A printable document: a title block, and then one chapter or several.</summary>
internal sealed class Paper(string title, string? tag, DocumentInput? document, IReadOnlyList<Chapter> chapters)
{
    public static string Version { get; } = $"PumpApi {typeof(Paper).Assembly.GetName().Version?.ToString(3)}";

    public string Title => title;

    public string Tag { get; } = Labels.Harmless(tag);

    public DocumentInput Document { get; } = document ?? new DocumentInput();

    /// <summary>Of several chapters, each opens with its title, and all but the first start a page.</summary>
    public IEnumerable<Block> Blocks =>
        chapters is [var only]
            ? only.Blocks
            : chapters.SelectMany(
                (chapter, index) =>
                    chapter.Blocks.Prepend(
                        new Heading($"{chapter.Title} {chapter.Tag}".TrimEnd(), StartsAPage: index > 0)
                    )
            );

    /// <summary>The sheet of one study.</summary>
    public static Paper Of(Chapter chapter, DocumentInput? document) =>
        new(chapter.Title, chapter.Tag, document, [chapter]);

    public async Task<string> ToHtmlAsync(IServiceProvider services)
    {
        await using var renderer = new HtmlRenderer(services, services.GetRequiredService<ILoggerFactory>());
        var data = ParameterView.FromDictionary(new Dictionary<string, object?> { [nameof(PaperPage.Content)] = this });
        return await renderer.Dispatcher.InvokeAsync(async () =>
            (await renderer.RenderComponentAsync<PaperPage>(data)).ToHtmlString()
        );
    }
}
