using NetDesign.Dsl.Data;

namespace NetDesign.Dsl.Compiler;

/// <summary>Keeps the last network built, since most overrides change costs and leave the rows alone.</summary>
internal sealed class NetworkCache
{
    // Replaced whole, so that compilations on several threads can share it.
    private Entry? last;

    public ReadResult<MapNetwork> Build(List<MapFeature> along, List<MapFeature> attach)
    {
        var entry = last;
        if (entry is null || !entry.Along.SequenceEqual(along) || !entry.Attach.SequenceEqual(attach))
            last = entry = new Entry(along, attach, NetworkBuilder.Build(along, attach));
        return entry.Result;
    }

    private sealed record Entry(List<MapFeature> Along, List<MapFeature> Attach, ReadResult<MapNetwork> Result);
}
