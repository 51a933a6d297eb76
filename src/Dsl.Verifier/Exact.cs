using System.Globalization;
using System.Numerics;

namespace NetDesign.Dsl.Verifier;

/// <summary>
/// A whole number times a power of two. Every finite double is one, and nothing here rounds unless it says so.
/// </summary>
internal readonly struct Exact(BigInteger whole, int exponent)
{
    private readonly BigInteger whole = whole;
    private readonly int exponent = exponent;

    public int Sign => whole.Sign;

    public static implicit operator Exact(double value)
    {
        if (value == 0)
            return default;
        var power = Math.ILogB(value) - 52;
        var digits = (long)Math.ScaleB(value, -power);
        var zeros = BitOperations.TrailingZeroCount(digits);
        return new Exact(digits >> zeros, power + zeros);
    }

    public static Exact operator +(Exact left, Exact right) =>
        right.whole.IsZero ? left
        : left.whole.IsZero ? right
        : left.exponent <= right.exponent
            ? new Exact(left.whole + (right.whole << (right.exponent - left.exponent)), left.exponent)
            : new Exact(right.whole + (left.whole << (left.exponent - right.exponent)), right.exponent);

    public static Exact operator -(Exact left, Exact right) => left + new Exact(-right.whole, right.exponent);

    public static Exact operator *(Exact left, Exact right) =>
        new(left.whole * right.whole, left.exponent + right.exponent);

    public static bool operator >(Exact left, Exact right) => (left - right).Sign > 0;

    public static bool operator <(Exact left, Exact right) => right > left;

    public static Exact Max(Exact left, Exact right) => left > right ? left : right;

    /// <summary>By how much this is above a limit, or zero.</summary>
    public Exact Above(Exact limit) => this - limit is { Sign: > 0 } excess ? excess : default;

    public Exact Floor() => exponent >= 0 ? this : new Exact(whole >> -exponent, 0);

    public Exact Ceiling() => exponent >= 0 ? this : new Exact(-(-whole >> -exponent), 0);

    /// <summary>The quotient of two positive numbers, rounded down far beyond a double's digits.</summary>
    public Exact Over(Exact divisor) => new((whole << 192) / divisor.whole, exponent - 192 - divisor.exponent);

    /// <summary>The nearest double, for showing.</summary>
    public double ToDouble()
    {
        var dropped = (int)Math.Max(0, whole.GetBitLength() - 62);
        var kept = (long)(whole >> dropped);

        // A last bit that stands for all those dropped keeps the conversion from seeing a false tie.
        var sticky = dropped > 0 && BigInteger.TrailingZeroCount(whole) < dropped ? 1L : 0;
        return Math.ScaleB(kept | sticky, exponent + dropped);
    }

    public override string ToString() => ToDouble().ToString(CultureInfo.InvariantCulture);
}
