using System.Globalization;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;

namespace PumpApi.Documents.Sheets;

/// <summary>
/// A calculation sheet, or a part of one. Razor escapes all text; its components must be public, so they take their
/// data as objects.
/// </summary>
public abstract class Sheet : ComponentBase
{
    [Parameter]
    public object? Input { get; set; }

    [Parameter]
    public object? Output { get; set; }

    internal SystemRequest Request => (SystemRequest)Given(Input);

    internal static async Task<string> RenderAsync(Type sheet, UnitsResponse response, IServiceProvider services)
    {
        await using var renderer = new HtmlRenderer(services, services.GetRequiredService<ILoggerFactory>());
        var data = ParameterView.FromDictionary(
            new Dictionary<string, object?> { [nameof(Input)] = response.Request, [nameof(Output)] = response }
        );
        return await renderer.Dispatcher.InvokeAsync(async () =>
            (await renderer.RenderComponentAsync(sheet, data)).ToHtmlString()
        );
    }

    internal T As<T>() => (T)Given(Output);

    /// <summary>
    /// A value as an engineer would write it, with its unit. Null stays null, and its row is left out.
    /// </summary>
    internal string? Show(object? value) =>
        value switch
        {
            null => null,
            IQuantity quantity => Request
                .AnswerUnits[quantity.Kind]
                .Describe(Math.Abs(quantity.Si) < 1e-12 ? 0 : quantity.Si),
            double number => Figures.Round(number),
            bool flag => flag ? "yes" : "no",
            Enum keyword => JsonName.Of(keyword),
            _ => Labels.Harmless(string.Create(CultureInfo.InvariantCulture, $"{value}")),
        };

    internal SheetRow Row(string label, object? value, string? working = null) => new(label, Show(value), working);
}

public sealed record SheetRow(string Label, string? Value, string? Working);
