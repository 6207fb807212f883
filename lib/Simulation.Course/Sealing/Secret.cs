using System.Security.Cryptography;
using Simulation.Notebooks.Exercises;

namespace Simulation.Course;

/// <summary>The teacher's secret. Only a key made from it is kept, in the tickets of a homework.</summary>
internal static class Secret
{
    /// <summary>Slow to make, since the key is published and the secret may serve again.</summary>
    public static string KeyOf(string secret) => Convert.ToHexStringLower(Rfc2898DeriveBytes.Pbkdf2(
        secret.Trim().Normalize(), "Simulation, devoir"u8, 600_000, HashAlgorithmName.SHA256, outputLength: 10));

    public static string KeyIn(Chapter chapter) => chapter.Cells
        .Select(cell => DataText.Of(chapter, cell.DataOf)?.Ticket?.Key ?? Ticket.PublicKey)
        .FirstOrDefault(key => key != Ticket.PublicKey, Ticket.PublicKey);
}
