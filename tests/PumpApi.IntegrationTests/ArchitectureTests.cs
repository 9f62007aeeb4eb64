using System.Reflection;
using System.Text.RegularExpressions;
using ArchUnitNET.Loader;
using PumpApi.Inputs;
using PumpApi.Inputs.Lines;

namespace PumpApi.IntegrationTests;

/// <summary>
/// A folder uses only those before it in its project's list, and no feature uses another. Released types keep their
/// namespaces when their files move, so a type's folder is found from the source.
/// </summary>
public partial class ArchitectureTests
{
    [Fact]
    public void The_domains_folders_point_one_way() =>
        Assert.Empty(
            Breaches(
                typeof(Liquid).Assembly,
                "Data Numerics Units Warnings Fluids Piping Hydraulics Pumps Sizing Duties Networks Simulation Surge Epanet Studies"
            )
        );

    [Fact]
    public void The_services_folders_point_one_way() =>
        Assert.Empty(Breaches(typeof(Program).Assembly, "Http Inputs Results Variants Documents Features Hosting"));

    [Fact]
    public void No_request_of_a_route_inherits_from_another()
    {
        var requests = typeof(Program).Assembly.GetTypes().Where(type => type.IsAssignableTo(typeof(SystemRequest)));

        Assert.Contains(typeof(SizeRequest), requests);
        Assert.All(requests, request => Assert.True(request.IsAbstract || request.IsSealed, request.Name));
    }

    [Fact]
    public void A_wrong_order_is_found() =>
        Assert.Contains(
            "HydraulicLine (Hydraulics) uses Line (Piping)",
            Breaches(
                typeof(Liquid).Assembly,
                "Data Numerics Units Warnings Fluids Hydraulics Piping Pumps Sizing Duties Networks Simulation Surge Epanet Studies"
            )
        );

    [Fact]
    public void Http_knows_nothing_of_the_domain_but_its_units()
    {
        var folders = FoldersOf(typeof(Program).Assembly);
        var used = Dependencies(typeof(Program).Assembly)
            .Where(use => folders.GetValueOrDefault(use.User) == "Http")
            .Select(use => use.Used);
        Assert.DoesNotContain(used, name =>
            name.StartsWith("PumpApi.Domain.", StringComparison.Ordinal)
            && !name.StartsWith("PumpApi.Domain.Units.", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_file_with_nothing_public_has_its_folders_namespace()
    {
        var source = Path.Combine(RepositoryRoot(), "src");
        var strays =
            from file in Directory.EnumerateFiles(source, "*.cs", SearchOption.AllDirectories)
            let folders = Path.GetRelativePath(source, file).Split(Path.DirectorySeparatorChar)[..^1]
            where folders is not [_, "bin" or "obj", ..]
            let text = File.ReadAllText(file)
            let space = Namespace().Match(text)
            where space.Success && !text.Contains("\npublic ") && space.Groups[1].Value != string.Join('.', folders)
            select file;

        Assert.Empty(strays);
    }

    private static List<string> Breaches(Assembly assembly, string order)
    {
        var folders = FoldersOf(assembly);
        var ranks = order.Split(' ').Index().ToDictionary(folder => folder.Item, folder => folder.Index);
        int Rank(string folder) => ranks[folder.Split('/')[0]];
        return
        [
            .. from use in Dependencies(assembly)
            let user = folders.GetValueOrDefault(use.User)
            let used = folders.GetValueOrDefault(use.Used)
            where user is not null && used is not null && user != used && Rank(used) >= Rank(user)
            select $"{use.User.Split('.')[^1]} ({user}) uses {use.Used.Split('.')[^1]} ({used})",
        ];
    }

    private static IEnumerable<(string User, string Used)> Dependencies(Assembly assembly) =>
        new ArchLoader()
            .LoadAssembly(assembly)
            .Build()
            .Types.SelectMany(type =>
                type.Dependencies.Select(use => (Outermost(type.FullName), Outermost(use.Target.FullName)))
            )
            .Distinct();

    private static string Outermost(string typeName) => typeName.Split('+', '`', '<', '[', '&')[0];

    /// <summary>The folder of each type: the first of its path, and for a feature the second too.</summary>
    private static Dictionary<string, string> FoldersOf(Assembly assembly)
    {
        var project = Path.Combine(RepositoryRoot(), "src", assembly.GetName().Name);
        var folders = new Dictionary<string, string>();
        foreach (
            var file in Directory
                .EnumerateFiles(project, "*.*", SearchOption.AllDirectories)
                .Where(file => Path.GetExtension(file) is ".cs" or ".razor")
        )
        {
            var steps = Path.GetRelativePath(project, file).Split(Path.DirectorySeparatorChar);
            if (steps is [_] or ["bin" or "obj", ..])
                continue;

            foreach (var type in TypesIn(file, steps))
                folders[type] = steps[0] == "Features" ? $"Features/{steps[1]}" : steps[0];
        }

        return folders;
    }

    private static IEnumerable<string> TypesIn(string file, string[] steps)
    {
        if (Path.GetExtension(file) == ".razor")
            return [$"PumpApi.{string.Join('.', steps)[..^".razor".Length]}"];

        var source = File.ReadAllText(file);
        var space = Namespace().Match(source).Groups[1].Value;
        return Declaration().Matches(source).Select(type => $"{space}.{type.Groups[1].Value}");
    }

    private static string RepositoryRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "PumpApi.sln")))
            folder = folder.Parent;
        return folder.FullName;
    }

    [GeneratedRegex(@"^namespace (.+);", RegexOptions.Multiline)]
    private static partial Regex Namespace();

    [GeneratedRegex(
        @"^(?:public|internal)(?: [a-z]+)* (?:class|struct|record|enum|interface) ([A-Z]\w*)",
        RegexOptions.Multiline
    )]
    private static partial Regex Declaration();
}
