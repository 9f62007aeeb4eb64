using FluentValidation.Results;

namespace PumpApi.Http.Reading;

/// <summary>
/// The words that validators share. A value that could not be read is NaN, for which no comparison holds, so a
/// rule that names the fault, and not what is right, gives it no second one.
/// </summary>
internal static class Rules
{
    extension<T, TPart>(IRuleBuilder<T, TPart?> rule)
    {
        public IRuleBuilderOptions<T, TPart?> CheckedBy(IValidator<TPart> rules) =>
            rule.SetValidator(new PartValidators.OfOne<T, TPart>(rules));

        /// <summary>For a system or a study, whose fields have no path of its own before them.</summary>
        public IRuleBuilderOptions<T, TPart?> CheckedInPlace(IValidator<TPart> rules) =>
            rule.SetValidator(new PartValidators.InPlace<T, TPart>(rules));
    }

    extension<T, TPart>(IRuleBuilder<T, List<TPart>?> rule)
    {
        public IRuleBuilderOptions<T, List<TPart>?> EachCheckedBy(IValidator<TPart> rules) =>
            rule.SetValidator(new PartValidators.OfEach<T, TPart>(rules));
    }

    extension<T, TValue>(IRuleBuilder<T, TValue> rule)
    {
        public IRuleBuilderOptions<T, TValue> Needed(string why) => rule.NotNull().WithMessage($"Is needed: {why}.");

        /// <summary>A list with one item or more.</summary>
        public IRuleBuilderOptions<T, TValue> NeededWithItems(string why) =>
            rule.NotEmpty().WithMessage($"Is needed: {why}.");

        public IRuleBuilderOptions<T, TValue> Refused(string why) => rule.Null().WithMessage(why);

        public IRuleBuilderOptions<T, TValue> RefusedIf(Func<T, bool> isAtFault) =>
            rule.Must((input, _) => !isAtFault(input));
    }

    extension<T, TValue>(IRuleBuilderOptions<T, TValue> rule)
    {
        /// <summary>
        /// A message whose quantities are put in the caller's units, and in which a caller's text is no template.
        /// </summary>
        public IRuleBuilderOptions<T, TValue> WithFault(Func<T, FormattableString> message) => rule.WithState(message);

        public IRuleBuilderOptions<T, TValue> WithFault(Func<T, ValidationContext<T>, FormattableString> message) =>
            rule.Configure(own =>
                own.Current.CustomStateProvider = (context, _) => message(context.InstanceToValidate, context)
            );
    }

    /// <summary>A value that validation has shown to be there. Never a 0 in its place.</summary>
    public static T Given<T>(T? value)
        where T : struct => value ?? throw NotGiven(typeof(T));

    public static T Given<T>(T? value)
        where T : class => value ?? throw NotGiven(typeof(T));

    public static ValidationContext<TPart> ContextForPart<TPart>(TPart part, IValidationContext owner) =>
        new(part, null, owner.Selector);

    /// <summary>The request, its system or its study, for a rule that depends on a field far from its own.</summary>
    public static TPart Request<TPart>(this IValidationContext context) =>
        ((ValidationRun)context.Selector).Find<TPart>();

    /// <summary>The path as a request spells it: FluentValidation's is in PascalCase.</summary>
    public static string PathOf(string propertyPath) =>
        propertyPath.Length == 0 ? Faults.Root : string.Join('.', propertyPath.Split('.').Select(JsonName.Of));

    public static string MessageOf(ValidationFailure failure, ResultUnits units) =>
        failure.CustomState is FormattableString message ? units.Describe(message) : failure.ErrorMessage;

    private static InvalidOperationException NotGiven(Type type) =>
        new($"A needed {type.Name} passed validation without a value.");
}
