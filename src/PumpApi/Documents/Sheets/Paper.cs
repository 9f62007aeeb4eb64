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

    /// <summary>The first chapter stands under the title block, and ends with the list of the others.</summary>
    public IEnumerable<Block> Blocks
    {
        get
        {
            var headings = chapters
                .Skip(1)
                .Select((chapter, index) => new ChapterHeading(index + 1, $"{chapter.Title} {chapter.Tag}".TrimEnd()))
                .ToList();
            var further = chapters
                .Skip(1)
                .Zip(headings, (chapter, heading) => chapter.Blocks.Prepend(heading))
                .SelectMany(blocks => blocks);
            return headings.Count == 0
                ? chapters[0].Blocks
                : [.. chapters[0].Blocks, new Contents(headings), .. further];
        }
    }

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
