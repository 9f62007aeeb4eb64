using FluentValidation;
using PumpApi.Http.Reading;
using PumpApi.Systems;

namespace PumpApi.IntegrationTests.Http;

public class RuleTrialTests
{
    [Fact]
    public void The_trial_agrees_with_FluentValidations_own_run_whatever_field_is_left_out()
    {
        var validator = new OperatingPointValidator();
        var reader = new RequestReader<OperatingPointRequest>(null);
        var verdicts = new HashSet<bool>();
        foreach (var path in PathsOf(Example("operating-point/parallel-by-speed")).Where(path => !path.EndsWith(']')))
        {
            var request = reader.Require(BytesOf(Example("operating-point/parallel-by-speed").Set(path, null)));
            var isValid = validator.Validate(Rules.ContextFor(request)).IsValid;
            Assert.Equal(isValid, RuleTrial.Of(validator).Passes(request, Rules.ContextFor<object>(request)));
            verdicts.Add(isValid);
        }

        Assert.Equal(2, verdicts.Count);
    }
}
