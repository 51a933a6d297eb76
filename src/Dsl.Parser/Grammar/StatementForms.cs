namespace NetDesign.Dsl.Parser;

/// <summary>The keywords, each with an example of its statement for hints to quote.</summary>
internal static class StatementForms
{
    public const string Edge = "a -- b : 10";
    public const string Existing = "existing a -- b";
    public const string Node = "node a { x = 10; y = 4 }";
    public const string Along = "along road : length * 600";
    public const string Attach = "attach home : length * 250";
    public const string Graph = "graph { a -- b : 10 }";
    public const string Param = "param trench = 40";
    public const string Table = "table streets = \"streets.csv\"";
    public const string TableOptions = "table links = \"links.csv\" { columns = \"from, to, cost\" }";
    public const string Import = "import \"instance.stp\"";
    public const string For = "for s in streets { … }";
    public const string ForRange = "for i in 1..10 { … }";
    public const string Connect = "connect a, b, c";
    public const string ConnectOrPay = "connect a, b else pay 100";
    public const string Root = "root exchange";
    public const string Serve = "serve farm else pay 100";
    public const string Proper = "proper Odd(S) => S.Count % 2 != 0";
    public const string Require = "require Odd";
    public const string Inflation = "inflation 3";
    public const string Scenario = "scenario boom : 0.3 { connect a, b }";

    private static readonly (string Keyword, string Form)[] All =
    [
        ("connect", Connect), ("serve", Serve), ("root", Root), ("graph", Graph), ("node", Node),
        ("existing", Existing), ("param", Param), ("table", Table), ("for", For), ("import", Import),
        ("along", Along), ("attach", Attach), ("proper", Proper), ("require", Require),
        ("inflation", Inflation), ("scenario", Scenario),
    ];

    public static IEnumerable<string> Keywords => All.Select(entry => entry.Keyword);

    /// <summary>The example for a keyword, or null for any other word.</summary>
    public static string? Of(string word)
    {
        foreach (var (keyword, form) in All)
        {
            if (keyword == word)
                return form;
        }
        return null;
    }
}
