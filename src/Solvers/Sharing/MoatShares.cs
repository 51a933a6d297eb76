using NetDesign.Solvers.Greedy;
using NetDesign.Solvers.Instances;

namespace NetDesign.Solvers.Sharing;

/// <summary>
/// The cross-monotonic shares of Könemann, Leonardi and Schäfer: at each moment of the timed primal-dual, the active
/// ends in a moat split its growth equally. Replaying the run's merges takes O(k log m) for k pairs.
/// </summary>
internal static class MoatShares
{
    public static double[] Of(ForestInstance instance, PairDistances distances)
    {
        var run = TimedPrimalDual.ToTheEnd(instance, pair => distances[pair] / 2);
        var accounts = run.Seeds.Select(_ => new Account()).ToArray();
        Account[] EndsOf(Pair pair) => [accounts[run.SeedAt(pair.First)], accounts[run.SeedAt(pair.Second)]];
        foreach (var account in instance.Pairs.SelectMany(EndsOf))
            account.ActiveEnds++;

        var (shares, replayed) = (new double[instance.Pairs.Length], 0);
        foreach (var pair in Enumerable.Range(0, shares.Length).OrderBy(pair => distances[pair]))
        {
            var now = distances[pair] / 2;
            for (; replayed < run.Merges.Count && run.Merges[replayed].Time < now; replayed++)
            {
                var (time, kept, absorbed) = run.Merges[replayed];
                accounts[kept].Absorb(accounts[absorbed], time);
            }

            shares[pair] = EndsOf(instance.Pairs[pair]).Sum(account => account.Leave(now));
        }

        return shares;
    }

    /// <summary>
    /// What each active end of a moat has paid. Once absorbed, how much more than those of its parent.
    /// </summary>
    private sealed class Account
    {
        private Account? parent;
        private double paid;
        private double paidUntil;

        public int ActiveEnds { get; set; }

        public void Absorb(Account other, double now)
        {
            Charge(now);
            other.Charge(now);
            (other.parent, other.paid) = (this, other.paid - paid);
            ActiveEnds += other.ActiveEnds;
        }

        /// <summary>Ends the activity of an end that started here, and returns what it has paid.</summary>
        public double Leave(double now)
        {
            var (moat, surplus) = (this, 0.0);
            for (; moat.parent is not null; moat = moat.parent)
                surplus += moat.paid;
            moat.Charge(now);
            moat.ActiveEnds--;
            return surplus + moat.paid;
        }

        private void Charge(double now)
        {
            if (ActiveEnds > 0)
                paid += (now - paidUntil) / ActiveEnds;
            paidUntil = now;
        }
    }
}
