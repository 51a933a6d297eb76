namespace NetDesign.Dsl.Verifier;

/// <summary>
/// What some duals are worth, and by how much they overdraw. A design uses each edge and pays each penalty at most
/// once, so the value less the overdrafts is a bound whatever the duals are.
/// </summary>
internal readonly record struct Proof(Exact Value, Exact OnEdges, Exact OnPenalties)
{
    public Exact Bound => Value.Above(OnEdges + OnPenalties);
}
