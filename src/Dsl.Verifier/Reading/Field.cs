using System.Text.Json;

namespace NetDesign.Dsl.Verifier;

/// <summary>A value in a result, which is refused by name if it is not of the kind asked for.</summary>
internal readonly struct Field(JsonElement value, string name)
{
    // Above any sum of a model's amounts, and low enough that no sum of these overflows a double.
    private const double LargestAmount = 1e150;

    /// <summary>True for a member that is null or left out.</summary>
    public bool IsAbsent => value.ValueKind is JsonValueKind.Null or JsonValueKind.Undefined;

    public bool IsTrue => value.ValueKind == JsonValueKind.True;

    public Field this[string member] => value.ValueKind == JsonValueKind.Object
        ? new Field(value.TryGetProperty(member, out var found) ? found : default, member)
        : throw Expected("an object");

    public string Text()
    {
        try
        {
            return value.ValueKind == JsonValueKind.String ? value.GetString()! : throw Expected("text");
        }
        catch (InvalidOperationException)
        {
            throw Expected("text without half a surrogate pair");
        }
    }

    public double Number() =>
        value.ValueKind == JsonValueKind.Number && value.TryGetDouble(out var number) && double.IsFinite(number)
            ? number
            : throw Expected("a number");

    public double Amount() => Number() is >= 0 and <= LargestAmount and var amount
        ? amount
        : throw Expected("a number from 0 to 1e150");

    public double? AmountOrNull() => IsAbsent ? null : Amount();

    /// <summary>A whole number from <paramref name="least"/> up to but not including <paramref name="end"/>.</summary>
    public int Index(int end, int least = 0) =>
        Number() is var index && double.IsInteger(index) && index >= least && index < end
            ? (int)index
            : throw Expected($"a whole number from {least} to {end - 1}, not {(Exact)index}");

    public T[] List<T>(Func<Field, T> read)
    {
        if (value.ValueKind != JsonValueKind.Array)
            throw Expected("a list");
        var (items, count) = (new T[value.GetArrayLength()], 0);
        foreach (var item in value.EnumerateArray())
            items[count++] = read(new Field(item, name));
        return items;
    }

    public Field[] Row(int length) => value.ValueKind == JsonValueKind.Array && value.GetArrayLength() == length
        ? List(item => item)
        : throw Expected($"a list of {length} numbers");

    private RefusalException Expected(string what) => new(value.ValueKind == JsonValueKind.Undefined
        ? $"'{name}' is missing"
        : $"in '{name}', expected {what}");
}
