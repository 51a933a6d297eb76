using NetDesign.Dsl.Parser;
using NetDesign.Solvers;

namespace NetDesign.Dsl.Compiler;

/// <summary>How far a model got. Each has its own exit code.</summary>
internal enum Outcome
{
    /// <summary>It can be solved. There may be warnings.</summary>
    Ready,

    /// <summary>The model or its data has errors.</summary>
    Errors,

    /// <summary>An override names no parameter, or gives one the wrong type of value.</summary>
    BadOverride,

    /// <summary>The model is sound, but no design meets its required demands.</summary>
    Infeasible,
}

/// <summary>A parameter and the value that it has in one compilation.</summary>
internal sealed record Parameter(string Name, Value Value, bool IsOverridden);

/// <summary>All that can be told of a model without solving it. Bad input gives diagnostics, not exceptions.</summary>
internal sealed class Compilation
{
    private readonly CompilationInput input;
    private readonly BoundModel bound;
    private readonly LoweredModel? lowered;

    private Compilation(CompilationInput input, BoundModel bound, CancellationToken cancellation)
    {
        (this.input, this.bound) = (input, bound);
        var diagnostics = bound.Diagnostics.Copy();
        var overrides = Overrides.Bind(input.Overrides, bound.Globals, diagnostics);
        if (overrides is not null && !diagnostics.HasErrors)
        {
            var evaluator = new Evaluator(bound, overrides, input.Limits, diagnostics, cancellation);
            Model = evaluator.Evaluate();
            Parameters = evaluator.Parameters;
            lowered = Model is null ? null : Lowerer.Lower(Model, Parameters, input.Limits, diagnostics, cancellation);
        }

        Diagnostics = diagnostics.ToList();
        Outcome = overrides is null ? Outcome.BadOverride
            : lowered is null ? Outcome.Errors
            : lowered.Plan.Obstacles.Count > 0 ? Outcome.Infeasible
            : Outcome.Ready;
    }

    public string Path => input.Path;

    public Outcome Outcome { get; }

    /// <summary>Errors and warnings, those of bad overrides and of infeasibility included.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>Every file that was opened or looked for, the model first.</summary>
    public IReadOnlyList<string> Files => bound.Files;

    /// <summary>Null for an instance file, and for a model that could not be read.</summary>
    public SyntaxTree? Syntax => bound.Syntax;

    /// <summary>In the order declared, even in a model with errors.</summary>
    public IReadOnlyList<TableSymbol> Tables => bound.Globals.Tables;

    /// <summary>In the order declared. Empty if errors kept them from being worked out.</summary>
    public IReadOnlyList<Parameter> Parameters { get; } = [];

    /// <summary>The graph and demands. Not null when the outcome is ready or infeasible.</summary>
    public Model? Model { get; }

    /// <summary>The solvers' plan. Not null when the outcome is ready or infeasible.</summary>
    /// <remarks>Show <see cref="Kind"/> and <see cref="Reason"/> instead of its own.</remarks>
    public Plan? Plan => lowered?.Plan;

    /// <summary>The graph and demands as the solvers take them. Not null when there is a plan.</summary>
    public Problem? Problem => lowered?.Problem;

    /// <summary>The problem recognised, counting the rows that always pay, which the solvers never see.</summary>
    public ProblemKind? Kind => lowered?.Kind;

    /// <summary>Why the plan has its algorithm, as a clause for a person.</summary>
    public string? Reason => lowered?.Reason;

    /// <summary>The proper functions that the model requires, each once. Empty if there is no plan.</summary>
    public IReadOnlyList<RequiredFunction> Functions => lowered?.Functions ?? [];

    /// <summary>Reads, checks and evaluates a model or an instance file.</summary>
    /// <param name="path">As messages should show it. Paths in the model are relative to it.</param>
    /// <param name="files">Where all files come from.</param>
    /// <param name="overrides">Names of parameters and their values as typed. The last for a name counts.</param>
    /// <param name="limits">How much work the model may ask for.</param>
    /// <param name="cancellation">Ends the work with an <see cref="OperationCanceledException"/>.</param>
    public static Compilation Create(
        string path, IFileSystem files, IEnumerable<KeyValuePair<string, string>>? overrides = null,
        Limits? limits = null, CancellationToken cancellation = default)
    {
        var input = new CompilationInput(path, files, [.. overrides ?? []], limits ?? new Limits());
        return new Compilation(input, Binder.Bind(input, cancellation), cancellation);
    }

    /// <summary>
    /// The same model with further overrides. Nothing is compiled or read again, unless they change which files are
    /// read or how.
    /// </summary>
    public Compilation With(
        IEnumerable<KeyValuePair<string, string>> overrides, CancellationToken cancellation = default)
    {
        KeyValuePair<string, string>[] added = [.. overrides];
        var changed = input with { Overrides = [.. input.Overrides, .. added] };
        var mustReload = added.Any(pair => bound.Globals.FindParameter(pair.Key) is { ChoosesFiles: true });
        return new Compilation(changed, mustReload ? Binder.Bind(changed, cancellation) : bound, cancellation);
    }

    /// <summary>The type of a parameter, which is known even where its value is not.</summary>
    public ValueKind KindOfParameter(string name) => bound.Globals.FindParameter(name)?.Kind ?? ValueKind.Error;

    /// <summary>Solves the model. An infeasible one gives an empty solution with that status.</summary>
    /// <exception cref="InvalidOperationException">There is no <see cref="Plan"/>.</exception>
    /// <exception cref="ArgumentException">The algorithm is not among those that the plan finds applicable.</exception>
    /// <exception cref="RefutedException">The design shows that an undecided function is not proper.</exception>
    public Solution Solve(SolveOptions? options = null, CancellationToken cancellation = default)
    {
        if (lowered is null)
            throw new InvalidOperationException("A model with errors cannot be solved.");
        var design = SolverChoice.Run(lowered.Problem, options, cancellation);
        new RequirementChecker(lowered.Model, input.Limits, bound.Diagnostics).Check(lowered.Functions, design);
        return new Solution(lowered.Model, lowered.Problem, lowered.Kind, design);
    }
}

internal sealed record CompilationInput(
    string Path, IFileSystem Files, IReadOnlyList<KeyValuePair<string, string>> Overrides, Limits Limits);
