using System.Collections.Concurrent;
using System.Reflection;
using FluentValidation.Internal;
using FluentValidation.Validators;

namespace PumpApi.Http.Reading;

/// <summary>
/// Tells whether all of a validator's rules hold, by calling those same rules with no paths and no messages.
/// FluentValidation's own run prepares both for every rule, which doubled the time of a batch, so it is kept for the
/// requests that fail here. Rules must report through their own result, not through Custom.
/// </summary>
internal abstract class RuleTrial
{
    private static readonly ConcurrentDictionary<IValidator, RuleTrial> Known = new(ReferenceEqualityComparer.Instance);

    public abstract IValidator Validator { get; }

    public static RuleTrial Of(IValidator validator) => Known.GetOrAdd(validator, Create);

    /// <summary>Of an input, within the request that the root context holds.</summary>
    public abstract bool Passes(object input, ValidationContext<object> root);

    private static RuleTrial Create(IValidator validator)
    {
        var input = ArgumentsOf(typeof(IValidator<>), validator);
        return Make<RuleTrial>(typeof(TrialOf<>), input, validator);
    }

    private static Type[] ArgumentsOf(Type genericInterface, object instance) =>
        instance
            .GetType()
            .GetInterfaces()
            .First(type => type.IsGenericType && type.GetGenericTypeDefinition() == genericInterface)
            .GenericTypeArguments;

    private static T Make<T>(Type generic, Type[] arguments, object from)
        where T : class => Given(Activator.CreateInstance(generic.MakeGenericType(arguments), from) as T);

    private sealed class TrialOf<T>(IValidator<T> validator) : RuleTrial
    {
        private readonly Rule<T>[] rules = [.. validator.CreateDescriptor().Rules.Select(RuleFrom)];

        public override IValidator Validator => validator;

        public override bool Passes(object input, ValidationContext<object> root) =>
            Passes(root.CloneForChildValidator((T)input), root);

        public bool Passes(ValidationContext<T> context, ValidationContext<object> root)
        {
            foreach (var rule in rules)
            {
                if (!rule.Holds(context, root))
                    return false;
            }

            return true;
        }

        private static Rule<T> RuleFrom(IValidationRule rule) =>
            Make<Rule<T>>(typeof(Rule<,>), ArgumentsOf(typeof(IValidationRule<,>), rule), rule);
    }

    private abstract class Rule<T>
    {
        public abstract bool Holds(ValidationContext<T> context, ValidationContext<object> root);
    }

    private sealed class Rule<T, TValue>(IValidationRule<T, TValue> rule) : Rule<T>
    {
        private readonly Func<T, TValue>? valueOf =
            rule is ICollectionRule<T, TValue> ? null : (Func<T, TValue>)rule.Expression.Compile();
        private readonly Func<T, IEnumerable<TValue>?>? itemsOf =
            rule is ICollectionRule<T, TValue> ? (Func<T, IEnumerable<TValue>?>)rule.Expression.Compile() : null;
        private readonly Check<T, TValue>[] checks =
        [
            .. rule.Components.Select(component => new Check<T, TValue>(component)),
        ];

        public override bool Holds(ValidationContext<T> context, ValidationContext<object> root)
        {
            foreach (var check in checks)
            {
                if (check.Applies(context) && !Holds(check, context, root))
                    return false;
            }

            return true;
        }

        private bool Holds(Check<T, TValue> check, ValidationContext<T> context, ValidationContext<object> root)
        {
            if (valueOf is not null)
                return check.Holds(context, root, valueOf(context.InstanceToValidate));

            var items = itemsOf?.Invoke(context.InstanceToValidate);
            foreach (var item in items ?? [])
            {
                if (!check.Holds(context, root, item))
                    return false;
            }

            return true;
        }
    }

    private sealed class Check<T, TValue>(IRuleComponent component)
    {
        private readonly Func<ValidationContext<T>, bool>? condition = component.HasCondition
            ? ConditionOf(component)
            : null;
        private readonly IPropertyValidator<T, TValue>? own = component.Validator as IPropertyValidator<T, TValue>;
        private readonly ChildValidatorAdaptor<T, TValue>? child =
            component.Validator as ChildValidatorAdaptor<T, TValue>;

        private RuleTrial? lastTrial;

        public bool Applies(ValidationContext<T> context) => condition is null || condition(context);

        public bool Holds(ValidationContext<T> context, ValidationContext<object> root, TValue value)
        {
            if (child is null)
                return own is not null && own.IsValid(context, value);
            if (value is null)
                return true;

            var trial = TrialFor(child.GetValidator(context, value));
            var isSameInput = ReferenceEquals(value, context.InstanceToValidate);
            return isSameInput && trial is TrialOf<T> alike ? alike.Passes(context, root) : trial.Passes(value, root);
        }

        private RuleTrial TrialFor(IValidator validator) =>
            lastTrial is { } last && last.Validator == validator ? last : lastTrial = Of(validator);

        /// <summary>The library has no public way to ask whether a When holds.</summary>
        private static Func<ValidationContext<T>, bool> ConditionOf(IRuleComponent component)
        {
            var method = component
                .GetType()
                .GetMethod("InvokeCondition", BindingFlags.Instance | BindingFlags.NonPublic);
            return Given(method).CreateDelegate<Func<ValidationContext<T>, bool>>(component);
        }
    }
}
