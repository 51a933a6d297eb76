namespace NetDesign.Solvers;

/// <summary>Two nodes to connect. The penalty of a required pair is infinite.</summary>
internal readonly record struct Pair(int First, int Second, double Penalty);
