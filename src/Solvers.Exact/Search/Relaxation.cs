using NetDesign.Solvers.Exact.Programs;

namespace NetDesign.Solvers.Exact.Search;

/// <summary>
/// The linear program with the rows found so far. Its bound does not rest on the solver's tolerances: any dual values
/// give a true bound when every variable has a range, and that bound is added up here in exact fixed point.
/// </summary>
internal sealed class Relaxation
{
    private const int FractionBits = 30;
    private const double LargestDual = 1e19;

    // The solver's tolerances are absolute, so objectives are brought to about this power of two.
    private const int ObjectiveBits = 20;
    private const int IdleSolvesBeforeRemoval = 3;

    private readonly ILinearSolver solver;
    private readonly int scaleBits;
    private readonly int lastingRows;
    private readonly Int128[] costs;
    private readonly Int128[] reducedCosts;
    private readonly (int Least, int Most)[] ranges;
    private readonly List<Row?> rows = [];
    private readonly List<int> idleSolves = [];
    private readonly Stack<int> emptySlots = [];
    private Int128 bound;

    public Relaxation(Formulation formulation, ILinearSolver solver, double ceiling)
    {
        (this.solver, scaleBits) = (solver, ObjectiveBits - Math.ILogB(Math.Max(1, ceiling)));
        costs = [.. formulation.Costs.Select(ToFixed)];
        (reducedCosts, Values) = (new Int128[costs.Length], new double[costs.Length]);
        ranges = Array.ConvertAll(costs, _ => (0, 1));
        formulation.Costs.ForEach(cost => solver.AddVariable(Math.ScaleB(cost, scaleBits)));
        Add(formulation.Rows);
        lastingRows = rows.Count;
    }

    public double[] Values { get; }

    /// <summary>The least whole objective that the last solve leaves possible.</summary>
    public double Bound => RoundUp(bound);

    public bool IsFree(int variable) => ranges[variable] == (0, 1);

    /// <summary>The bound if this free variable were 1.</summary>
    public double BoundWith(int variable) => RoundUp(bound + Int128.Max(0, reducedCosts[variable]));

    public void SetRange(int variable, int least, int most)
    {
        ranges[variable] = (least, most);
        solver.SetRange(variable, least, most);
    }

    public void Add(List<Row> added)
    {
        foreach (var row in added)
        {
            if (!emptySlots.TryPop(out var slot))
            {
                slot = rows.Count;
                rows.Add(null);
                idleSolves.Add(0);
            }

            (rows[slot], idleSolves[slot]) = (row, 0);
            solver.SetRow(slot, row);
        }
    }

    /// <summary>Takes out the cuts that have long been slack, once there are enough to pay for a restart.</summary>
    public void RemoveIdleRows()
    {
        var idle = Enumerable.Range(lastingRows, rows.Count - lastingRows)
            .Where(slot => rows[slot] is not null && idleSolves[slot] >= IdleSolvesBeforeRemoval)
            .ToList();
        if (idle.Count < rows.Count / 4)
            return;
        foreach (var slot in idle)
        {
            solver.ClearRow(slot, rows[slot]!);
            rows[slot] = null;
            emptySlots.Push(slot);
        }
    }

    public Outcome Solve(CancellationToken cancellation)
    {
        var outcome = solver.Solve(cancellation);
        if (outcome != Outcome.Solved)
            return outcome;
        for (var variable = 0; variable < Values.Length; variable++)
            Values[variable] = solver.ValueOf(variable);
        for (var slot = 0; slot < rows.Count; slot++)
            idleSolves[slot] = rows[slot]?.SlackAt(Values) > Separator.Tolerance ? idleSolves[slot] + 1 : 0;
        AddUpBound();
        return outcome;
    }

    private static Int128 ToFixed(double amount) => (Int128)Math.Round(Math.ScaleB(amount, FractionBits));

    private static double RoundUp(Int128 amount) => (double)-(-amount >> FractionBits);

    private void AddUpBound()
    {
        costs.CopyTo(reducedCosts, 0);
        bound = 0;
        for (var slot = 0; slot < rows.Count; slot++)
        {
            if (rows[slot] is not { } row)
                continue;
            var given = Math.ScaleB(solver.DualOf(slot), -scaleBits);
            if (!(Math.Abs(given) < LargestDual) || (given <= 0 && !row.IsEquation))
                continue;
            var dual = ToFixed(given);
            bound += dual * row.Least;
            foreach (var variable in row.Plus)
                reducedCosts[variable] -= dual;
            foreach (var variable in row.Minus)
                reducedCosts[variable] += dual;
        }

        for (var variable = 0; variable < costs.Length; variable++)
        {
            var (least, most) = ranges[variable];
            bound += reducedCosts[variable] * (reducedCosts[variable] < 0 ? most : least);
        }
    }
}
