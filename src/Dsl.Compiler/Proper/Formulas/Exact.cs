using System.Globalization;
using System.Numerics;

namespace NetDesign.Dsl.Compiler;

/// <summary>A formula has no value. The message is a clause for a person.</summary>
internal sealed class FormulaException(string reason) : Exception(reason);

/// <summary>A fraction in lowest terms. A denominator of zero means an infinity or "not a number".</summary>
internal readonly record struct Exact
{
    /// <summary>Room for any double, and a bound on the time of each operation.</summary>
    public const int MostBits = 2048;

    private Exact(BigInteger numerator, BigInteger denominator) => (Numerator, Denominator) = (numerator, denominator);

    public static Exact Zero => new(0, 1);

    public static Exact One => new(1, 1);

    public BigInteger Numerator { get; }

    public BigInteger Denominator { get; }

    public int Sign => Numerator.Sign;

    public bool IsFinite => !Denominator.IsZero;

    public bool IsWhole => Denominator.IsOne;

    public bool IsNaN => !IsFinite && Sign == 0;

    // All that matters of an operand when one of the two is not finite.
    private double Rough => IsFinite ? Sign : Sign / 0.0;

    public static FormulaException TooManyDigits() => new("a number in it needs too many digits to stay exact");

    public static Exact Whole(BigInteger number) => Ratio(number, 1);

    public static Exact Ratio(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.IsZero)
            return new Exact(numerator.Sign, 0);
        if (!denominator.IsOne)
        {
            var common = BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
            (numerator, denominator) = (numerator / common, denominator / common);
        }

        return Math.Max(numerator.GetBitLength(), denominator.GetBitLength()) > MostBits
            ? throw TooManyDigits()
            : new Exact(numerator, denominator);
    }

    /// <summary>The shortest decimal that reads as this double: one tenth for 0.1.</summary>
    public static Exact Of(double number) =>
        Value.IsWhole(number) ? new Exact((long)number, 1)
        : double.IsFinite(number) ? Parse(number.ToString("R", CultureInfo.InvariantCulture))
        : new Exact(double.IsNaN(number) ? 0 : Math.Sign(number), 0);

    /// <summary>Reads digits with an optional point and exponent.</summary>
    public static Exact Parse(string text)
    {
        var parts = text.Split('E', 'e');
        var exponent = parts is [_, var power] ? BigInteger.Parse(power, CultureInfo.InvariantCulture) : 0;
        if (parts[0].IndexOf('.') is var point and >= 0)
            exponent -= parts[0].Length - point - 1;
        if (BigInteger.Abs(exponent) > MostBits)
            throw TooManyDigits();
        var digits = BigInteger.Parse(parts[0].Replace(".", ""), CultureInfo.InvariantCulture);
        var scale = BigInteger.Pow(10, (int)BigInteger.Abs(exponent));
        return exponent < 0 ? Ratio(digits, scale) : Whole(digits * scale);
    }

    public static Exact operator -(Exact a) => new(-a.Numerator, a.Denominator);

    public static Exact operator -(Exact a, Exact b) => a + -b;

    public static Exact operator +(Exact a, Exact b) => a.IsFinite && b.IsFinite
        ? Ratio(a.Numerator * b.Denominator + b.Numerator * a.Denominator, a.Denominator * b.Denominator)
        : Of(a.Rough + b.Rough);

    public static Exact operator *(Exact a, Exact b) => Ratio(a.Numerator * b.Numerator, a.Denominator * b.Denominator);

    public static Exact operator /(Exact a, Exact b) => a.IsFinite && b.IsFinite
        ? Ratio(a.Numerator * b.Denominator, a.Denominator * b.Numerator)
        : Of(a.Rough / b.Rough);

    /// <summary>Has the sign of <paramref name="a"/>, as in C#.</summary>
    public static Exact operator %(Exact a, Exact b) =>
        !a.IsFinite || b.Sign == 0 ? Of(double.NaN)
        : !b.IsFinite ? a
        : Ratio(a.Numerator * b.Denominator % (b.Numerator * a.Denominator), a.Denominator * b.Denominator);

    /// <summary>Null if either is not a number.</summary>
    public static int? Compare(Exact a, Exact b) =>
        a.IsNaN || b.IsNaN ? null
        : a.IsFinite && b.IsFinite ? (a.Numerator * b.Denominator).CompareTo(b.Numerator * a.Denominator)
        : a.Rough.CompareTo(b.Rough);

    public Exact Abs() => Sign < 0 ? -this : this;

    public Exact Floor() => !IsFinite || IsWhole ? this : Whole(Numerator / Denominator - (Sign < 0 ? 1 : 0));

    /// <summary>Halves go away from zero.</summary>
    public Exact Round() => Sign < 0 ? -(-this).Round() : (this + Ratio(1, 2)).Floor();

    public Exact Pow(BigInteger power)
    {
        var size = BigInteger.Abs(power);
        if (size * (BigInteger.Max(BigInteger.Abs(Numerator), Denominator).GetBitLength() - 1) > MostBits)
            throw TooManyDigits();

        // Only 0, 1 and -1 get here with a larger power, and for them just its parity matters.
        var times = (int)(size > MostBits ? 2 + size % 2 : size);
        var (above, below) = (BigInteger.Pow(Numerator, times), BigInteger.Pow(Denominator, times));
        return power.Sign < 0 ? Ratio(below, above) : Ratio(above, below);
    }

    public double ToDouble()
    {
        if (!IsFinite)
            return Rough;

        // Through decimal digits, since either part alone may be too large for a double.
        var places = IsWhole ? 0 : 25 + (int)(Denominator.GetBitLength() / 3);
        var digits = Numerator * BigInteger.Pow(10, places) / Denominator;
        return double.Parse(FormattableString.Invariant($"{digits}E-{places}"), CultureInfo.InvariantCulture);
    }

    /// <summary>A decimal where a short one is exact, and otherwise a fraction.</summary>
    public override string ToString() =>
        IsNaN ? "not a number"
        : !IsFinite ? Sign > 0 ? "infinity" : "minus infinity"
        : Of(ToDouble()) == this ? Value.Of(ToDouble()).ToString()
        : IsWhole ? Numerator.ToString(CultureInfo.InvariantCulture)
        : FormattableString.Invariant($"{Numerator}/{Denominator}");
}
