using FluentValidation.Results;

namespace PumpApi.Http.Reading;

/// <summary>
/// The words that validators share. A validator has a few rules of many checks each, because FluentValidation costs time for every rule.
/// A value that could not be read is NaN, for which no comparison holds, so it causes no second fault.
/// </summary>
internal static class Rules
{
    public const string RequestKey = "request";

    public static void Check<T>(this AbstractValidator<T> validator, Action<T, ValidationContext<T>> checks) =>
        validator.RuleFor(value => value).Custom(checks);

    public static void Fail<T>(this ValidationContext<T> context, string field, FormattableString message) =>
        context.AddFailure(
            field,
            Figures.Describe(message, ((UnitsRequest)context.RootContextData[RequestKey]).UnitSystem)
        );

    public static void Need<T>(this ValidationContext<T> context, bool isGiven, string field, string what)
    {
        if (!isGiven)
            context.AddFailure(field, $"Is needed: {what}.");
    }

    public static void Exclude<T>(this ValidationContext<T> context, bool areBothGiven, string field, string other)
    {
        if (areBothGiven)
            context.AddFailure(field, $"Give {field} or {other}, not both.");
    }

    /// <summary>The path as a request spells it: FluentValidation's is in PascalCase.</summary>
    public static string PathOf(ValidationFailure failure) =>
        string.Join('.', failure.PropertyName.Split('.').Select(JsonName.Of));
}
