namespace NetDesign.Dsl.Compiler;

/// <summary>Passes demands on to their builder until they are past a limit.</summary>
internal sealed class DemandLimiter(DemandBuilder builder, Limits limits, DiagnosticBag diagnostics) : IStatementSink
{
    private long mentions;

    public bool Add(BoundStatement statement)
    {
        mentions += statement switch
        {
            BoundServe => 1,
            BoundConnect connect => connect.Nodes.Length,
            BoundImport { Instance: var file } => file.Terminals.Count + file.Prizes.Count + 2L * file.Pairs.Count,
            _ => 0,
        };
        if (mentions > limits.Mentions)
            return Refuse(statement, "nodes named in demands", limits.Mentions);
        return builder.Add(statement)
            && (builder.Demands.Missing.Count <= limits.MissingDemands
                || Refuse(statement, "demands on nodes that the graph lacks", limits.MissingDemands));
    }

    private bool Refuse(BoundStatement statement, string things, int limit)
    {
        diagnostics.Add(EvaluationDiagnostics.TooMany(diagnostics.Locate(statement.Span), things, limit));
        return false;
    }
}
