using System.Globalization;

namespace Waymark.Text;

/// <summary>Unicode CLDR's rules for the plural form that a count takes. A test holds them to ICU's.</summary>
internal static class PluralRules
{
    private const string Zero = "zero";
    private const string One = "one";
    private const string Two = "two";
    private const string Few = "few";
    private const string Many = "many";
    private const string Other = "other";

    public static IReadOnlyList<string> Forms { get; } = [Zero, One, Two, Few, Many, Other];

    public static string FormOf(string language, string count)
    {
        if (!decimal.TryParse(count, NumberStyles.Float, CultureInfo.InvariantCulture, out var parsed))
        {
            return Other;
        }

        var n = new Operands(Math.Abs(parsed));
        return language.ToLowerInvariant().Split('-') switch
        {
            ["pt", "pt"] => OneOrMillions(n, n.IsExactly(1)),
            var code => FormIn(code[0], n),
        };
    }

    private static string FormIn(string language, Operands n) =>
        language switch
        {
            "ja"
            or "zh"
            or "yue"
            or "ko"
            or "vi"
            or "th"
            or "id"
            or "ms"
            or "my"
            or "km"
            or "lo"
            or "jv"
            or "su"
            or "bo"
            or "dz"
            or "ig"
            or "yo"
            or "wo"
            or "to" => Other,
            "en" or "de" or "nl" or "sv" or "fi" or "et" or "gl" or "sw" or "ur" or "yi" or "fy" or "ast" or "ia" =>
                OneIf(n.IsExactly(1)),
            "hi" or "bn" or "fa" or "gu" or "kn" or "am" or "as" or "zu" => OneIf(n.Whole == 0 || n.Value == 1),
            "hy" or "ff" or "kab" => OneIf(n.Whole <= 1),
            "pa" or "ak" or "ln" or "mg" or "ti" or "wa" => OneIf(n.Value is 0 or 1),
            "si" => OneIf(n.Value is 0 or 1 || n is { Whole: 0, Fraction: 1 }),
            "da" => OneIf(n.Value is > 0 and < 2),
            "is" => OneIf(EndsInOne(n.Fraction == 0 ? n.Whole : n.Fraction)),
            "mk" => OneIf(EndsInOne(n.LastPart)),
            "fil" or "tl" or "ceb" => OneIf(n.LastPart % 10 is not (4 or 6 or 9)),
            "fr" or "pt" => OneOrMillions(n, n.Whole <= 1),
            "it" or "ca" => OneOrMillions(n, n.IsExactly(1)),
            "es" => OneOrMillions(n, n.Value == 1),
            "ru" or "uk" => n.HasDecimals ? Other : Slavic(n.Whole, Many),
            "be" => decimal.IsInteger(n.Value) ? Slavic(n.Whole, Many) : Other,
            "hr" or "sr" or "bs" => Slavic(n.LastPart, Other),
            "pl" => Polish(n),
            "cs" or "sk" => Czech(n),
            "sl" => Slovene(n),
            "lt" => Lithuanian(n),
            "lv" => Latvian(n),
            "ro" => Romanian(n),
            "ar" => Arabic(n.Value),
            "he" => Hebrew(n),
            "ga" => Irish(n),
            "gd" => Gaelic(n),
            "cy" => Welsh(n.Value),
            "mt" => Maltese(n),
            "br" => Breton(n),
            "se" or "iu" => n.Value == 2 ? Two : OneIf(n.Value == 1),
            _ => OneIf(n.Value == 1),
        };

    private static string OneIf(bool isOne) => isOne ? One : Other;

    private static bool EndsInOne(decimal digits) => digits % 10 == 1 && digits % 100 != 11;

    private static bool EndsInFew(decimal digits) =>
        digits % 10 is >= 2 and <= 4 && digits % 100 is not (>= 12 and <= 14);

    private static string OneOrMillions(Operands n, bool isOne) =>
        n is { HasDecimals: false, Whole: > 0 } && n.Whole % 1_000_000 == 0 ? Many : OneIf(isOne);

    private static string Slavic(decimal digits, string rest) =>
        digits switch
        {
            _ when EndsInOne(digits) => One,
            _ when EndsInFew(digits) => Few,
            _ => rest,
        };

    private static string Polish(Operands n) =>
        n switch
        {
            { HasDecimals: true } => Other,
            { Whole: 1 } => One,
            _ => EndsInFew(n.Whole) ? Few : Many,
        };

    private static string Czech(Operands n) =>
        n switch
        {
            { HasDecimals: true } => Many,
            { Whole: >= 2 and <= 4 } => Few,
            _ => OneIf(n.Whole == 1),
        };

    private static string Slovene(Operands n) =>
        (n.Whole % 100) switch
        {
            _ when n.HasDecimals => Few,
            1 => One,
            2 => Two,
            3 or 4 => Few,
            _ => Other,
        };

    private static string Lithuanian(Operands n) =>
        (n.Whole % 10) switch
        {
            _ when n.Fraction != 0 => Many,
            _ when n.Whole % 100 is >= 11 and <= 19 => Other,
            0 => Other,
            1 => One,
            _ => Few,
        };

    private static string Latvian(Operands n)
    {
        var hasTwoDecimals = n.Value.Scale == 2;
        var isRoundOrTeen = n.Fraction == 0 && (n.Whole % 10 == 0 || n.Whole % 100 is >= 11 and <= 19);
        if (isRoundOrTeen || (hasTwoDecimals && n.Fraction is >= 11 and <= 19))
        {
            return Zero;
        }

        return OneIf((n.Fraction == 0 ? n.Whole : n.Fraction) % 10 == 1);
    }

    private static string Romanian(Operands n) =>
        n switch
        {
            _ when n.IsExactly(1) => One,
            { HasDecimals: true } or { Whole: 0 } => Few,
            _ => n.Whole % 100 is >= 1 and <= 19 ? Few : Other,
        };

    private static string Arabic(decimal n) =>
        n switch
        {
            0 => Zero,
            1 => One,
            2 => Two,
            _ when !decimal.IsInteger(n) || n % 100 < 3 => Other,
            _ => n % 100 <= 10 ? Few : Many,
        };

    private static string Hebrew(Operands n) =>
        n.IsExactly(2) ? Two : OneIf(n.IsExactly(1) || n is { Whole: 0, HasDecimals: true });

    private static string Irish(Operands n) =>
        n.Value switch
        {
            1 => One,
            2 => Two,
            3 or 4 or 5 or 6 => Few,
            7 or 8 or 9 or 10 => Many,
            _ => Other,
        };

    private static string Gaelic(Operands n) =>
        n.Value switch
        {
            1 or 11 => One,
            2 or 12 => Two,
            >= 3 and <= 19 when n.Fraction == 0 => Few,
            _ => Other,
        };

    private static string Welsh(decimal n) =>
        n switch
        {
            0 => Zero,
            1 => One,
            2 => Two,
            3 => Few,
            6 => Many,
            _ => Other,
        };

    private static string Maltese(Operands n) =>
        n.Value switch
        {
            1 => One,
            2 => Two,
            _ when n.Fraction != 0 => Other,
            _ when n.Whole == 0 || n.Whole % 100 is >= 3 and <= 10 => Few,
            _ => n.Whole % 100 is >= 11 and <= 19 ? Many : Other,
        };

    private static string Breton(Operands n) =>
        (n.Value % 10) switch
        {
            _ when n.Value != 0 && n.Value % 1_000_000 == 0 => Many,
            _ when decimal.Truncate(n.Whole % 100 / 10) is 1 or 7 or 9 => Other,
            1 => One,
            2 => Two,
            3 or 4 or 9 => Few,
            _ => Other,
        };

    /// <summary>A count as it is written: 1.50 has the whole part 1 and the fraction 50.</summary>
    private readonly record struct Operands(decimal Value)
    {
        public decimal Whole => decimal.Truncate(Value);

        public bool HasDecimals => Value.Scale > 0;

        public decimal Fraction => decimal.Round((Value - Whole) * (decimal)Math.Pow(10, Value.Scale));

        /// <summary>The digits that are spoken last.</summary>
        public decimal LastPart => HasDecimals ? Fraction : Whole;

        public bool IsExactly(int number) => !HasDecimals && Value == number;
    }
}
