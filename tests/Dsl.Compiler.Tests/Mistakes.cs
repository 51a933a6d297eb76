using static NetDesign.Dsl.Compiler.Tests.Support;

namespace NetDesign.Dsl.Compiler.Tests;

/// <summary>Models with one mistake each, by phase. A first line of <c>--set</c> gives an override.</summary>
internal static class Mistakes
{
    private const string Line = "graph { a -- b : 1; b -- c : 2 }\n";
    private const string Later = Line + "inflation 3\n";
    private const string Table = "table streets = \"streets.csv\"\n";
    private const string Demand = "\nconnect a, b";

    private static readonly (string, string)[] Files =
    [
        ("streets.csv", Streets),
        ("empty.csv", "node,value\n"),
        ("twins.csv", "Cost,cost (€)\n1,2\n"),
        ("homes.csv", "node,flats\na,3\nB,2\nx1,4\nx2,1\nx1,2\n"),
        ("bad.csv", "from,to,cost\na,b,1\nb,c,n/a\nc,d,-2\nd,e,4\ne,f,tbc\nf,,5\ng,h,-6\nh,h,1\na,a,2\n"),
        ("ragged.csv", "from,to,cost\na,b,1\nb,c,1\nc,d,2,9\nd,e,1\n"),
        .. SmallTown.Files,
        ("broken.stp", Instance.Replace("E 2 3 2", "E 2 3 two")),
        ("split.stp", Instance.Replace("E 2 3 2", "E 1 2 2").Replace("E 1 4 9", "E 3 4 9")),
    ];

    public static Dictionary<string, string[]> ByPhase { get; } = new()
    {
        ["Files"] =
        [
            "table t = \"street.csv\"",
            "table t = \"locked.csv\"",
            "table t = \"https://example.invalid/streets.csv\"",
            "table t = \"split.stp\"",
            "table t = \"streets.csv\" { seperator = \";\" }",
            "table t = \"streets.csv\" { decimal = 2 }",
            "table t = \"ragged.csv\"",
            "import \"broken.stp\"",
            "--set trnch=4\nparam trench = 40\ngraph { a -- b : trench }" + Demand,
            "--set trench=4,5\nparam trench = 40\ngraph { a -- b : trench }" + Demand,
            "--set trench=4\nparam trench = 40\ngraph { a -- b : 40 }" + Demand,
        ],
        ["Names"] =
        [
            "param streets = 1\n" + Table,
            "param n = 2\ngraph { for n in 1..3 { a -- n : 1 } }",
            "param null = 1",
            "param a = b + 1\nparam b = c\nparam c = a * 2\nparam d = a",
            "param a = a + 1",
            "param trench = 40\ngraph { a -- b : 2 * trnch }",
            InStreets("s.from -- s.to : lanes * 2"),
            Table + "graph { for s in street { s.from -- s.to : s.cost } }",
            "param n = 3\ngraph { for i in n { a -- i : 1 } }",
            InStreets("s.from -- s.to : s.lenght_m"),
            InStreets("s.from -- s.to : s.price * 2"),
            "table t = \"twins.csv\"\ngraph { for r in t { a -- b : r.cost } }",
            "graph { st.mary -- b : 1 }",
            InStreets("streets.from -- s.to : 1"),
            Table + "graph { a -- b : streets.lanes }",
            InStreets("s.from -- s.to : s * 2"),
            InStreets("s -- s.to : 1"),
            "param hub = \"c\"\ngraph { hub -- b : 1; a -- b : 1 }" + Demand,
            "graph { node a { load = 1; load = 2 } }",
            "graph { node a { load = 1 }; node b { load = \"high\" } }",
        ],
        ["Scenarios"] =
        [
            Later + "scenario boom : 30 { connect a, b }",
            Later + "scenario boom : \"high\" { connect a, b }",
            Later + "scenario boom : 0.3 { connect a, b }\nscenario flat : 0.6 { }",
            Later + "for i in 1..3 { scenario i : 0.333 { connect a, b } }",
            Later + "scenario boom : 0.5 { connect a, b }\nscenario boom : 0.5 { }",
            Later + "for i in 1..4 { scenario boom : 0.25 { connect a, b } }",
            Later + "for i in 1..10001 { scenario i : 0 { } }",
            Later + "scenario boom : 1 { root a; serve b }",
            Later + "scenario boom : 1 { connect a, b else pay 3 }",
            Later + "root a\nserve b else pay 3\nscenario boom : 1 { }",
            Later + "scenario boom : 1 {\n  connect a, b twice\n}",
            Later + "proper Odd(S) => S.Count % 2 == 1\nrequire Odd\nscenario boom : 1 { }",
            Later + "scenario boom : 1 {\n  serve b\n}",
            Later + "inflation 2\nscenario boom : 1 { connect a, b }",
            Later + "connect a, b",
            Line + "scenario boom : 1 { connect a, b }",
            Line + "inflation 0.2\nscenario boom : 1 { connect a, b }",
            Line + "inflation -1\nscenario boom : 1 { connect a, b }",
            Later + "graph { node far }\nscenario flat : 0.5 { connect a, b }\nscenario boom : 0.5 { connect a, far }",
            Later + "graph { node far }\nroot a\nscenario boom : 1 { serve far }",
        ],
        ["Maps"] =
        [
            OnMap("along roads : length"),
            Table + "graph { for r in streets { along r : length * 2 } }",
            OnMap("along r : lenght * 2"),
            "param length = 3\n" + OnMap("along r : length", "where r.name != \"Spur\""),
            OnMap("along r : length * r.lanes"),
            OnMap("along r : 45 - length"),
            OnMap("attach r : length"),
            SmallTown.Model.Replace("\"address\"", "\"kind\""),
            SmallTown.Model.Replace("\"address\"", "\"note\""),
            SmallTown.Model.Replace(" else pay h.worth", ""),
            OnMap("along r : length") + "\nfor r in roads { serve r else pay 1 }",
        ],
        ["Expressions"] =
        [
            Cost("(2 rate)"),
            Cost("true ? 1"),
            Cost("1e999 * 2"),
            Cost("1 switch { }"),
            "graph { a -- $\"n{true ? 1 : 2}\" : 1 }",
            Cost("2 ^ 3"),
            Cost("(int)2.5"),
            Cost("new Random().Next()"),
            Cost(Repeat("1 + ", 200) + "1"),
            Cost("\"12\""),
            InStreets("s.from -- s.to : s.kind * 2"),
            InStreets("s.from -- s.to : s.kind"),
            InStreets("s.from -- s.to : s.paved * 2"),
            Table + "for s in streets where s.kind == 3 { serve s.to }",
            Cost("true ? 1 : \"no\""),
            Cost("sqrt(2)"),
            Cost("\"a\".ToUpper()"),
            Cost("Pow(2)"),
            InStreets("s.from -- s.to : 900 * s.lanes ?? 0"),
            InStreets("s.from -- s.to : s.lanes ?? 1 * 900") + "\nconnect cross, farm",
            InStreets("s.from -- s.to : s.kind is road ? 1 : 2"),
            Cost("3 switch { > 1 => 1, > 2 => 2, _ => 3 }"),
            "graph { a -- $\"n{1:F999999999}\" : 1 }",
            "graph { a -- $\"n{1,999999999}\" : 1 }",
            InStreets("s.from -- s.to : s.lanes == 1234567890123456789 ? 1 : 2"),
        ],
        ["Values"] =
        [
            Cost("-1"),
            "graph { for i in 1..9 { a -- i : 6 - i } }",
            Cost("1 / 0"),
            Line + "serve a else pay Sqrt(-1)",
            Cost("1e101"),
            "table t = \"bad.csv\"\ngraph { for r in t { r.from -- r.to : r.cost } }",
            InStreets("s.from -- s.to : s.lanes * 2"),
            "param a = \"" + Repeat("x", 1000) + "\"\nparam b = a + a + a\nparam c = b + b",
            InStreets("s.from -- s.to : s.kind switch { \"road\" => 2 }"),
            "graph { for i in 1..7 / 2 { a -- i : 1 } }",
            "param id = 1234567890123456789\ngraph { a -- $\"{id}\" : 1 }",
            "graph { for i in 1..1e12 { a -- i : 1 } }",
            "graph { a -- \"\" : 1 }",
            "graph { a -- a : 1; a -- b : 1 }" + Demand,
            "graph { for i in 1..3 { node a { load = i } } }",
            "table homes = \"empty.csv\"\n" + Line + "for h in homes { connect a, h.node }" + Demand,
            Line + "for i in 3..1 { connect a, i }" + Demand,
            Table + Line + "for s in streets where s.kind == \"Road\" { connect a, s.to }" + Demand,
        ],
        ["Demands"] =
        [
            "graph { exchange -- school : 1 }\nconnect exchange, shcool",
            "graph { 007 -- 8 : 1 }\nconnect 7, 8",
            "param hub = \"a\"\n" + Line + "root hub\nserve c",
            Line + "for i in 1..9 { serve $\"n{i}\" else pay 1 }",
            "table homes = \"homes.csv\"\n" + Line + "for h in homes { serve h.node }",
            "table homes = \"homes.csv\"\n" + Line + "for h in homes { serve h.node else pay h.flats }",
            Line + "for i in 1..2 where i > 2 { root a }\nserve c else pay 9",
            Line + "root a" + Demand,
            Line,
            Line + "connect a, a",
            Line + "serve c" + Demand,
            Line + "root a, b\nserve c" + Demand,
            "graph { mill -- ford : 1; quay -- dock : 1; node rock }\nconnect mill, ford\nconnect ford, quay, rock",
            "graph { a -- b : 1; c -- d : 1 }\nroot a\nserve b\nserve d",
            "graph { a -- b : 1; c -- d : 1 }\nserve b\nserve d",
            "import \"split.stp\"",
        ],
        ["Twice"] =
        [
            Line + "connect a, b twice\nroot a\nserve c",
            Line + "connect a, b twice\nconnect a, c else pay 9",
            "graph { a -- b : 1; a -- b : 2; b -- c : 1; c -- d : 1; c -- d : 1 }\nconnect a, b, d twice",
            "graph { a -- b : 1; node c }\nconnect a, c twice",
        ],
        ["Functions"] =
        [
            Line + "proper Odd(S) => false\nrequire Od",
            Line + "proper Odd(S) => false" + Demand,
            Line + "proper F(S) => false\nproper F(S) => true\nrequire F",
            Line + "proper F(V) => false\nrequire F",
            Require("s.Count > 0"),
            Require("S.Any(v => w.load > 0)"),
            Require("S > 0"),
            Require("S.Any(v => v == \"a\")"),
            Require("S.Sum(v => v.laod) != 0"),
            Require("S.Sum(v => v.load)"),
            Require("S.Sum(v => v.load > 0) != 0"),
            Require("S.Sum(load) != 0"),
            Require("S.Sum((v) => v.load) != 0"),
            Require("S.Average(v => v.load) != 0"),
            Require("S.Sum(v => v.load / V.Count) != 0"),
            Require("S.Count > 0.12345678901234567891"),
            Require("S.Contains(\"A\")"),
            Require("S.Count switch { _ => false, 1 => true }"),
            Require("S.Count % 3 == 0"),
            Require("S.Sum(v => v.load) != 0"),
            Require("S.Count % 2 != 0"),
            Require("S.Any(v => v.load > 0)"),
            Require("S.Count == 1"),
            Require("S.Count == 2", "c -- d : 1"),
            Require("S.Sum(v => 1 / v.load) != 0"),
            Require("S.Count switch { 0 or 3 => false }"),
            Require("Pow(S.Sum(v => v.w), 2) > 0", "for i in -20..20 { node i { w = i * i * i }; i -- a : 1 }"),
            Require("S.Count % 2 != 0", "node d"),
            Require("false") + "\nconnect a, b twice",
            Require("false") + "\nserve a",
            Require("false") + "\nconnect a, b else pay 1",
        ],
    };

    public static Compilation Compile(string text)
    {
        var lines = text.Split('\n', 2);
        var (model, overrides) = lines[0].Split(' ') is ["--set", var setting] ? (lines[1], Set(setting)) : (text, []);
        var files = new MemoryFiles([(ModelPath, model), .. Files]);
        return Compilation.Create(ModelPath, files, overrides, new Limits { ProofSteps = 10_000 });
    }

    private static string Require(string body, string more = "") =>
        $"{Line}graph {{ node a {{ load = 3 }}; node c {{ load = -1 }}; {more} }}\nproper F(S) => {body}\nrequire F";

    private static string OnMap(string statement, string filter = "") =>
        $"{SmallTown.Roads}\ngraph {{ for r in roads {filter} {{ {statement} }} }}";

    private static string Cost(string expression) => $"graph {{ a -- b : {expression} }}";

    private static string InStreets(string statement) => Table + $"graph {{ for s in streets {{ {statement} }} }}";
}
