using System.Diagnostics;
using NetDesign.Solvers.Engine;
using NetDesign.Solvers.Forests;
using NetDesign.Solvers.Greedy;
using NetDesign.Solvers.Instances;
using NetDesign.Solvers.Proper;
using NetDesign.Solvers.Survivable;
using NetDesign.Solvers.Trees;

namespace NetDesign.Solvers.Certificates;

/// <summary>
/// Grows the moats behind an algorithm's bound again, with a log, and keeps the run with the best bound.
/// </summary>
internal static class MoatCertificates
{
    public static Certificate For(Demands demands, Shape shape, Design design)
    {
        if (shape is { Kind: ProblemKind.SteinerTree, Hub: < 0 })
            return new Certificate(CertificateForm.Moats, 0);
        var runs = design.Plan.Algorithm switch
        {
            _ when shape.Kind == ProblemKind.Proper => [OfFunction(demands.AsProper())],
            Algorithm.Survivable => Phases(demands.AsSurvivable()),
            Algorithm.Gw or Algorithm.Kmb => PairRounds(demands.Graph, [.. demands.RequiredPairs]),
            Algorithm.GwPcst => PrizeRounds(demands.AsTree(shape.Hub), divisors: [1]).Take(1),
            Algorithm.Abhk => PrizeRounds(demands.AsTree(shape.Hub), divisors: [2]).Take(1),
            Algorithm.Ipcst => PrizeRounds(demands.AsTree(shape.Hub), divisors: [2, 1]),
            Algorithm.Pcsf3 => PairRounds(demands.Graph, demands.AsForest().Pairs).Take(1),
            Algorithm.Ipcsf => PairRounds(demands.Graph, demands.AsForest().Pairs),

            // These have no duals of their own, so they are measured against those of gw.
            var greedy when GreedyForests.Algorithms.Contains(greedy) =>
                PairRounds(demands.Graph, [.. demands.RequiredPairs]),
            var other => throw new UnreachableException($"There are no moats for {other.Name()}."),
        };

        // Stopping at the design's own bound leaves out the rounds that a time limit left out.
        Certificate? best = null;
        foreach (var run in runs)
        {
            best = Certificate.Better(best, run);
            if (best.Bound >= design.LowerBound)
                break;
        }

        return best!;
    }

    private static Certificate OfFunction(ProperInstance instance)
    {
        var log = new MoatLog();
        return Of(log, ProperGw.Solve(instance, log).LowerBound!.Value);
    }

    private static IEnumerable<Certificate> Phases(SurvivableInstance instance)
    {
        var (first, second) = (new MoatLog(), new MoatLog());
        var moats = new Moats(instance.Graph) { Log = first };
        var growth = new PairGrowth(moats, instance.Twice);
        growth.Run(CancellationToken.None);
        yield return Of(first, 2 * moats.MoatSum);
        yield return Of(second, TwoPhase.Augment(instance, growth.ForestFor(instance.Twice), second).Bound);
    }

    private static IEnumerable<Certificate> PairRounds(Graph graph, Pair[] pairs)
    {
        while (true)
        {
            var log = new MoatLog();
            var moats = new Moats(graph) { Log = log };
            var growth = new PairGrowth(moats, pairs);
            growth.Run(CancellationToken.None);
            List<(int, int, int, double)> payments = [];
            var certificate = Of(log, moats.MoatSum, payments: payments);
            if (growth.Flow is { } flow)
                payments.AddRange(Payments(log, flow, pairs));
            yield return certificate;

            var served = growth.ServedPairs();
            if (served.Length == pairs.Length)
                yield break;
            pairs = served;
        }
    }

    /// <summary>
    /// A set of the flow is a chain of logged sets that cut the same pairs, so its payments are dealt out.
    /// </summary>
    private static IEnumerable<(int, int, int, double)> Payments(MoatLog log, PairFlow flow, Pair[] pairs)
    {
        var unspent = new Dictionary<int, (int Payment, double Used)>();
        for (var set = 0; set < log.Widths.Count; set++)
        {
            var label = log.Labels[set];
            var (payment, used) = unspent.GetValueOrDefault(label, (flow.NewestOfSet(label), 0));
            for (var owed = log.Widths[set]; owed > 0 && payment != PairFlow.None;)
            {
                var (pair, left) = (pairs[flow[payment].Pair], Math.Max(0, flow[payment].Amount - used));
                var amount = Math.Min(owed, left);
                if (amount > 0 && double.IsFinite(pair.Penalty))
                    yield return (set, pair.First, pair.Second, amount);
                (payment, used) = left <= owed ? (flow[payment].NextOfSet, 0) : (payment, used + amount);
                owed -= amount;
            }

            unspent[label] = (payment, used);
        }
    }

    /// <summary>
    /// Each round grows once for each divisor of the prizes, and drops the nodes that died in the last.
    /// </summary>
    private static IEnumerable<Certificate> PrizeRounds(TreeInstance instance, double[] divisors)
    {
        for (var seeds = instance.Terminals(); ;)
        {
            var live = seeds;
            foreach (var divisor in divisors)
            {
                var log = new MoatLog();
                var potentials = Array.ConvertAll(instance.Prizes, prize => prize / divisor);
                var growth =
                    new PrizeGrowth(new Moats(instance.Graph) { Log = log }, seeds, potentials, activeAtEnd: 1);
                yield return Of(
                    log, growth.LowerBound, CertificateForm.PrizeMoats, instance.IsRooted ? instance.Root : null);
                live = growth.LiveSeeds();
            }

            if (live.Length == seeds.Length)
                yield break;
            seeds = live;
        }
    }

    private static Certificate Of(
        MoatLog log, double bound, CertificateForm form = CertificateForm.Moats, int? root = null,
        List<(int, int, int, double)>? payments = null)
    {
        log.Finish();
        return new Certificate(form, bound)
        {
            Root = root,
            Innermost = log.Innermost,
            Parents = log.Parents,
            Widths = log.Widths,
            Payments = payments ?? [],
        };
    }
}
