using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace NetDesign.Dsl.Compiler;

/// <summary>Has Roslyn check and compile a model's forms, as the methods of one class, and loads the result.</summary>
internal static class FormCompiler
{
    private const string ClassName = "Forms";

    // The runtime's own files, so no SDK is needed. System.Runtime only forwards this assembly's types to the first.
    private static readonly Lazy<CSharpCompilation> Empty = new(() => CSharpCompilation.Create(
        "NetDesign.Expressions",
        references: new[] { typeof(object).Assembly, Assembly.Load("System.Runtime"), typeof(Frame).Assembly }
            .Select(assembly => MetadataReference.CreateFromFile(assembly.Location)),
        options: new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release,
            concurrentBuild: false)));

    private static int hasStarted;

    /// <summary>Compiles something small in the background, since Roslyn's first run takes about a second.</summary>
    public static void StartWarmingUp()
    {
        if (Interlocked.Exchange(ref hasStarted, 1) == 1)
            return;
        const string Code =
            "(Functions.Same(frame.Text(cells[0]), Functions.Text(\"\")) ? numbers[0] * numbers[1] : numbers[2])";
        _ = Task.Run(() => Compile([new Form(Code, ValueKind.Number, default)], new DiagnosticBag(""), default));
    }

    /// <summary>Gives each form its delegate, or reports those at fault and gives none.</summary>
    public static bool Compile(IReadOnlyList<Form> forms, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        hasStarted = 1;
        var tree = CSharpSyntaxTree.ParseText(Write(forms), ExpressionParser.Options, cancellationToken: cancellation);
        var compilation = CompilationOf(tree);
        using var image = new MemoryStream();
        var result = compilation.Emit(image, cancellationToken: cancellation);
        foreach (var error in result.Diagnostics.Where(each => each.Severity == DiagnosticSeverity.Error))
        {
            var line = error.Location.GetLineSpan().StartLinePosition.Line;
            var at = diagnostics.Locate(forms[Math.Clamp(line - 1, 0, forms.Count - 1)].FirstUse);
            diagnostics.Add(Explain(error.Id, at));
        }

        var semantics = compilation.GetSemanticModel(tree);
        if (!result.Success || !UseOnlyWhatIsAllowed(forms, semantics, diagnostics, cancellation))
            return false;
        image.Position = 0;
        Load(forms, image);
        return true;
    }

    public static CSharpCompilation CompilationOf(SyntaxTree tree) => Empty.Value.AddSyntaxTrees(tree);

    /// <summary>One of Roslyn's errors in translated code, in the model's terms.</summary>
    public static Parser.Diagnostic Explain(string errorId, Parser.Location at) => errorId switch
    {
        "CS8510" or "CS8518" => ExpressionDiagnostics.UnreachableCase(at),
        "CS8078" => ExpressionDiagnostics.TooComplex(at),
        _ => ExpressionDiagnostics.NotAllowed(at, "this expression"),
    };

    // One line for the head of the class and one for each form, so that an error's line tells its form.
    private static string Write(IReadOnlyList<Form> forms)
    {
        var code = new StringBuilder($"using {typeof(Frame).Namespace}; static class {ClassName} {{\n");
        foreach (var (index, form) in forms.Index())
        {
            var type = form.Kind switch
            {
                ValueKind.Number => "double",
                ValueKind.Boolean => "bool",
                _ => "System.ReadOnlySpan<char>",
            };
            code.Append(CultureInfo.InvariantCulture, $"public static {type} {MethodName(index)}")
                .Append("(Frame frame, double[] numbers, Cell[] cells) => ").Append(form.Code).Append(";\n");
        }

        return code.Append('}').ToString();
    }

    private static string MethodName(int index) => "Form" + index.ToString(CultureInfo.InvariantCulture);

    private static bool UseOnlyWhatIsAllowed(
        IReadOnlyList<Form> forms, SemanticModel semantics, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        var bodies = semantics.SyntaxTree.GetRoot(cancellation)
            .DescendantNodes(node => node is not ArrowExpressionClauseSyntax).OfType<ArrowExpressionClauseSyntax>();
        var refused = forms.Zip(bodies)
            .Where(pair => !SymbolAllowList.Allows(semantics.GetOperation(pair.Second, cancellation))).ToList();
        foreach (var (form, _) in refused)
            diagnostics.Add(ExpressionDiagnostics.NotAllowed(diagnostics.Locate(form.FirstUse), "this expression"));
        return refused.Count == 0;
    }

    private static void Load(IReadOnlyList<Form> forms, Stream image)
    {
        var methods = new FormContext().LoadFromStream(image).GetType(ClassName, throwOnError: true)!
            .GetMethods(BindingFlags.Public | BindingFlags.Static).ToDictionary(method => method.Name);
        foreach (var (index, form) in forms.Index())
        {
            var method = methods[MethodName(index)];
            form.Compiled = form.Kind switch
            {
                ValueKind.Number => method.CreateDelegate<CompiledCode<double>>(),
                ValueKind.Boolean => method.CreateDelegate<CompiledCode<bool>>(),
                _ => method.CreateDelegate<CompiledCode<ReadOnlySpan<char>>>(),
            };
        }
    }

    /// <summary>Collectible, so that an editor that compiles at every keystroke does not keep them all.</summary>
    private sealed class FormContext() : AssemblyLoadContext(isCollectible: true)
    {
        protected override Assembly? Load(AssemblyName name) =>
            name.Name == typeof(Frame).Assembly.GetName().Name ? typeof(Frame).Assembly : null;
    }
}
