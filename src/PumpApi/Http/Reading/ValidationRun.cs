using FluentValidation.Internal;
using FluentValidation.Results;

namespace PumpApi.Http.Reading;

/// <summary>
/// One validation of a request, which all its parts' validators share. It runs no more rules once there are more
/// failures than an answer lists, because a large, wholly wrong body would make millions.
/// </summary>
internal sealed class ValidationRun(object request) : IValidatorSelector
{
    private List<ValidationFailure> failures = [];

    public object Request => request;

    public static ValidationContext<T> ContextFor<T>(T request)
        where T : class
    {
        var run = new ValidationRun(request);
        var context = new ValidationContext<T>(request, null, run);

        // A result shares its context's list of failures, which the context does not show.
        run.failures = new InlineValidator<T>().Validate(context).Errors;
        return context;
    }

    public bool CanExecute(IValidationRule rule, string propertyPath, IValidationContext context) =>
        failures.Count <= 4 * Faults.MostPaths;
}
