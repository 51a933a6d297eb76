using System.Numerics;
using System.Runtime.CompilerServices;

namespace NetDesign.Solvers.Collections;

/// <summary>
/// A priority queue for keys that are not negative and never lie before the last one taken: a radix heap on the bits
/// of the key, six at a time. Entries move in blocks, so a large queue costs few cache misses. Equal keys come out in
/// an order that depends only on the calls made.
/// </summary>
internal sealed class TimeQueue
{
    private const int DigitBits = 6;
    private const int Levels = 11;
    private const int BlockSize = 32;

    // A queue this large sorts further ahead than it must, so that enough of what comes next is known.
    private const int BlocksInLargeQueue = 512;
    private const int RunOfLargeQueue = 256;

    private readonly Bucket[] buckets = new Bucket[Levels << DigitBits];
    private readonly ulong[] occupied = new ulong[Levels];
    private QueueEntry[] blocks = new QueueEntry[8 * BlockSize];
    private int[] nextBlock = new int[8];
    private int blocksUsed;
    private int freeBlock = -1;

    // Keys up to the frontier are in the sorted run or, if they came after it was sorted, in the heap of latecomers.
    private ulong frontier;
    private QueueEntry[] run = new QueueEntry[BlockSize];
    private int runStart;
    private int runEnd;
    private MinHeap latecomers;

    /// <summary>Entries that are soon to come out, in order, so that their data can be fetched ahead.</summary>
    public ReadOnlySpan<QueueEntry> Upcoming => run.AsSpan(runStart, runEnd - runStart);

    public void Clear()
    {
        for (var level = 0; level < Levels; level++)
        {
            for (; occupied[level] != 0; occupied[level] &= occupied[level] - 1)
                buckets[(level << DigitBits) + BitOperations.TrailingZeroCount(occupied[level])].Count = 0;
        }

        (blocksUsed, freeBlock, frontier, runStart, runEnd) = (0, -1, 0, 0, 0);
        latecomers.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(double key, int item, int tag)
    {
        var bits = Bits(key);
        if (bits > frontier)
            AddToBucket(bits, new QueueEntry(key, item, tag));
        else if (bits == frontier)
            AddToRun(new QueueEntry(key, item, tag));
        else
            latecomers.Push(key, item, tag);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryPop(out QueueEntry entry)
    {
        if (latecomers.Count > 0 && (runStart == runEnd || latecomers.Top.Key < run[runStart].Key))
        {
            entry = latecomers.Pop();
            return true;
        }

        if (runStart == runEnd && !Refill())
        {
            entry = default;
            return false;
        }

        entry = run[runStart++];
        return true;
    }

    // Without the sign, so that a negative zero is zero.
    private static ulong Bits(double key) => BitConverter.DoubleToUInt64Bits(key) & long.MaxValue;

    private void AddToRun(in QueueEntry entry)
    {
        if (runEnd == run.Length)
            Array.Resize(ref run, 2 * runEnd);
        run[runEnd++] = entry;
    }

    private void AddToBucket(ulong bits, in QueueEntry entry)
    {
        var level = (int)((uint)BitOperations.Log2(bits ^ frontier) / DigitBits);
        var digit = (int)(bits >> (level * DigitBits)) & ((1 << DigitBits) - 1);
        ref var bucket = ref buckets[(level << DigitBits) + digit];
        var place = bucket.Count++ & (BlockSize - 1);
        if (place == 0)
        {
            var block = TakeBlock();
            if (bucket.Count == 1)
            {
                occupied[level] |= 1UL << digit;
                (bucket.FirstBlock, bucket.Least) = (block, bits);
            }
            else
            {
                nextBlock[bucket.LastBlock] = block;
            }

            bucket.LastBlock = block;
        }

        bucket.Least = Math.Min(bucket.Least, bits);
        blocks[bucket.LastBlock * BlockSize + place] = entry;
    }

    private int TakeBlock()
    {
        var block = freeBlock;
        if (block >= 0)
        {
            freeBlock = nextBlock[block];
            return block;
        }

        if (blocksUsed == nextBlock.Length)
        {
            Array.Resize(ref nextBlock, 2 * blocksUsed);
            var more = LargeArrays.Uninitialized<QueueEntry>(2 * blocks.Length);
            blocks.CopyTo(more, 0);
            blocks = more;
        }

        return blocksUsed++;
    }

    private bool Refill()
    {
        runStart = runEnd = 0;
        var wanted = blocksUsed >= BlocksInLargeQueue ? RunOfLargeQueue : 1;
        while (runEnd < wanted)
        {
            if (!ExtendRun())
                break;
        }

        return runEnd > 0;
    }

    private bool ExtendRun()
    {
        var level = 0;
        while (occupied[level] == 0)
        {
            if (++level == Levels)
                return false;
        }

        ref var lowest = ref buckets[(level << DigitBits) + BitOperations.TrailingZeroCount(occupied[level])];
        var bucket = lowest;
        lowest.Count = 0;
        occupied[level] &= occupied[level] - 1;
        if (bucket.Count <= BlockSize)
            SortIntoRun(bucket);
        else
            Spread(bucket);
        return true;
    }

    private void SortIntoRun(in Bucket bucket)
    {
        if (runEnd + BlockSize > run.Length)
            Array.Resize(ref run, 2 * run.Length);
        var sorted = run;
        foreach (var entry in blocks.AsSpan(bucket.FirstBlock * BlockSize, bucket.Count))
        {
            var slot = runEnd++;
            for (; slot > 0 && sorted[slot - 1].Key > entry.Key; slot--)
                sorted[slot] = sorted[slot - 1];
            sorted[slot] = entry;
        }

        frontier = Bits(sorted[runEnd - 1].Key);
        Release(bucket.FirstBlock);
    }

    private void Spread(in Bucket bucket)
    {
        frontier = bucket.Least;
        var block = bucket.FirstBlock;
        for (var left = bucket.Count; left > 0; left -= BlockSize)
        {
            foreach (var entry in blocks.AsSpan(block * BlockSize, Math.Min(left, BlockSize)))
                Push(entry.Key, entry.Item, entry.Tag);
            var next = nextBlock[block];
            Release(block);
            block = next;
        }
    }

    private void Release(int block) => (nextBlock[block], freeBlock) = (freeBlock, block);

    private struct Bucket
    {
        public ulong Least;
        public int Count;
        public int FirstBlock;
        public int LastBlock;
    }
}
