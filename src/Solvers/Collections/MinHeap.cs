namespace NetDesign.Solvers.Collections;

/// <summary>Two numbers that wait in a queue until their key comes up.</summary>
internal readonly record struct QueueEntry(double Key, int Item, int Tag);

/// <summary>A four-way array heap. It is a mutable struct so that a million empty ones cost no objects.</summary>
internal struct MinHeap
{
    private QueueEntry[]? entries;

    public int Count { get; private set; }

    public readonly bool IsFull => entries is not null && Count == entries.Length;

    public readonly ref readonly QueueEntry Top => ref entries![0];

    /// <summary>The entries, in no useful order.</summary>
    public readonly ReadOnlySpan<QueueEntry> Entries => entries.AsSpan(0, Count);

    public void Clear() => Count = 0;

    public void Reserve(int capacity)
    {
        if (capacity > (entries?.Length ?? 0))
            Array.Resize(ref entries, capacity);
    }

    public void Push(double key, int item, int tag = 0)
    {
        if (entries is null || Count == entries.Length)
            Reserve(Math.Max(4, 2 * Count));
        var heap = entries!;
        var slot = Count++;
        while (slot > 0 && key < heap[(slot - 1) >> 2].Key)
        {
            heap[slot] = heap[(slot - 1) >> 2];
            slot = (slot - 1) >> 2;
        }

        heap[slot] = new QueueEntry(key, item, tag);
    }

    public QueueEntry Pop()
    {
        var heap = entries!;
        var top = heap[0];
        var count = --Count;
        var moved = heap[count];
        var slot = 0;
        for (var child = 1; child < count; child = 4 * slot + 1)
        {
            var (least, leastKey) = (child, heap[child].Key);
            for (var end = Math.Min(child + 4, count); ++child < end;)
            {
                if (heap[child].Key < leastKey)
                    (least, leastKey) = (child, heap[child].Key);
            }

            if (leastKey >= moved.Key)
                break;
            heap[slot] = heap[least];
            slot = least;
        }

        heap[slot] = moved;
        return top;
    }
}
