using System.Numerics;

namespace NetDesign.Dsl.Compiler;

/// <summary>All that a function needs to know of a set: a whole number for each aggregate. They never change.</summary>
internal sealed class Summary(BigInteger[] slots) : IEquatable<Summary>
{
    // 0 until known. One byte, so that threads that race to set it can only agree.
    private sbyte answer;

    public BigInteger[] Slots => slots;

    /// <summary>The function's value, kept because most nodes share their summary with many others.</summary>
    public bool? Answer
    {
        get => answer == 0 ? null : answer > 0;
        set => answer = value switch { true => 1, false => -1, null => 0 };
    }

    public bool Equals(Summary? other) => other is not null && slots.AsSpan().SequenceEqual(other.Slots);

    public override bool Equals(object? obj) => Equals(obj as Summary);

    public override int GetHashCode()
    {
        var hash = new HashCode();
        foreach (var slot in slots)
            hash.Add(slot);
        return hash.ToHashCode();
    }
}
