using System.Numerics;

namespace NetDesign.Solvers.Tests.Support;

/// <summary>An exact rational number, always in lowest terms.</summary>
internal readonly record struct Fraction : IComparable<Fraction>
{
    private readonly BigInteger numerator;
    private readonly BigInteger denominatorLessOne;

    private Fraction(BigInteger top, BigInteger bottom)
    {
        var common = BigInteger.GreatestCommonDivisor(top, bottom) * bottom.Sign;
        (numerator, denominatorLessOne) = (top / common, bottom / common - 1);
    }

    private BigInteger Denominator => denominatorLessOne + 1;

    public static implicit operator Fraction(long whole) => new(whole, 1);

    public static explicit operator double(Fraction value) => (double)value.numerator / (double)value.Denominator;

    public static Fraction operator +(Fraction a, Fraction b) =>
        new(a.numerator * b.Denominator + b.numerator * a.Denominator, a.Denominator * b.Denominator);

    public static Fraction operator -(Fraction a, Fraction b) => a + b * -1;

    public static Fraction operator *(Fraction a, long b) => new(a.numerator * b, a.Denominator);

    public static Fraction operator /(Fraction a, long b) => new(a.numerator, a.Denominator * b);

    public static bool operator <(Fraction a, Fraction b) => a.CompareTo(b) < 0;

    public static bool operator >(Fraction a, Fraction b) => a.CompareTo(b) > 0;

    public static Fraction Sum(IEnumerable<Fraction> terms) => terms.Aggregate(default(Fraction), (a, b) => a + b);

    public int CompareTo(Fraction other) => (numerator * other.Denominator).CompareTo(other.numerator * Denominator);
}
