using System.Text;
using static NetDesign.Dsl.Data.Tests.Samples;

namespace NetDesign.Dsl.Data.Tests;

/// <summary>Whatever is done to a file, a reader gives a sound value or a well-placed error.</summary>
public class MutationTests
{
    private const int Rounds = 10_000;

    private static readonly string[] Pieces =
    [
        "\"", "\"\"", ",", ";", "\t", "\n", "\r", "\r\n", " ", "#", "-", ".", "0", "\0", "é", "😀", "\u0301", "1e400",
        "2147483647", "99999999999999999999", "sep=;\n", "END\n", "EOF\n", "SECTION ", "TP 1 2\n", "Root 2\n",
    ];

    [Fact]
    public void Mutated_tables()
    {
        string[] seeds =
        [
            "from,to,cost,paved\nmill,\"Hall, east\",1200.5,true\nÉglise,farm,35,no\n",
            "Streets;;\r\n\r\na;b;c\r\n\"x\r\ny\";1.234;2,5\r\nz;7;\r\n",
            "1\t2\t3\n2\t3\t4",
            "a\n1",
        ];
        string[][] options = [[], [], ["columns=a,b,c"], ["header=2"], ["header=false"], ["separator=space"]];
        var random = new Random(1);
        var accepted = 0;
        for (var round = 0; round < Rounds; round++)
        {
            var result = Csv(Mutate(seeds[round % seeds.Length], random), options[random.Next(options.Length)]);
            if (!IsAccepted(result))
                continue;
            accepted++;
            foreach (var column in result.Value.Columns)
                CheckCells(column, result.Value.RowCount);
        }

        Assert.InRange(accepted, Rounds / 10, Rounds * 9 / 10);
    }

    [Fact]
    public void Mutated_instances()
    {
        string[] demands = ["2\nT 1\nT 4", "4\nTP 1 2\nTP 3 4", "2\nRootP 1\nTP 3 4.5"];
        var random = new Random(2);
        var accepted = 0;
        for (var round = 0; round < Rounds; round++)
        {
            var result = Stp(Mutate(SteinerReaderTests.Plain.Replace(demands[0], demands[round % 3]), random));
            if (!IsAccepted(result))
                continue;
            accepted++;
            var (instance, edges) = (result.Value, result.Value.Edges.ToArray());
            int[] nodes =
            [
                .. edges.SelectMany(edge => new[] { edge.From, edge.To }), .. instance.Terminals,
                .. instance.Pairs.SelectMany(pair => new[] { pair.First, pair.Second }),
                .. instance.Prizes.Select(prize => prize.Node),
            ];
            Assert.All(nodes, node => Assert.InRange(node, 1, instance.NodeCount));
            Assert.All(edges, edge => Assert.InRange(edge.Cost, 0, 1e100));
        }

        Assert.InRange(accepted, Rounds / 50, Rounds * 9 / 10);
    }

    [Fact]
    public void The_fast_path_for_edges_agrees_with_the_general_one()
    {
        var edges = string.Concat(Enumerable.Repeat("E 1 23 456\nE\t999999999 7 999999999\r\nE 5 5 0\n", 3));
        var random = new Random(3);
        for (var round = 0; round < Rounds / 2; round++)
        {
            // Only a capital E takes the fast path.
            var body = Encoding.Latin1.GetString(Mutate(edges, random));
            var (fast, general) = (Read(body), Read(body.Replace('E', 'e')));
            Assert.Equal(general.Value?.Show(), fast.Value?.Show());
            Assert.Equal(general.Problems.Select(Place), fast.Problems.Select(Place));
        }

        static ReadResult<SteinerInstance> Read(string body) =>
            Stp($"SECTION Graph\nNodes 1000000000\n{body}\nEND\nEOF{new string(' ', 40)}");
        static object Place(DataProblem problem) => (problem.Kind, problem.Line, problem.Column);
    }

    private static void CheckCells(TableColumn column, int rowCount)
    {
        for (var row = 0; row < rowCount; row++)
        {
            var state = column.Number(row, out var value);
            Assert.True(state == CellState.Value ? double.IsFinite(value) : value == 0);
            Assert.Equal(column.Text(row).IsEmpty, state == CellState.Empty);
            CheckPlace(column.Explain(row, column.Type));
        }
    }

    private static bool IsAccepted<T>(ReadResult<T> result)
        where T : class
    {
        Assert.All(result.Problems, CheckPlace);
        Assert.Equal(result.Value is null, result.Problems.Any(problem => problem.Severity == DataSeverity.Error));
        return result.Value is not null;
    }

    private static void CheckPlace(DataProblem problem)
    {
        Assert.DoesNotContain('\n', problem.Message);
        if (problem.SourceLine is { } line)
            Assert.InRange(problem.Column + problem.Length, 1, line.Length + 1);
    }

    private static byte[] Mutate(string text, Random random)
    {
        var bytes = new List<byte>(random.Next(10) == 0 ? Marked(Encoding.Unicode, text) : Utf8(text));
        if (random.Next(20) == 0)
            bytes = [.. Gzipped([.. bytes])];
        for (var edits = random.Next(1, 5); edits > 0 && bytes.Count > 0; edits--)
        {
            var at = random.Next(bytes.Count);
            var length = Math.Min(random.Next(1, 12), bytes.Count - at);
            switch (random.Next(5))
            {
                case 0: bytes[at] = (byte)random.Next(256); break;
                case 1: bytes.RemoveRange(at, length); break;
                case 2: bytes.InsertRange(random.Next(bytes.Count), bytes.GetRange(at, length)); break;
                default: bytes.InsertRange(at, Utf8(Pieces[random.Next(Pieces.Length)])); break;
            }
        }

        return [.. bytes];
    }
}
