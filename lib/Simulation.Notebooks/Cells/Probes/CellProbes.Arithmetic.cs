using System.Runtime.CompilerServices;
using Simulation.Notebooks.Runtime;

namespace Simulation.Notebooks;

// Each probe gives what the operation gives. Its rare case is a call of its own, so that the rest is inlined.
public static partial class CellProbes
{
    private const MethodImplOptions Hot = MethodImplOptions.AggressiveInlining;
    private const MethodImplOptions Rare = MethodImplOptions.NoInlining;
    private const double NearLongLimit = 9.2e18;
    private const double Close = 1e-6;
    private const double Rounding = 1e-12;
    private const string IntLimit = "la capacité d'un `int`, environ 2 milliards";

    /// <summary>a × b.</summary>
    [MethodImpl(Hot)]
    public static int Times(int a, int b, string site) =>
        (long)a * b == a * b ? a * b : (int)Overflow(a, '×', b, a * b, site, isLong: false);

    /// <summary>a × b.</summary>
    [MethodImpl(Hot)]
    public static long Times(long a, long b, string site) =>
        (double)a * b is < NearLongLimit and > -NearLongLimit ? a * b : Overflow(a, '×', b, a * b, site, isLong: true);

    /// <summary>a + b.</summary>
    [MethodImpl(Hot)]
    public static int Plus(int a, int b, string site) =>
        (long)a + b == a + b ? a + b : (int)Overflow(a, '+', b, a + b, site, isLong: false);

    /// <summary>a + b.</summary>
    [MethodImpl(Hot)]
    public static long Plus(long a, long b, string site) =>
        (a + b < a) == (b < 0) ? a + b : Overflow(a, '+', b, a + b, site, isLong: true);

    /// <summary>Le b de a *= b.</summary>
    [MethodImpl(Hot)]
    public static int Factor(int a, int b, string site) => Then(Times(a, b, site), b);

    /// <summary>Le b de a *= b.</summary>
    [MethodImpl(Hot)]
    public static long Factor(long a, long b, string site) => Then(Times(a, b, site), b);

    /// <summary>Le b de a += b.</summary>
    [MethodImpl(Hot)]
    public static int Term(int a, int b, string site) => Then(Plus(a, b, site), b);

    /// <summary>Le b de a += b.</summary>
    [MethodImpl(Hot)]
    public static long Term(long a, long b, string site) => Then(Plus(a, b, site), b);

    /// <summary>Le b de a /= b.</summary>
    [MethodImpl(Hot)]
    public static double Divisor(double a, double b, string site) => b == 0 ? Then(Over(a, b, site), b) : b;

    /// <summary>Le k de 1 &lt;&lt; k.</summary>
    [MethodImpl(Hot)]
    public static int Shift(int k, string site) =>
        k < 31 ? k : Then(Report(site, $"dépasse {IntLimit}. Écrivez `1L` à la place de `1`."), k);

    /// <summary>Le x de (int)x.</summary>
    [MethodImpl(Hot)]
    public static double ForInt(double x, string site) => x is >= 2147483648.0 or <= -2147483649.0
        ? TooLargeForInt(x, site) : x;

    /// <summary>Le b de a / b, entre entiers.</summary>
    public static T Share<T>(T b, string site, long a, bool isCounter)
        where T : System.Numerics.IBinaryInteger<T>
    {
        long total = long.CreateTruncating(b);
        if (total > 0 && a > 0 && a % total != 0 && (isCounter || a < total))
        {
            Report(site, $"divise deux entiers, {a} et {total} : le résultat est l'entier {a / total}, sans ses "
                + "décimales. Pour une division réelle, l'un des deux doit être un réel : `(double)k / n`.");
        }

        return b;
    }

    /// <summary>Des entiers que l'on va tous diviser par un même entier.</summary>
    public static T Shares<T>(T counts, string site, long total)
    {
        var all = (counts as ICollection<int>)?.Select(count => (long)count) ?? counts as ICollection<long>;
        if (all is not null && all.All(count => count >= 0 && count < total) && all.Count(count => count > 0) > 1)
        {
            Share(total, site, all.Max(), isCounter: true);
        }

        return counts;
    }

    /// <summary>Un reste.</summary>
    [MethodImpl(Hot)]
    public static int Remainder(int r, string site) => r >= 0 ? r : (int)NegativeRemainder(r, site);

    /// <summary>Un reste.</summary>
    [MethodImpl(Hot)]
    public static long Remainder(long r, string site) => r >= 0 ? r : NegativeRemainder(r, site);

    /// <summary>a × b.</summary>
    [MethodImpl(Hot)]
    public static double Times(double a, double b, string site) => Defined(a * b, a, '×', b, site);

    /// <summary>a − b.</summary>
    [MethodImpl(Hot)]
    public static double Minus(double a, double b, string site) => Defined(a - b, a, '−', b, site);

    /// <summary>a / b.</summary>
    [MethodImpl(Hot)]
    public static double Over(double a, double b, string site) => Defined(a / b, a, '/', b, site);

    /// <summary>a puissance b.</summary>
    [MethodImpl(Hot)]
    public static double Pow(double a, double b, string site) => Defined(Math.Pow(a, b), a, '^', b, site);

    /// <summary>L'argument d'une racine ou d'un logarithme.</summary>
    [MethodImpl(Hot)]
    public static double NotNegative(double x, string site) => x < 0 ? Outside(x, "négatif", site) : x;

    /// <summary>L'argument d'un arc cosinus ou d'un arc sinus.</summary>
    [MethodImpl(Hot)]
    public static double WithinOne(double x, string site) => x is < -1 or > 1 ? Outside(x, "hors de [−1, 1]", site) : x;

    /// <summary>a == b.</summary>
    [MethodImpl(Hot)]
    public static bool Equal(double a, double b, string site) =>
        a == b || (a - b is < Close and > -Close && NearMiss(a, b, site));

    /// <summary>a != b.</summary>
    [MethodImpl(Hot)]
    public static bool Unequal(double a, double b, string site) => !Equal(a, b, site);

    [MethodImpl(Hot)]
    private static T Then<TFirst, T>(TFirst _, T value) => value;

    [MethodImpl(Hot)]
    private static double Defined(double result, double a, char sign, double b, string site)
    {
        if (double.IsNaN(result))
        {
            result = Undefined(result, a, sign, b, site);
        }

        return result;
    }

    [MethodImpl(Rare)]
    private static bool Report(string site, string sentence)
    {
        Sightings.OpenTo(site)?.Report(site, sentence);
        return false;
    }

    [MethodImpl(Rare)]
    private static long Overflow(long a, char sign, long b, long result, string site, bool isLong)
    {
        if (Sightings.OpenTo(site) is { } sightings && (sign == '+' ? (Int128)a + b : (Int128)a * b) != result)
        {
            string limit = isLong ? "la capacité d'un `long`, environ 9 × 10¹⁸" : IntLimit;
            sightings.Report(site,
                $"a dépassé {limit} : {French.Count(a)} {sign} {French.Count(b)} a donné {French.Count(result)}. "
                + "Faites ce calcul "
                + $"{(isLong ? "en `double` ou en `System.Numerics.BigInteger`" : "en `long` ou en `double`")}. Si ce "
                + "dépassement est voulu, entourez-le de `unchecked( )`.");
        }

        return result;
    }

    [MethodImpl(Rare)]
    private static double TooLargeForInt(double x, string site)
    {
        Sightings.OpenTo(site)?.Report(
            site, $"convertit {French.Number(x)}, qui dépasse {IntLimit} : le résultat est {French.Count((int)x)}.");
        return x;
    }

    [MethodImpl(Rare)]
    private static long NegativeRemainder(long r, string site)
    {
        Sightings.OpenTo(site)?.Report(
            site, $"a donné {French.Count(r)} : en C#, le reste d'un nombre négatif est négatif ou nul. "
            + "Le reste des mathématiques s'écrit `(a % n + n) % n`.");
        return r;
    }

    [MethodImpl(Rare)]
    private static double Undefined(double result, double a, char sign, double b, string site)
    {
        if (!double.IsNaN(a) && !double.IsNaN(b) && Sightings.Current is { HasNaN: false } sightings)
        {
            string operation = sign == '^' ? $"la puissance {French.Number(b)} de {French.Number(a)}"
                : $"{French.Number(a)} {sign} {French.Number(b)}";
            sightings.NoteNaN(site, $"{operation} n'a pas de valeur");
        }

        return result;
    }

    [MethodImpl(Rare)]
    private static double Outside(double x, string where, string site)
    {
        if (Sightings.Current is { HasNaN: false } sightings)
        {
            sightings.NoteNaN(site, $"son argument valait {French.Number(x)}, qui est {where}");
        }

        return x;
    }

    [MethodImpl(Rare)]
    private static bool NearMiss(double a, double b, string site)
    {
        // What is left of a sum that should cancel out is a few units in the last place of its terms.
        bool isResidue = b == 0 && Math.Abs(a) < 1e-14 && double.IsInteger(Math.ScaleB(a, 62));
        Sightings? sightings = isResidue || Math.Abs(a - b) < Rounding * Math.Abs(b) ? Sightings.OpenTo(site) : null;
        sightings?.Report(site,
            $"a comparé {French.Number(a, 17)} et {French.Number(b, 17)}, que seuls des arrondis séparent, "
            + "et les a trouvés différents. Comparez des réels à une tolérance près, `Math.Abs(a - b) < 1e-9`, ou "
            + "comptez avec des entiers.");
        return false;
    }
}
