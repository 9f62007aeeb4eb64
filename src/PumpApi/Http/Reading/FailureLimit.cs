using FluentValidation.Internal;
using FluentValidation.Results;

namespace PumpApi.Http.Reading;

/// <summary>
/// Runs no more rules once there are more failures than an answer lists. A large, wholly wrong body would else make
/// millions.
/// </summary>
internal sealed class FailureLimit : IValidatorSelector
{
    private List<ValidationFailure> failures = [];

    public static ValidationContext<T> ContextFor<T>(T request)
    {
        var limit = new FailureLimit();
        var context = Rules.ContextFor(request, limit);
        // A result shares its context's list of failures, which the context does not show.
        limit.failures = new InlineValidator<T>().Validate(context).Errors;
        return context;
    }

    public bool CanExecute(IValidationRule rule, string propertyPath, IValidationContext context) =>
        failures.Count <= 4 * Faults.MostPaths;
}
