using System.Runtime.InteropServices;

namespace NetDesign.Solvers.Forests;

/// <summary>
/// The paper's dynamic colouring: how much of each set's moat each pair pays for. Only amounts that were ever above
/// zero are stored, each in a list for its set and a list for its pair.
/// </summary>
internal sealed class PairFlow
{
    public const int None = -1;

    private readonly Pair[] pairs;
    private readonly double[] spent;
    private readonly int[] newestOfPair;
    private readonly int[] newestOfSet;
    private readonly Dictionary<long, int> payments = [];
    private Payment[] records = new Payment[16];

    public PairFlow(Pair[] pairs, int setCapacity)
    {
        this.pairs = pairs;
        spent = new double[pairs.Length];
        newestOfPair = new int[pairs.Length];
        newestOfSet = new int[setCapacity];
        Array.Fill(newestOfPair, None);
        Array.Fill(newestOfSet, None);
    }

    public int PairCount => pairs.Length;

    public ref readonly Payment this[int payment] => ref records[payment];

    /// <summary>What is left of a pair's penalty.</summary>
    public double Budget(int pair) => pairs[pair].Penalty - spent[pair];

    public double Spent(int pair) => spent[pair];

    public int NewestOfPair(int pair) => newestOfPair[pair];

    public int NewestOfSet(int set) => newestOfSet[set];

    public void Pay(int set, int pair, double amount)
    {
        var key = (long)set * pairs.Length + pair;
        ref var payment = ref CollectionsMarshal.GetValueRefOrAddDefault(payments, key, out var exists);
        if (!exists)
        {
            payment = payments.Count - 1;
            if (payment == records.Length)
                Array.Resize(ref records, 2 * payment);
            records[payment] = new Payment(set, pair, newestOfSet[set], newestOfPair[pair]);
            newestOfSet[set] = newestOfPair[pair] = payment;
        }

        records[payment].Amount += amount;
        spent[pair] += amount;
    }

    public void Refund(int payment, double amount)
    {
        records[payment].Amount -= amount;
        spent[records[payment].Pair] -= amount;
    }

    internal record struct Payment(int Set, int Pair, int NextOfSet, int NextOfPair)
    {
        public double Amount { get; set; }
    }
}
