namespace PumpApi.Hosting;

internal static class Settings
{
    public static void AddServiceSettings(this WebApplicationBuilder builder) =>
        builder
            .Services.AddOptions<ServiceSettings>()
            .BindConfiguration("PumpApi", binder => binder.ErrorOnUnknownConfiguration = true)
            .ValidateDataAnnotations()
            .Validate(
                settings => settings.AllowedOrigins.All(IsOrigin),
                "Each of AllowedOrigins must be like https://design.example, with no path."
            )
            .ValidateOnStart();

    private static bool IsOrigin(string text)
    {
        if (!Uri.TryCreate(text, UriKind.Absolute, out var uri) || uri.Scheme is not ("http" or "https"))
            return false;
        return text.Equals(uri.GetLeftPart(UriPartial.Authority), StringComparison.OrdinalIgnoreCase);
    }
}
