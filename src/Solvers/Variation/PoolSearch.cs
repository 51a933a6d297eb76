using NetDesign.Solvers.Improvement;
using NetDesign.Solvers.Instances;

namespace NetDesign.Solvers.Variation;

/// <summary>
/// Improves a pool of designs in rounds, for any problem that has moves. In each round several lanes anneal and polish
/// the best design, a restart, or a cross of two designs, while one more raises the bound. Rounds start short and
/// lengthen, so that an easy problem ends early.
/// </summary>
/// <param name="size">The nodes, edges and demands together, which is about what one move looks at.</param>
/// <param name="newMoves">Makes the moves of one lane.</param>
/// <param name="context">The allowance.</param>
internal sealed class PoolSearch(long size, Func<IMoves> newMoves, SearchContext context)
{
    private const int PoolSize = 8;
    private const int MostLanes = 8;

    // The search has stalled after this many steps without gain, for each unit of the size squared.
    private const double Patience = 150;
    private const double PatienceWithoutLimit = 100 * Patience;

    private readonly List<Draft> pool = [];
    private readonly IMoves?[] movesOfLane = new IMoves?[MostLanes];
    private readonly Random random = new(context.Seed);
    private long lastGain;
    private int turn;

    public Draft Best => pool[0];

    public double Bound { get; set; }

    public IBoundSearch? BoundSearch { get; init; }

    /// <summary>What one of the problem's amounts is in the drafts' objectives.</summary>
    public double PerOne { get; init; } = 1;

    public bool IsProven => Bound >= Best.Objective;

    public bool IsDone => IsProven || context.Work.IsOver;

    private bool IsUnlimited => context.Work.Limit == long.MaxValue;

    private bool HasStalled =>
        context.Work.Spent - lastGain
            > Math.Max(lastGain, (IsUnlimited ? PatienceWithoutLimit : Patience) * size * size);

    public void Offer(Draft? draft)
    {
        if (draft is null || pool.Exists(known => known.Objective == draft.Objective))
            return;
        var rank = pool.Count(known => known.Objective < draft.Objective);
        if (rank == 0)
            lastGain = context.Work.Spent;
        pool.Insert(rank, draft);
        if (pool.Count > PoolSize)
            pool.RemoveAt(PoolSize);
    }

    public void Run()
    {
        var longest = size * (IsUnlimited ? 10_000 : 1_500);
        for (var steps = 60 * size; !IsDone; steps = Math.Min(longest, steps + steps / 2))
        {
            var bounding = BoundSearch is { IsExhausted: false } ? BoundSearch : null;
            if (HasStalled && bounding is null)
                return;
            if (HasStalled)
                Offer(bounding!.Advance(steps, Best.Objective, context.Work));
            else
                Round(steps, bounding);
            Bound = Math.Max(Bound, BoundSearch?.Bound ?? 0);
            Report();
        }
    }

    public void Report() =>
        context.Progress?.Report(
            new SolveProgress("improving", Best.Objective / PerOne, Math.Min(Bound, Best.Objective) / PerOne));

    /// <summary>The solution with a record of how the search ended.</summary>
    public Solution Concluded(Solution solution) => solution with
    {
        StoppedEarly = !IsProven && (solution.StoppedEarly || context.Work.IsCancelled),
        WhyUnproven = IsUnlimited && !IsDone ? "the search stopped finding better designs and bounds" : null,
    };

    private void Round(long steps, IBoundSearch? bounding)
    {
        // The number of lanes must not follow the number of threads.
        var lanes = IsUnlimited && size > 200 ? MostLanes : context.Work.Left / size > 2_000 ? 4 : 2;
        var (seed, firstTurn) = (random.Next() / 2, turn);
        turn += bounding is null ? lanes : lanes - 1;
        var found = context.InParallel(lanes, long.MaxValue, (lane, work) => lane == 0 && bounding is not null
            ? bounding.Advance(Math.Min(3, lanes - 1) * steps, Best.Objective, work)
            : Explore(lane, firstTurn + lanes - 1 - lane, Math.Min(steps, work.Left), new Random(seed + lane), work));
        Array.ForEach(found, Offer);
    }

    private Draft Explore(int lane, int laneTurn, long steps, Random random, Work work)
    {
        work.Spend(Steps.Pass + size);
        var moves = movesOfLane[lane] ??= newMoves();

        // A restart cannot be interrupted, and is of no use without the work to improve it.
        var start = work.Left < 200 * size ? Best : (laneTurn % 4) switch
        {
            0 => Best,
            2 when pool.Count > 1 => moves.Cross(Best, pool[random.Next(1, pool.Count)], random, work),
            3 => pool[random.Next(pool.Count)],
            _ => moves.Restart(random, work),
        };
        return moves.Polish(Annealing.Run(moves, start, steps * 2 / 3, random, work), steps / 3, random, work);
    }
}
