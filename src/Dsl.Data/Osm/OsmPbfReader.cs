using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;

namespace NetDesign.Dsl.Data;

/// <summary>Reads OpenStreetMap's binary format, whose .proto files give the numbers of the fields.</summary>
internal static class OsmPbfReader
{
    private const int MaxBlockBytes = 32 << 20;

    public static Table Read(TableSource source)
    {
        var layer = new OsmLayer(source);
        var (rest, total) = ((ReadOnlyMemory<byte>)source.Bytes, 0L);
        while (!rest.IsEmpty)
        {
            var headerLength = BinaryPrimitives.ReadUInt32BigEndian(Take(ref rest, 4).Span);
            var header = new ProtobufMessage(Take(ref rest, headerLength));
            var bytes = Unpack(new ProtobufMessage(Take(ref rest, header.Number(field: 3))));
            if ((total += bytes.Length) > source.MaxBytes)
                throw SizeProblems.TooManyBytes(source.MaxBytes);
            switch (Text(header.All(field: 1).FirstOrDefault()))
            {
                case "OSMHeader":
                    CheckFeatures(new ProtobufMessage(bytes));
                    break;
                case "OSMData":
                    new Block(new ProtobufMessage(bytes), layer).Read();
                    break;
                case var type:
                    throw ProtobufMessage.Damaged($"it has a block of the unknown type {TextLines.Quote(type)}");
            }
        }

        return layer.Finish();
    }

    private static string Text(ReadOnlyMemory<byte> bytes) => Encoding.UTF8.GetString(bytes.Span);

    private static ReadOnlyMemory<byte> Take(ref ReadOnlyMemory<byte> rest, long length)
    {
        var taken = length >= 0 && length <= rest.Length
            ? rest[..(int)length]
            : throw ProtobufMessage.Damaged("it is cut off");
        rest = rest[taken.Length..];
        return taken;
    }

    private static ReadOnlyMemory<byte> Unpack(ProtobufMessage blob)
    {
        if (blob.All(field: 1).ToList() is [var plain])
            return plain;
        if (blob.All(field: 3).ToList() is not [var packed])
            throw Unsupported("a compression other than zlib");
        try
        {
            using var zlib = new ZLibStream(new MemoryStream(packed.ToArray()), CompressionMode.Decompress);
            var bytes = InputFile.OpenBinary(zlib, MaxBlockBytes).ReadToEnd();
            return bytes.Length == blob.Number(field: 2, bytes.Length) ? bytes : throw new InvalidDataException();
        }
        catch (Exception failure) when (failure is InvalidDataException or IOException)
        {
            throw ProtobufMessage.Damaged("a block cannot be decompressed");
        }
    }

    private static void CheckFeatures(ProtobufMessage header)
    {
        if (header.All(field: 4).Select(Text).Except(["OsmSchema-V0.6", "DenseNodes"]).FirstOrDefault() is { } feature)
            throw Unsupported(TextLines.Quote(feature));
    }

    private static DataException Unsupported(string what) => FormatProblems.Error(
        DataProblemKind.WrongFormat,
        $"This OpenStreetMap file uses {what}, which cannot be read.",
        "Use an ordinary extract of the current map.");

    private sealed class Block(ProtobufMessage block, OsmLayer layer)
    {
        private const int WayMember = 1;

        private readonly List<string> strings =
            [.. block.Messages(field: 1).SelectMany(table => table.All(1)).Select(Text)];
        private readonly long granularity = block.Number(field: 17, otherwise: 100);
        private readonly long latitudeOffset = block.Number(field: 19);
        private readonly long longitudeOffset = block.Number(field: 20);

        public void Read()
        {
            foreach (var group in block.Messages(field: 2))
            {
                foreach (var node in group.Messages(field: 1))
                    AddNodes(node, () => Tags(node));
                foreach (var dense in group.Messages(field: 2))
                    AddDenseNodes(dense);
                foreach (var way in group.Messages(field: 3))
                    layer.Add(new OsmElement("way", way.Number(field: 1), way.Deltas(field: 8), Tags(way)));
                foreach (var relation in group.Messages(field: 4))
                {
                    var ways = relation.Deltas(field: 9).Zip(relation.Numbers(field: 10))
                        .Where(member => member.Second == WayMember).Select(member => member.First);
                    layer.Add(new OsmElement("relation", relation.Number(field: 1), [.. ways], Tags(relation)));
                }
            }
        }

        // The tags of all the nodes are one list of keys and values, with a zero after each node's.
        private void AddDenseNodes(ProtobufMessage dense)
        {
            var (words, at) = (dense.Numbers(field: 10), 0);
            AddNodes(dense, () =>
            {
                var tags = new List<(string, string)>();
                for (; at + 1 < words.Count && words[at] != 0; at += 2)
                    tags.Add((Word(words[at]), Word(words[at + 1])));
                at++;
                return tags;
            });
        }

        private void AddNodes(ProtobufMessage nodes, Func<List<(string, string)>> nextTags)
        {
            var (ids, latitudes, longitudes) = (nodes.Deltas(field: 1), nodes.Deltas(field: 8), nodes.Deltas(field: 9));
            if (ids.Count != latitudes.Count || ids.Count != longitudes.Count)
                throw ProtobufMessage.Damaged("some nodes have no coordinates");
            foreach (var (id, latitude, longitude) in ids.Zip(latitudes, longitudes))
            {
                var point = new MapPoint(
                    (longitudeOffset + granularity * longitude) / 1e9, (latitudeOffset + granularity * latitude) / 1e9);
                layer.AddNode(id, point, nextTags());
            }
        }

        private List<(string, string)> Tags(ProtobufMessage element) =>
            [.. element.Numbers(field: 2).Zip(element.Numbers(field: 3), (key, value) => (Word(key), Word(value)))];

        private string Word(long index) => index >= 0 && index < strings.Count
            ? strings[(int)index]
            : throw ProtobufMessage.Damaged("a tag is missing from its block's list of words");
    }
}
