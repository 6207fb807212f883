using Simulation.Notebooks.Hosting;

namespace Simulation.Tests;

public class SetUpTests
{
    [Fact]
    public void No_using_of_MathNet_can_make_a_name_of_the_course_ambiguous()
    {
        static IEnumerable<string> Names(Type one) =>
            one.Assembly.ExportedTypes.Where(type => !type.IsNested).Select(type => type.Name);
        string[] shared = [.. Names(typeof(Law)).Concat(Names(typeof(SetUp)))
            .Intersect(Names(typeof(MathNet.Numerics.Fit)))];
        Assert.Contains(nameof(Fit), shared);
        Assert.All(shared, name => Assert.Contains($"using {name} = Simulation.", SetUp.Usings));
    }
}
