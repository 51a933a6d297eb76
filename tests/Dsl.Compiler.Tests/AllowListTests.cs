using System.Reflection;
using System.Runtime.Loader;
using static NetDesign.Dsl.Compiler.Tests.Support;

namespace NetDesign.Dsl.Compiler.Tests;

public class AllowListTests
{
    [Theory]
    [InlineData("System.IO.File.Exists(\"x\")")]
    [InlineData("global::System.Environment.ProcessorCount")]
    [InlineData("Environment.ProcessorCount")]
    [InlineData("Math.BigMul(1, 2)")]
    [InlineData("typeof(int).Name")]
    [InlineData("\"\".GetType()")]
    [InlineData("\"a\".PadLeft(2000000000)")]
    [InlineData("\"a\".Length")]
    [InlineData("new string('a', 2000000000)")]
    [InlineData("(stackalloc int[100])")]
    [InlineData("(() => 1)()")]
    [InlineData("(x => x)")]
    [InlineData("(delegate { return 1; })")]
    [InlineData("(from x in \"a\" select x)")]
    [InlineData("(n += 1)")]
    [InlineData("(n++)")]
    [InlineData("(&n)")]
    [InlineData("n->x")]
    [InlineData("n?.x")]
    [InlineData("n!")]
    [InlineData("[1, 2]")]
    [InlineData("\"a\"u8")]
    [InlineData("nameof(n)")]
    [InlineData("unchecked(n)")]
    [InlineData("(n as object)")]
    [InlineData("(n is var m)")]
    [InlineData("(n is { })")]
    [InlineData("(true ? 1 : throw null)")]
    [InlineData("Min<int>(1, 2)")]
    [InlineData("Min(a: 1, b: 2)")]
    [InlineData("frame.Counter(0)")]
    [InlineData("numbers[0]")]
    [InlineData("Functions.Abs(1)")]
    [InlineData("$\"{System.DateTime.Now}\"")]
    public void Nothing_else_binds(string expression)
    {
        var compilation = Compile($"param n = 1\nparam it = {expression}");
        Assert.Equal(Outcome.Errors, compilation.Outcome);
        Assert.Equal(2, compilation.Diagnostics[0].Location.Line);
        Assert.Empty(compilation.Parameters);
    }

    [Theory]
    [InlineData("Functions.Abs(numbers[0]) + frame.Counter(0)", true)]
    [InlineData("System.Math.Abs(numbers[0])", false)]
    [InlineData("System.Environment.ProcessorCount", false)]
    [InlineData("frame.RowOf(cells[0])", false)]
    [InlineData("frame.Positions[0]", false)]
    [InlineData("numbers[0] = 1", false)]
    [InlineData("new double[1][0]", false)]
    [InlineData("Form0(frame, numbers, cells)", false)]
    [InlineData("((System.Func<double>)(() => 1))()", false)]
    [InlineData("Functions.Same(Functions.Text(\"a\" + frame), Functions.Text(\"\")) ? 1d : 2d", false)]
    public void Bound_symbols_are_checked_even_if_the_translator_lets_code_through(string code, bool isAllowed)
    {
        var form = new Form(code, ValueKind.Number, default);
        Assert.Equal(isAllowed, FormCompiler.Compile([form], new DiagnosticBag(ModelPath), default));
        Assert.Equal(isAllowed, form.Compiled is not null);
    }

    [Theory]
    [InlineData("- ", "1", "", 4_000)]
    [InlineData("!", "true", "", 9_000)]
    [InlineData("1+", "1", "", 4_900)]
    [InlineData("1+", "1", "", 100_000)]
    [InlineData("true?1:", "1", "", 1_400)]
    [InlineData("true?", "1", ":1", 1_400)]
    [InlineData("(", "1", ")", 4_000)]
    [InlineData("$\"{", "1", "}\"", 1_500)]
    [InlineData("a<", "a", "", 4_000)]
    [InlineData("a?[", "a", "]:a", 60)]
    [InlineData("(a async ? ", "a", "?a:a):a", 60)]
    [InlineData("(from a in (! async ", "a", "=>a))", 30)]
    [InlineData("(a is a?", "a", "?a:a):a", 60)]
    [InlineData("(a)", "a", "", 3_000)]
    [InlineData("a is a?", "a", ":a", 500)]
    [InlineData("a?(a)=>", "a", "", 500)]
    [InlineData("[a]", "a", "", 2_000)]
    [InlineData("(a,", "a", ")", 60)]
    [InlineData("a??", "a", "", 3_000)]
    [InlineData("", "1 is 0", " or 1", 1_900)]
    public void A_long_or_deep_expression_is_an_ordinary_error(string before, string middle, string after, int times)
    {
        var compilation = OnSmallStack($"param it = {Repeat(before, times)}{middle}{Repeat(after, times)}");
        Assert.Equal(Outcome.Errors, compilation.Outcome);
    }

    [Theory]
    [InlineData("1+", "1", "", 120, "121")]
    [InlineData("false?1:", "2", "", 120, "2")]
    [InlineData("Abs(", "3", ")", 40, "3")]
    [InlineData("$\"{", "4", "}\"", 30, "4")]
    public void A_deep_expression_within_the_limit_works(
        string before, string middle, string after, int times, string value)
    {
        var compilation = OnSmallStack($"param it = {Repeat(before, times)}{middle}{Repeat(after, times)}");
        Assert.Equal(value, Assert.Single(compilation.Parameters).Value.ToString());
    }

    [Fact]
    public void Text_cannot_double_for_ever()
    {
        var doublings = Enumerable.Range(1, 80).Select(i => $"param p{i} = p{i - 1} + p{i - 1}\n");
        Assert.Equal(["ND1303"], Codes(Compile($"param p0 = \"x\"\n{string.Concat(doublings)}")));
    }

    [Fact]
    public void The_forms_of_expression_are_limited()
    {
        var edges = Enumerable.Range(0, Limits.ExpressionForms + 5).Select(i => $"a -- $\"n{i}\" : 1\n");
        Assert.Equal(["ND1203"], Codes(Compile($"graph {{\n{string.Concat(edges)}}}")));
    }

    [Theory]
    [InlineData("graph { a -- b : 1.5 }\nconnect a, b", false)]
    [InlineData("""
        param rate = 2; param fee = rate; param file = "streets.csv"
        table t = file
        graph { for s in t where s.paved { s.from -- s.to : s["Length (m)"] }; for i in 1..rate { cross -- i : i } }
        connect exchange, 2 else pay fee
        """, false)]
    [InlineData("param n = 2; param m = n * 4\ngraph { a -- b : 120 * (m - 3 / 2) }\nconnect a, b", false)]
    [InlineData("graph { a -- b : 3 % 2 }\nconnect a, b", true)]
    public void Roslyn_is_loaded_only_for_real_code(string model, bool isLoaded)
    {
        var folder = Directory.CreateTempSubdirectory();
        try
        {
            var path = Path.Combine(folder.FullName, ModelPath);
            File.WriteAllText(path, model);
            File.WriteAllText(Path.Combine(folder.FullName, "streets.csv"), Streets);

            // A fresh copy of the compiler, whose every request for an assembly is seen.
            var context = new WatchingContext();
            var compiler = context.LoadFromAssemblyPath(typeof(Compilation).Assembly.Location);
            var files = Activator.CreateInstance(compiler.GetType(typeof(PhysicalFileSystem).FullName!)!);
            var type = compiler.GetType(typeof(Compilation).FullName!)!;
            var compilation = type.GetMethod(nameof(Compilation.Create))!.Invoke(null, [path, files, null, null, null]);

            Assert.Equal("Ready", type.GetProperty(nameof(Compilation.Outcome))!.GetValue(compilation)!.ToString());
            Assert.Equal(isLoaded, context.AskedForRoslyn);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static Compilation OnSmallStack(string model)
    {
        var task = new Task<Compilation>(() => Compile(model));
        new Thread(task.RunSynchronously, maxStackSize: 1 << 20).Start();
        return task.GetAwaiter().GetResult();
    }

    private sealed class WatchingContext : AssemblyLoadContext
    {
        public bool AskedForRoslyn { get; private set; }

        protected override Assembly? Load(AssemblyName name)
        {
            AskedForRoslyn |= name.Name!.StartsWith("Microsoft.CodeAnalysis", StringComparison.Ordinal);
            return null;
        }
    }
}
