using FluentValidation.Validators;

namespace PumpApi.Http.Reading;

/// <summary>
/// Runs the validator of a part of a request as one of its own, and puts the part's path before each failure.
/// SetValidator builds the whole path for every rule instead, which is a fifth of the time of a batch or a network.
/// </summary>
internal sealed class PartValidator<T, TPart>(IValidator<TPart> rules) : PropertyValidator<T, TPart?>
{
    public override string Name => "PartValidator";

    public override bool IsValid(ValidationContext<T> context, TPart? value)
    {
        if (value is null)
            return true;

        foreach (var failure in rules.Validate(Rules.ContextForPart(value, context)).Errors)
        {
            var isOfThePartItself = string.IsNullOrEmpty(failure.PropertyName);
            failure.PropertyName = isOfThePartItself
                ? context.PropertyPath
                : $"{context.PropertyPath}.{failure.PropertyName}";
            context.AddFailure(failure);
        }

        // The part itself is at fault only through those.
        return true;
    }
}
