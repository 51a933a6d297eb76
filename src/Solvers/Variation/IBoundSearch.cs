using NetDesign.Solvers.Improvement;

namespace NetDesign.Solvers.Variation;

/// <summary>Raises a lower bound a little at a time, beside the search for designs.</summary>
internal interface IBoundSearch
{
    double Bound { get; }

    /// <summary>Whether more work would be wasted.</summary>
    bool IsExhausted { get; }

    /// <summary>Works for about this many steps, and returns any design that it came across.</summary>
    Draft? Advance(long steps, double ceiling, Work work);
}
