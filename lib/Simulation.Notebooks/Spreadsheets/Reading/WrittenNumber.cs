using System.Globalization;

namespace Simulation.Notebooks.Spreadsheets;

/// <summary>A number, and what its spelling says of the file's habits. A character that is absent is '\0'.</summary>
/// <param name="Value">The value, with a doubtful mark read as the decimal one.</param>
/// <param name="DecimalMark">The comma or point that stands before the decimals.</param>
/// <param name="GroupMark">The comma or point that stands between thousands.</param>
/// <param name="IsDoubtful">True for 1,234 and 1.234, whose mark could be either.</param>
/// <param name="Unit">A percent or currency sign.</param>
internal readonly record struct WrittenNumber(
    double Value, char DecimalMark = '\0', char GroupMark = '\0', bool IsDoubtful = false, char Unit = '\0')
{
    /// <summary>Room for the exact decimal expansion of any double.</summary>
    private const int MaxLength = 1100;

    /// <summary>Removes spaces of any kind at both ends, and the invisible marks that copying and pasting leaves.</summary>
    public static string Trim(string text) => text.Trim().Trim('\uFEFF', '\u200B', '\u200E', '\u200F', '\u202A', '\u202C', '\u202D').Trim();

    public static bool TryParse(ReadOnlySpan<char> text, char? decimalSeparator, out WrittenNumber number)
    {
        number = default;
        if (text.Length is 0 or > MaxLength)
        {
            return false;
        }

        bool negative = TakeSign(ref text);
        char unit = TakeUnit(ref text);
        int e = text.IndexOfAny('e', 'E');
        ReadOnlySpan<char> mantissa = e < 0 ? text : text[..e];
        int exponent = 0;
        if (e >= 0 && !TryExponent(text[(e + 1)..], out exponent))
        {
            return false;
        }

        // The last mark is the decimal one, unless it comes several times or the caller has named the other.
        int mark = mantissa.LastIndexOfAny(',', '.');
        if (mark >= 0 && (mantissa.Count(mantissa[mark]) > 1 || (decimalSeparator ?? mantissa[mark]) != mantissa[mark]))
        {
            mark = -1;
        }

        ReadOnlySpan<char> whole = mark < 0 ? mantissa : mantissa[..mark], decimals = mark < 0 ? [] : mantissa[(mark + 1)..];
        char decimalMark = mark < 0 ? '\0' : mantissa[mark];
        if (!TryGroups(whole, out char group) || group == decimalSeparator || decimals.ContainsAnyExceptInRange('0', '9')
            || (decimals.IsEmpty && (whole.IsEmpty || decimalMark == ',')))
        {
            return false;
        }

        double value = Assemble(whole, decimals, unit == '%' ? exponent - 2 : exponent);
        bool doubtful = decimalSeparator is null && e < 0 && unit != '%' && decimals.Length == 3 && whole.Length is >= 1 and <= 3
            && whole[0] != '0';
        number = new(negative ? -value : value, decimalMark, group is ',' or '.' ? group : '\0', doubtful, unit);
        return double.IsFinite(value);
    }

    private static bool TakeSign(ref ReadOnlySpan<char> text)
    {
        // Word processors turn a minus sign into any of these dashes.
        bool negative = text is ['-' or '\u2212' or '\u2010' or '\u2011' or '\u2013', ..];
        text = negative || text is ['+', ..] ? text[1..] : text;
        return negative;
    }

    private static char TakeUnit(ref ReadOnlySpan<char> text)
    {
        char unit = '\0';
        if (text is [.., '%' or '€' or '$' or '£'])
        {
            unit = text[^1];
            text = text[..^1].TrimEnd();
        }
        else if (text is ['€' or '$' or '£', ..])
        {
            unit = text[0];
            text = text[1..].TrimStart();
        }

        return unit;
    }

    private static bool TryExponent(ReadOnlySpan<char> text, out int exponent)
    {
        bool negative = TakeSign(ref text);
        bool valid = short.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out short size);
        exponent = negative ? -size : size;
        return valid;
    }

    /// <summary>Plain digits, or one to three digits and then groups of three, all behind the same kind of mark.</summary>
    private static bool TryGroups(ReadOnlySpan<char> whole, out char group)
    {
        static char Kind(char c) => char.IsWhiteSpace(c) && !char.IsControl(c) ? ' ' : c == '’' ? '\'' : c;

        int first = whole.IndexOfAnyExceptInRange('0', '9');
        group = first < 0 ? '\0' : Kind(whole[first]);
        if (first < 0)
        {
            return true;
        }

        if (first is 0 or > 3 || whole[0] == '0' || group is not (' ' or ',' or '.' or '\'') || (whole.Length - first) % 4 != 0)
        {
            return false;
        }

        for (int i = first; i < whole.Length; i += 4)
        {
            if (Kind(whole[i]) != group || whole.Slice(i + 1, 3).ContainsAnyExceptInRange('0', '9'))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Hands all the digits to the runtime at once, so that the value is rounded once.</summary>
    private static double Assemble(ReadOnlySpan<char> whole, ReadOnlySpan<char> decimals, int exponent)
    {
        Span<char> plain = stackalloc char[whole.Length + decimals.Length + 8];
        int length = 0;
        foreach (char c in whole)
        {
            if (char.IsAsciiDigit(c))
            {
                plain[length++] = c;
            }
        }

        plain[length..].TryWrite(CultureInfo.InvariantCulture, $"{decimals}e{exponent - decimals.Length}", out int rest);
        return double.Parse(plain[..(length + rest)], NumberStyles.AllowExponent, CultureInfo.InvariantCulture);
    }
}
