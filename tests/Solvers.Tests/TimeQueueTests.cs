using NetDesign.Solvers.Collections;
using static NetDesign.Solvers.Tests.Support.DesignChecks;

namespace NetDesign.Solvers.Tests;

public class TimeQueueTests
{
    [Fact]
    public void Every_entry_comes_out_once_and_in_order_of_time()
    {
        var queue = new TimeQueue();
        ForSeeds(40, seed =>
        {
            var random = new Random(seed);
            var reference = new PriorityQueue<int, double>();
            var waiting = new HashSet<int>();
            var now = 0.0;
            var steps = seed < 2 ? 150_000 : 10_000;
            queue.Clear();
            for (var step = 0; step < steps; step++)
            {
                if (random.Next(steps) > step)
                {
                    var key = now + (seed % 2 == 0 ? random.Next(30) : Math.Pow(10, random.NextDouble() * 12 - 6));
                    queue.Push(key, step, 0);
                    reference.Enqueue(step, key);
                    waiting.Add(step);
                    continue;
                }

                var hasEntry = queue.TryPop(out var entry);
                Assert.Equal(reference.TryDequeue(out _, out var least), hasEntry);
                if (hasEntry)
                    Assert.True((now = entry.Key) == least && waiting.Remove(entry.Item));
            }
        });
    }
}
