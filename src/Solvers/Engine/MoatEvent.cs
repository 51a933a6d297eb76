namespace NetDesign.Solvers.Engine;

/// <summary>What stopped the growth: an edge between two clusters went tight, or an alarm rang.</summary>
/// <param name="Edge">The tight edge, or a negative number for an alarm.</param>
/// <param name="First">The cluster at the edge's first end, or the alarm's token.</param>
/// <param name="Second">The cluster at its other end.</param>
internal readonly record struct MoatEvent(int Edge, int First, int Second)
{
    public bool IsAlarm => Edge < 0;

    public int Token => First;
}
