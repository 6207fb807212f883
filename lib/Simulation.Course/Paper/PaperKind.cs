namespace Simulation.Course;

/// <summary>What `print` writes.</summary>
internal enum PaperKind
{
    /// <summary>The chapters with their results, proofs and hints, and no solution.</summary>
    Book,
    Exercises,
    Solutions,
}
