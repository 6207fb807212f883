using System.Text;

namespace Simulation.Notebooks.Spreadsheets;

/// <summary>Chooses the encoding of a text that is not Unicode: the one in which its accents look most like French.</summary>
internal static class CodePage
{
    private const int BytesExamined = 2000;
    private const string Small = "àâçéèêëîïôùûüœ", Capitals = "ÀÂÇÉÈÊÎÔŒ", Signs = "\u00A0€£°²µ’«»–…";

    // Windows, which wins a tie, then Excel for Mac and DOS.
    private static readonly int[] Candidates = [1252, 10000, 850];

    public static Encoding Of(byte[] content)
    {
        int[] places = [.. Enumerable.Range(0, content.Length).Where(i => content[i] > 127).Take(BytesExamined)];

        // Read in the wrong one, "Durée" is "DurÈe" or "DurŽe", and a space between thousands is "1Ê234".
        bool IsLikely(int place, char c) => Small.Contains(c) || Signs.Contains(c)
            || (Capitals.Contains(c) && (place == 0 || content[place - 1] is not ((>= (byte)'a' and <= (byte)'z') or (>= (byte)'0' and <= (byte)'9'))));

        return Candidates.Select(page => CodePagesEncodingProvider.Instance.GetEncoding(page)!)
            .MaxBy(encoding => places.Count(place => IsLikely(place, encoding.GetString(content, place, 1)[0])))!;
    }
}
