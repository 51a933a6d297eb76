namespace NetDesign.Solvers;

/// <summary>A published algorithm, or the choice left to the solver.</summary>
public enum Algorithm
{
    /// <summary>The algorithm that suits the problem, followed by as much improvement as the effort allows.</summary>
    Auto,

    /// <summary>Goemans and Williamson's moat growing, for demands that cannot pay.</summary>
    Gw,

    /// <summary>Moat growing with penalties on nodes, with or without roots.</summary>
    GwPcst,

    /// <summary>The 3-approximation for penalties on pairs.</summary>
    Pcsf3,

    /// <summary>The iterated 2-approximation for penalties on pairs.</summary>
    Ipcsf,

    /// <summary>The two-phase 3-approximation for groups that must survive the failure of an edge.</summary>
    Survivable,

    /// <summary>The spanning tree of the terminals under shortest paths, for a Steiner tree.</summary>
    Kmb,

    /// <summary>The first algorithm below a factor of 2 for penalties on nodes, with a root.</summary>
    Abhk,

    /// <summary>The iterated algorithm for penalties on nodes, with a root: a factor of 1.75 at best.</summary>
    Ipcst,

    /// <summary>Joins the closest two groups of ends that still lack a mate, for demands that cannot pay.</summary>
    Gluttonous,

    /// <summary>The same greed, with each path bought free to use from then on.</summary>
    GluttonousContract,

    /// <summary>The same greed, with each end active for as long as the distance to its mate says.</summary>
    TimedGluttonous,

    /// <summary>Moat growing in which each end is active for half the distance to its mate.</summary>
    TimedPrimalDual,

    /// <summary>Joins the pair whose ends are closest, again and again. It has no guarantee.</summary>
    PairedGreedy,

    /// <summary>For scenarios: builds now for a random sample of them, as large as the inflation.</summary>
    BoostedSampling,
}
