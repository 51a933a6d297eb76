namespace NetDesign.Solvers.Exact.Programs;

internal enum Outcome
{
    Solved,
    Infeasible,

    /// <summary>Cancelled, or defeated by rounding.</summary>
    Unfinished,
}

/// <summary>A linear program that changes between solves. It hides OR-Tools, so that loads only if needed.</summary>
internal interface ILinearSolver : IDisposable
{
    /// <summary>Adds a variable from 0 to 1, whose cost is to be minimised.</summary>
    void AddVariable(double cost);

    void SetRange(int variable, int least, int most);

    /// <summary>Puts a row in an empty slot, which may be the next new one.</summary>
    void SetRow(int slot, Row row);

    /// <summary>Empties the slot that holds this row.</summary>
    void ClearRow(int slot, Row row);

    Outcome Solve(CancellationToken cancellation);

    double ValueOf(int variable);

    double DualOf(int slot);
}
