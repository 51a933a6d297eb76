using Sprache;
using static NetDesign.Dsl.Parser.TermGrammar;
using static NetDesign.Dsl.Parser.Tokens;
using Forms = NetDesign.Dsl.Parser.StatementForms;

namespace NetDesign.Dsl.Parser;

/// <summary>One statement, or the head of a block up to its brace. <see cref="BlockReader"/> fills in bodies.</summary>
/// <remarks>Rules are methods, so that a model pays at start-up only for the statements that it uses.</remarks>
internal static class StatementGrammar
{
    public static Parser<StatementSyntax> Statement { get; } =
        Rule(start => Lookahead.IsKeyword(start) ? AfterKeyword(start)(start.Next) : Edge(start)(start))
        .Checked((statement, next) => statement is BlockSyntax || next.Token.EndsStatement
            ? null
            : Mistakes.AfterStatement(statement, next));

    private static Parser<StatementSyntax> AfterKeyword(Cursor keyword)
    {
        var start = keyword.Token.Span;
        return keyword.Token.Text switch
        {
            "param" => Param(start),
            "table" => Table(start),
            "import" => Import(start),
            "graph" => Brace(Forms.Graph).Select(open => new GraphSyntax(start.Through(open.Span), [])),
            "existing" => Existing(start),
            "node" => NodeDeclaration(start),
            "along" => Geometry(start, Forms.Along, (span, row, cost) => new AlongSyntax(span, row, cost)),
            "attach" => Geometry(start, Forms.Attach, (span, row, cost) => new AttachSyntax(span, row, cost)),
            "connect" => Connect(start),
            "root" => Nodes(Forms.Root).Select(nodes => new RootSyntax(start.Through(nodes[^1].Span), nodes)),
            "serve" => Serve(start),
            "proper" => Proper(start),
            "require" => Require(start),
            "inflation" => Inflation(start),
            "scenario" => Scenario(start),
            _ => For(start),
        };
    }

    private static Parser<StatementSyntax> Param(TextSpan start) =>
        from name in Name("the parameter's name", Forms.Param)
        from assign in Expect("=", Forms.Param)
        from value in Expression("the parameter's value", Forms.Param)
        select new ParamSyntax(start.Through(value.Span), name, value);

    private static Parser<StatementSyntax> Table(TextSpan start) =>
        from name in Name("the table's name", Forms.Table)
        from assign in Expect("=", Forms.Table)
        from path in Expression("a file name in quotes", Forms.Table)
        from options in Properties(Forms.TableOptions)
        from end in Here
        select new TableSyntax(TextSpan.Between(start.Start, end.Position), name, path, options);

    private static Parser<StatementSyntax> Import(TextSpan start) =>
        from path in Expression("a file name in quotes", Forms.Import)
        select new ImportSyntax(start.Through(path.Span), path);

    private static Parser<StatementSyntax> Edge(Cursor start) =>
        from first in Rule(cursor => Mistakes.AtStart(cursor) is { } mistake
            ? cursor.Fail<NodeSyntax>(mistake)
            : Node(Forms.Edge)(cursor))
        from dashes in Dashes(next => Mistakes.AfterFirstWord(start, next))
        from second in Node(Forms.Edge)
        from colon in Word(":").OrReport(next => Mistakes.BeforeCost(second, next))
        from cost in ExpressionReader.Expression.OrReport(next => SyntaxErrors.MissingCost(next.Location))
        select new EdgeSyntax(first.Span.Through(cost.Span), first, second, cost);

    private static Parser<StatementSyntax> Existing(TextSpan start) =>
        from first in Node(Forms.Existing)
        from dashes in Dashes(next => Mistakes.BetweenEnds(first.Span.Start, next, Forms.Existing))
        from second in Node(Forms.Existing)
        select new EdgeSyntax(start.Through(second.Span), first, second, Cost: null);

    private static Parser<Cursor> Dashes(Func<Cursor, Diagnostic> mistake) => Rule(cursor =>
        cursor.Token.Is("--") && cursor.Arrow().Length == 2
            ? RunOn(cursor.Next)
            : cursor.Fail<Cursor>(mistake(cursor)));

    private static Parser<StatementSyntax> NodeDeclaration(TextSpan start) =>
        from node in Node(Forms.Node)
        from attributes in Properties(Forms.Node)
        from end in Here
        select new NodeDeclarationSyntax(TextSpan.Between(start.Start, end.Position), node, attributes);

    private static Parser<StatementSyntax> Geometry(
        TextSpan start, string form, Func<TextSpan, NameSyntax, ExpressionSyntax, StatementSyntax> create) =>
        from row in Name("a row of a map", form)
        from colon in Expect(":", form)
        from cost in Expression("a cost", form)
        select create(start.Through(cost.Span), row, cost);

    private static Parser<StatementSyntax> Connect(TextSpan start) =>
        (from nodes in Nodes(Forms.Connect)
         from twice in Word("twice").Optional()
         from penalty in Penalty(Forms.ConnectOrPay)
         from end in Here
         select new ConnectSyntax(TextSpan.Between(start.Start, end.Position), nodes, twice.IsDefined, penalty))
        .Checked(Mistakes.InConnect);

    private static Parser<StatementSyntax> Serve(TextSpan start) =>
        from node in Node(Forms.Serve)
        from penalty in Penalty(Forms.Serve)
        select new ServeSyntax(start.Through(penalty?.Span ?? node.Span), node, penalty);

    private static Parser<ExpressionSyntax?> Penalty(string form) =>
        (from otherwise in Word("else")
         from pay in Expect("pay", form)
         from penalty in Expression("a penalty", form)
         select penalty)
        .XOptional().Select(penalty => penalty.OrNull());

    private static Parser<StatementSyntax> Proper(TextSpan start) =>
        from name in Name("the function's name", Forms.Proper)
        from open in Expect("(", Forms.Proper).Then(_ => RunOn)
        from set in Name("a name for the set of nodes", Forms.Proper)
        from close in RunOn.Then(_ => Expect(")", Forms.Proper))
        from arrow in Expect("=>", Forms.Proper)
        from body in Expression("a condition", Forms.Proper)
        select new ProperSyntax(start.Through(body.Span), name, set, body);

    private static Parser<StatementSyntax> Require(TextSpan start) =>
        from name in Name("the name of a proper function", Forms.Require)
        select new RequireSyntax(start.Through(name.Span), name);

    private static Parser<StatementSyntax> Inflation(TextSpan start) =>
        from factor in Expression("a factor", Forms.Inflation)
        select new InflationSyntax(start.Through(factor.Span), factor);

    private static Parser<StatementSyntax> Scenario(TextSpan start) =>
        from name in Node(Forms.Scenario, "the scenario's name")
        from colon in Expect(":", Forms.Scenario)
        from probability in Expression("a probability", Forms.Scenario)
        from open in Brace(Forms.Scenario)
        select new ScenarioSyntax(start.Through(open.Span), name, probability, []);

    private static Parser<StatementSyntax> For(TextSpan start) =>
        from variable in Name("a name for the loop's variable", Forms.For)
        from keyword in Expect("in", Forms.For)
        from loop in Rule(cursor => NamesTable(cursor)
            ? ForTable(start, variable)(cursor)
            : ForRange(start, variable)(cursor))
        select loop;

    // A range goes on from its first name with an operator, if only the '..'.
    private static bool NamesTable(Cursor cursor) => cursor.Token.Kind == TokenKind.Name
        && cursor.Next.Token is var next
        && (next.Is("{") || next.EndsStatement || (next.Kind != TokenKind.Symbol && !Lookahead.IsWordOperator(next)));

    private static Parser<StatementSyntax> ForTable(TextSpan start, NameSyntax variable) =>
        from table in AnyName
        from condition in Condition(Forms.For)
        from open in Brace(Forms.For)
        select new ForTableSyntax(start.Through(open.Span), variable, table, condition, []);

    private static Parser<StatementSyntax> ForRange(TextSpan start, NameSyntax variable) =>
        from first in Expression("a table or a range", Forms.For)
        from dots in Expect("..", Forms.ForRange)
        from last in Expression("the end of the range", Forms.ForRange)
        from condition in Condition(Forms.ForRange)
        from open in Brace(Forms.ForRange)
        select new ForRangeSyntax(start.Through(open.Span), variable, first, last, condition, []);

    private static Parser<ExpressionSyntax?> Condition(string form) =>
        Word("where").Then(_ => Expression("a condition", form)).XOptional().Select(condition => condition.OrNull());

    private static Parser<Token> Brace(string form) => OpenBrace.Required("'{'", form);
}
