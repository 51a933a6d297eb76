namespace NetDesign.Solvers;

/// <summary>The names that results and the command line use.</summary>
public static class Names
{
    /// <summary>The name of an algorithm, such as <c>gw-pcst</c>.</summary>
    public static string Name(this Algorithm algorithm) => algorithm switch
    {
        Algorithm.Auto => "auto",
        Algorithm.Gw => "gw",
        Algorithm.GwPcst => "gw-pcst",
        Algorithm.Pcsf3 => "pcsf3",
        Algorithm.Ipcsf => "ipcsf",
        Algorithm.Survivable => "survivable",
        Algorithm.Kmb => "kmb",
        Algorithm.Abhk => "abhk",
        Algorithm.Ipcst => "ipcst",
        Algorithm.Gluttonous => "gluttonous",
        Algorithm.GluttonousContract => "gluttonous-contract",
        Algorithm.TimedGluttonous => "timed-gluttonous",
        Algorithm.TimedPrimalDual => "timed-primal-dual",
        Algorithm.PairedGreedy => "paired-greedy",
        Algorithm.BoostedSampling => "boosted-sampling",
        _ => throw new ArgumentOutOfRangeException(nameof(algorithm)),
    };

    /// <summary>The name of a kind of problem, such as <c>steiner-tree</c>.</summary>
    public static string Name(this ProblemKind kind) => kind switch
    {
        ProblemKind.SteinerTree => "steiner-tree",
        ProblemKind.SteinerForest => "steiner-forest",
        ProblemKind.PrizeCollectingTree => "prize-collecting-tree",
        ProblemKind.PrizeCollectingForest => "prize-collecting-forest",
        ProblemKind.Proper => "proper",
        ProblemKind.Survivable => "survivable",
        ProblemKind.StochasticForest => "stochastic-forest",
        _ => throw new ArgumentOutOfRangeException(nameof(kind)),
    };

    /// <summary>The name of a way to share costs, such as <c>uni-strict</c>.</summary>
    public static string Name(this ShareMethod method) => method switch
    {
        ShareMethod.PrimalDual => "primal-dual",
        ShareMethod.UniStrict => "uni-strict",
        ShareMethod.Strict => "strict",
        _ => throw new ArgumentOutOfRangeException(nameof(method)),
    };
}
