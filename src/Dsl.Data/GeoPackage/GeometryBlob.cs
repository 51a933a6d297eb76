using System.Buffers.Binary;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;

namespace NetDesign.Dsl.Data;

/// <summary>A GeoPackage's geometry: a short header, then well-known binary.</summary>
internal static class GeometryBlob
{
    private const int EmptyFlag = 0x10;

    public static Geometry? Read(byte[] blob, string place)
    {
        if (blob is not [(byte)'G', (byte)'P', _, var flags, ..])
            throw Damaged(place);
        if ((flags & EmptyFlag) != 0)
            return null;
        var start = 8 + (flags >> 1 & 7) switch { 0 => 0, 1 => 32, 2 or 3 => 48, 4 => 64, _ => throw Damaged(place) };
        CheckCounts(blob, start, place);
        try
        {
            return new WKBReader { IsStrict = false }.Read(blob[start..]);
        }
        catch (Exception failure) when (FormatProblems.IsLibraryFailure(failure))
        {
            throw Damaged(place);
        }
    }

    /// <summary>The library recurses into collections and allocates by counts, so both are checked first.</summary>
    private static void CheckCounts(byte[] blob, long at, string place)
    {
        var isLittleEndian = true;
        long Next()
        {
            var bytes = (at += 4) <= blob.Length ? blob.AsSpan((int)at - 4) : throw Damaged(place);
            return isLittleEndian
                ? BinaryPrimitives.ReadUInt32LittleEndian(bytes)
                : BinaryPrimitives.ReadUInt32BigEndian(bytes);
        }

        var partsLeft = new Stack<long>([1]);
        while (partsLeft.TryPop(out var left))
        {
            if (left == 0)
                continue;
            partsLeft.Push(left - 1);
            if (at >= blob.Length || blob[at] > 1 || partsLeft.Count > FormatProblems.MaxDepth)
                throw Damaged(place);
            isLittleEndian = blob[at++] == 1;
            var (dimensions, type) = Math.DivRem(Next(), 1000);
            var pointLength = dimensions switch { 0 => 16, 1 or 2 => 24, 3 => 32, _ => throw Damaged(place) };
            switch (type)
            {
                case 1:
                    at += pointLength;
                    break;
                case 2 or 3:
                    for (var runs = type == 2 ? 1 : Next(); runs > 0; runs--)
                    {
                        var points = Next();
                        at += points * pointLength;
                    }

                    break;
                case >= 4 and <= 7:
                    partsLeft.Push(Next());
                    break;
                default:
                    throw FormatProblems.Error(
                        DataProblemKind.BadGeometry,
                        $"The geometry of {place} is a curve or a surface, which cannot be read.",
                        "Save the layer with the geometry type LineString or Polygon.");
            }
        }

        if (at > blob.Length)
            throw Damaged(place);
    }

    private static DataException Damaged(string place) =>
        FormatProblems.Damaged("GeoPackage", $"the geometry of {place} cannot be read");
}
