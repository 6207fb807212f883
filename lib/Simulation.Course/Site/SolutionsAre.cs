namespace Simulation.Course;

/// <summary>What an edition of the site does with the solutions.</summary>
internal enum SolutionsAre
{
    Folded,
    InPlace,
    Removed,
}
