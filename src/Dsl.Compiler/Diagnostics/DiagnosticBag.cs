using NetDesign.Dsl.Parser;

namespace NetDesign.Dsl.Compiler;

/// <summary>Collects the diagnostics of one model, and keeps only the first few of each code.</summary>
internal sealed class DiagnosticBag(string path)
{
    public const int MaxPerCode = 20;

    private List<Diagnostic> kept = [];
    private Dictionary<(int Number, Severity Severity), int> counts = [];

    /// <summary>The model's text. Without one, every span stands for the file as a whole.</summary>
    public SourceText? Source { get; set; }

    public bool HasErrors { get; private set; }

    public Location Locate(TextSpan span) => Source?.Locate(span) ?? Location.OfFile(path);

    public void Add(Diagnostic diagnostic)
    {
        HasErrors |= diagnostic.IsError;
        var code = (diagnostic.Number, diagnostic.Severity);
        var count = counts.GetValueOrDefault(code);
        if (count < MaxPerCode)
        {
            // A loop that holds both edges and demands runs twice, and meets its own mistakes twice.
            if (kept.Exists(other => IsRepeat(other, diagnostic)))
                return;
            kept.Add(diagnostic);
        }

        counts[code] = count + 1;
    }

    public DiagnosticBag Copy() => new(path)
    {
        Source = Source,
        HasErrors = HasErrors,
        kept = [.. kept],
        counts = new(counts),
    };

    /// <summary>Those in the model by position, then those in its data, then a count of any left out.</summary>
    public IReadOnlyList<Diagnostic> ToList()
    {
        var errorPlaces = kept.Where(each => each.IsError && each.Location.Line > 0)
            .Select(each => each.Location).ToHashSet();
        var shown = kept.Where(each => each.IsError || !errorPlaces.Contains(each.Location))
            .OrderBy(each => each.Location is var at && at.Path == path ? (at.Line, at.Column) : (int.MaxValue, 0));
        var leftOut = kept.DistinctBy(each => (each.Number, each.Severity))
            .Select(first => (First: first, More: counts[(first.Number, first.Severity)] - MaxPerCode))
            .Where(code => code.More > 0)
            .Select(code => FileDiagnostics.MoreLeftOut(Location.OfFile(path), code.First, code.More));
        return [.. shown, .. leftOut];
    }

    private static bool IsRepeat(Diagnostic first, Diagnostic second) =>
        (first.Number, first.Location, first.Message) == (second.Number, second.Location, second.Message);
}
