using System.Numerics;

namespace NetDesign.Dsl.Compiler;

/// <summary>
/// Numbers nodes from 0 in the order first named. It holds no string: names share one block of characters, and a name
/// that is a small whole number, as in most bulk data, is held as that number and found without hashing.
/// </summary>
internal sealed class NodeTable
{
    private const int MostDigits = 7;
    private const int NumberLimit = 10_000_000;

    private readonly List<(int Start, int Length)> names = [];
    private char[] characters = new char[256];

    // Both hold a node plus one, so that zero means none.
    private int[] byNumber = [];
    private (int Hash, int Node)[] byHash = new (int, int)[16];
    private int hashed;

    public int Count => names.Count;

    public int CharacterCount { get; private set; }

    public string this[int node] => NameOf(node, stackalloc char[Value.MaxNumberLength]).ToString();

    /// <summary>A node's name, written into the buffer if it is a number.</summary>
    public ReadOnlySpan<char> NameOf(int node, Span<char> buffer) => names[node] switch
    {
        (var number, < 0) => Value.Write(number, buffer),
        var (start, length) => characters.AsSpan(start, length),
    };

    /// <returns>The node, or -1.</returns>
    public int Find(ReadOnlySpan<char> name) => AsNumber(name) is var number and >= 0
        ? Find(number)
        : byHash[SlotOf(name, string.GetHashCode(name))].Node - 1;

    public int Find(int number) =>
        number >= NumberLimit ? Find(Value.Write(number, stackalloc char[Value.MaxNumberLength]))
        : number < byNumber.Length ? byNumber[number] - 1
        : -1;

    /// <summary>The node with this name, which is added if it is new.</summary>
    public int Declare(ReadOnlySpan<char> name)
    {
        if (AsNumber(name) is var number and >= 0)
            return Declare(number);
        var hash = string.GetHashCode(name);
        var slot = SlotOf(name, hash);
        if (byHash[slot].Node > 0)
            return byHash[slot].Node - 1;

        if (CharacterCount + name.Length > characters.Length)
            Array.Resize(ref characters, Math.Max(2 * characters.Length, CharacterCount + name.Length));
        name.CopyTo(characters.AsSpan(CharacterCount));
        names.Add((CharacterCount, name.Length));
        CharacterCount += name.Length;
        byHash[slot] = (hash, names.Count);
        if (8L * ++hashed > 5L * byHash.Length)
            Rehash();
        return names.Count - 1;
    }

    /// <summary>The node whose name is this number, which is not negative.</summary>
    public int Declare(int number)
    {
        if (number >= NumberLimit)
            return Declare(Value.Write(number, stackalloc char[Value.MaxNumberLength]));
        if (number >= byNumber.Length)
            Array.Resize(ref byNumber, Math.Min(NumberLimit, (int)BitOperations.RoundUpToPowerOf2((uint)number + 1)));
        if (byNumber[number] == 0)
        {
            names.Add((number, -1));
            byNumber[number] = names.Count;
        }

        return byNumber[number] - 1;
    }

    public string? Nearest(Suggestion suggestion)
    {
        Span<char> buffer = stackalloc char[Value.MaxNumberLength];
        for (var node = 0; node < Count; node++)
            suggestion.Offer(NameOf(node, buffer));
        return suggestion.Best;
    }

    // Only a number written in the one usual way counts: 007 is not 7.
    private static int AsNumber(ReadOnlySpan<char> name)
    {
        if (name.Length is 0 or > MostDigits || name is ['0', _, ..])
            return -1;
        var number = 0;
        foreach (var digit in name)
        {
            if (!char.IsAsciiDigit(digit))
                return -1;
            number = 10 * number + (digit - '0');
        }

        return number;
    }

    private int SlotOf(ReadOnlySpan<char> name, int hash)
    {
        var mask = byHash.Length - 1;
        for (var slot = hash & mask; ; slot = (slot + 1) & mask)
        {
            var (storedHash, node) = byHash[slot];
            if (node == 0 || (storedHash == hash && name.SequenceEqual(NameOf(node - 1, default))))
                return slot;
        }
    }

    private void Rehash()
    {
        var old = byHash;
        byHash = new (int, int)[2 * old.Length];
        var mask = byHash.Length - 1;
        foreach (var entry in old)
        {
            if (entry.Node == 0)
                continue;
            var slot = entry.Hash & mask;
            while (byHash[slot].Node != 0)
                slot = (slot + 1) & mask;
            byHash[slot] = entry;
        }
    }
}
