namespace NetDesign.Solvers;

/// <summary>
/// A rule that tells which sets of nodes need an edge leaving them. It sees a set only through a summary, such as the
/// sum of its loads, which should merge in constant time.
/// </summary>
/// <remarks>
/// The rule is <i>proper</i> when it is false on the set of all nodes, is the same on a set and on its complement, and
/// is false on the union of two disjoint sets on which it is false. Its methods may be called from several threads.
/// </remarks>
/// <typeparam name="TSummary">What the rule needs to know of a set.</typeparam>
public interface IProperFunction<TSummary>
{
    /// <summary>The summary of the set of this one node.</summary>
    TSummary Summarize(int node);

    /// <summary>
    /// The summary of the union of two disjoint sets. Neither is used again, so either may be reused.
    /// </summary>
    TSummary Merge(TSummary first, TSummary second);

    /// <summary>Whether some edge must leave the set.</summary>
    bool NeedsEdge(TSummary summary);
}
