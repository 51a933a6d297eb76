using NetDesign.Solvers.Improvement;

namespace NetDesign.Solvers.Variation;

/// <summary>How one kind of problem makes designs from designs. One thread uses an instance at a time.</summary>
internal interface IMoves
{
    /// <summary>A design that owes nothing to those so far.</summary>
    Draft Restart(Random random, Work work);

    /// <summary>A design that differs a little, for better or worse, or null if the work ran out.</summary>
    Draft? Vary(Draft draft, Random random, Work work);

    /// <summary>A design made of the edges of two others.</summary>
    Draft Cross(Draft first, Draft second, Random random, Work work);

    /// <summary>
    /// A design that is no worse, by a search of about this many steps that is too slow for every move.
    /// </summary>
    Draft Polish(Draft draft, long steps, Random random, Work work);
}
