namespace NetDesign.Solvers.Improvement;

/// <summary>
/// Turns amounts into whole numbers small enough that doubles add them exactly, so that bounds and reductions need no
/// tolerances. Decimals are kept as they are where that fits. Otherwise amounts round down, which keeps bounds true.
/// </summary>
internal readonly record struct Units(double PerOne, bool IsExact)
{
    /// <summary>Whole numbers up to here are exact in a double.</summary>
    public const double ExactRange = 1L << 53;

    private const double LargestObjective = ExactRange / 8;

    // Rounding down loses a little on each edge, so a finished search proves this many digits.
    private const double ProofTolerance = 1e-10;

    /// <summary>Units for a problem in which no amount above <paramref name="ceiling"/> can be worth paying.</summary>
    public static Units For(IEnumerable<double> amounts, double ceiling)
    {
        var perOne = 1.0;
        bool Fits() => perOne * ceiling <= LargestObjective && perOne <= 1e15;
        foreach (var amount in amounts)
        {
            while (amount <= ceiling && !IsWhole(amount * perOne) && Fits())
                perOne *= 10;
        }

        return Fits()
            ? new Units(perOne, true)
            : new Units(Math.ScaleB(LargestObjective, Math.Min(900, -1 - Math.ILogB(ceiling))), false);
    }

    public double ToWhole(double amount) => IsExact ? Math.Round(amount * PerOne) : Math.Floor(amount * PerOne);

    /// <summary>A bound in these units, from one in the problem's that may be off in its last digits.</summary>
    public double AtLeast(double bound) => IsExact ? Math.Ceiling(bound * PerOne * (1 - 1e-11)) : 0;

    public double FromWhole(double whole) => whole / PerOne;

    /// <summary>Whether the optimum in these units is close enough to prove an objective in the problem's.</summary>
    public bool Proves(double wholeOptimum, double objective) =>
        FromWhole(wholeOptimum) >= objective * (1 - ProofTolerance);

    // A product such as 3 * 0.1 is a decimal but for its last bit or two.
    private static bool IsWhole(double value) => Math.Abs(value - Math.Round(value)) <= value * 5e-16;
}
