using FluentValidation.Internal;
using FluentValidation.Results;

namespace PumpApi.Http.Reading;

/// <summary>
/// One validation of a request, which all its parts' validators share. It runs no more rules once there are more
/// failures than an answer lists, because a large, wholly wrong body would make millions.
/// </summary>
internal sealed class ValidationRun(object request) : IValidatorSelector
{
    private readonly List<object> parts = [request];
    private List<ValidationFailure> failures = [];

    public static ValidationContext<T> ContextFor<T>(T request)
        where T : class
    {
        var run = new ValidationRun(request);
        var context = new ValidationContext<T>(request, null, run);

        // A result shares its context's list of failures, which the context does not show.
        run.failures = new InlineValidator<T>().Validate(context).Errors;
        return context;
    }

    /// <summary>Lets later rules find this part of the request.</summary>
    public void Enter(object part) => parts.Add(part);

    /// <summary>The request itself, or the last of its parts that is of this type.</summary>
    public TPart Find<TPart>()
    {
        for (var index = parts.Count - 1; index >= 0; index--)
        {
            if (parts[index] is TPart part)
                return part;
        }

        throw new InvalidOperationException($"The request has no {typeof(TPart).Name}.");
    }

    public bool CanExecute(IValidationRule rule, string propertyPath, IValidationContext context) =>
        failures.Count <= 4 * Faults.MostPaths;
}
