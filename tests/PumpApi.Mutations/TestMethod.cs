using System.Globalization;
using System.Reflection;
using Xunit;
using Xunit.Abstractions;
using Xunit.Sdk;

namespace PumpApi.Mutations;

/// <summary>A fact, or a theory with all its rows, called directly so that one warm process can run it many times.</summary>
internal sealed class TestMethod(MethodInfo method)
{
    /// <summary>These start processes, read the source or fuzz for minutes, and are not about the domain's figures.</summary>
    private static readonly string[] LeftOut = ["Hosting", "ArchitectureTests", "RobustnessTests"];

    public string Name => $"{method.DeclaringType.FullName}.{method.Name}";

    public static List<TestMethod> All() =>
        [
            .. from assembly in new[] { "PumpApi.Domain.Tests", "PumpApi.IntegrationTests" }
            from type in Assembly.Load(assembly).GetExportedTypes()
            where !LeftOut.Any(type.FullName.Contains)
            from method in type.GetMethods()
            where method.IsDefined(typeof(FactAttribute))
            select new TestMethod(method),
        ];

    public bool Passes()
    {
        try
        {
            var data = method.GetCustomAttributes<DataAttribute>().SelectMany(source => source.GetData(method));
            foreach (var row in data.DefaultIfEmpty([]))
                (method.Invoke(NewFixture(), ArgumentsOf(row)) as Task)?.GetAwaiter().GetResult();
            return true;
        }
        catch (Exception)
        {
            return false;
        }
    }

    private object NewFixture()
    {
        var constructor = method.DeclaringType.GetConstructors()[0];
        return constructor.Invoke([.. constructor.GetParameters().Select(_ => new NoOutput())]);
    }

    private object[] ArgumentsOf(object[] row) =>
        [
            .. method
                .GetParameters()
                .Select(
                    (parameter, index) =>
                        index < row.Length ? As(row[index], parameter.ParameterType) : parameter.DefaultValue
                ),
        ];

    private static object As(object value, Type type) =>
        value is int whole && type == typeof(double?) ? Convert.ToDouble(whole, CultureInfo.InvariantCulture) : value;

    private sealed class NoOutput : ITestOutputHelper
    {
        public void WriteLine(string message) { }

        public void WriteLine(string format, params object[] args) { }
    }
}
