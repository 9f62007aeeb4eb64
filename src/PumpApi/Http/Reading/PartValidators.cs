using FluentValidation.Validators;

namespace PumpApi.Http.Reading;

/// <summary>
/// Runs the validator of a part of a request as one of its own, and puts the part's path before each failure.
/// SetValidator and RuleForEach build the whole path for every rule instead, which is a fourth of the time of a batch.
/// </summary>
internal static class PartValidators
{
    /// <summary>The index is that of an item in a list.</summary>
    private static void AddFailures<T, TPart>(
        IValidator<TPart> rules,
        TPart part,
        int? index,
        ValidationContext<T> owner
    )
    {
        foreach (var failure in rules.Validate(Rules.ContextForPart(part, owner)).Errors)
        {
            var path = index is null ? owner.PropertyPath : $"{owner.PropertyPath}[{index}]";
            var isOfThePartItself = string.IsNullOrEmpty(failure.PropertyName);
            failure.PropertyName = isOfThePartItself ? path : $"{path}.{failure.PropertyName}";
            owner.AddFailure(failure);
        }
    }

    /// <summary>It always passes: the part is at fault only through the failures that it adds.</summary>
    public sealed class OfOne<T, TPart>(IValidator<TPart> rules) : PropertyValidator<T, TPart?>
    {
        public override string Name => "PartValidator";

        public override bool IsValid(ValidationContext<T> context, TPart? value)
        {
            if (value is not null)
                AddFailures(rules, value, index: null, context);
            return true;
        }
    }

    /// <summary>For a part whose fields stand beside its owner's, so that its failures keep their paths.</summary>
    public sealed class InPlace<T, TPart>(IValidator<TPart> rules) : PropertyValidator<T, TPart?>
    {
        public override string Name => "InPlaceValidator";

        public override bool IsValid(ValidationContext<T> context, TPart? value)
        {
            if (value is null)
                return true;

            ((ValidationRun)context.Selector).Enter(value);
            rules.Validate(Rules.ContextForPart(value, context)).Errors.ForEach(context.AddFailure);
            return true;
        }
    }

    /// <summary>Checks each item of a list.</summary>
    public sealed class OfEach<T, TPart>(IValidator<TPart> rules) : PropertyValidator<T, List<TPart>?>
    {
        public override string Name => "PartsValidator";

        public override bool IsValid(ValidationContext<T> context, List<TPart>? value)
        {
            for (var index = 0; index < value?.Count; index++)
                AddFailures(rules, value[index], index, context);
            return true;
        }
    }
}
