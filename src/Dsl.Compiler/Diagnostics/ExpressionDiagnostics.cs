using NetDesign.Dsl.Parser;
using static NetDesign.Dsl.Compiler.Wording;

namespace NetDesign.Dsl.Compiler;

/// <summary>ND1200 to ND1249: expressions, before they run.</summary>
internal static class ExpressionDiagnostics
{
    private const string WhatIsAllowed =
        "an expression is made of numbers, text, parameters, columns, operators, 'switch' and functions such as Min";

    public static Diagnostic DoesNotFit(Location at, string word) => Diagnostic.Error(
        1200, at, $"{Phrase(word)} does not fit here in the expression",
        "look for a missing operator, comma or value just before it");

    public static Diagnostic NotAllowed(Location at, string what, string? hint = null) =>
        Diagnostic.Error(1201, at, $"{what} cannot be used in a model", hint ?? WhatIsAllowed);

    public static Diagnostic TooComplex(Location at) => Diagnostic.Error(
        1202, at, "this expression is too long or too deeply nested",
        $"move parts of it into parameters or a table; the limits are {Number(Limits.ExpressionLength)} characters "
        + $"and {Number(Limits.ExpressionDepth)} levels");

    public static Diagnostic TooManyForms(Location at) => Diagnostic.Error(
        1203, at, $"the model has more than {Number(Limits.ExpressionForms)} different forms of expression",
        "put the figures in a table, and write the formula once in a loop");

    public static Diagnostic WrongType(Location at, string written, ValueKind found, ValueKind wanted, string user) =>
        Diagnostic.Error(
            1204, at, $"{Phrase(written)} is {found.Noun()}, but {user} must be {wanted.Noun()}",
            (found, wanted) switch
            {
                (ValueKind.Text, ValueKind.Number) =>
                    "write numbers without quotes; to price a text, compare it: (x == \"a\" ? 1 : 2)",
                (ValueKind.Boolean, ValueKind.Number) => "choose a number for each case: (x ? 1 : 0)",
                (ValueKind.Number, ValueKind.Boolean) => "compare it with something: x > 0",
                (ValueKind.Text, ValueKind.Boolean) => "compare it with something: x == \"yes\"",
                _ => "text goes in double quotes, and $\"{x}\" turns a value into text",
            });

    public static Diagnostic MixedTypes(Location at, ValueKind first, ValueKind second, string parts) =>
        Diagnostic.Error(
            1205, at, $"{parts} must be of one type, but one is {first.Noun()} and another is {second.Noun()}",
            "text goes in double quotes; numbers, true and false do not");

    public static Diagnostic UnknownFunction(
        Location at, string name, IReadOnlyList<string> functions, string plural = "functions") =>
        Diagnostic.Error(1206, at, $"there is no function {Quote(name)}", Choices(name, functions, plural));

    public static Diagnostic WrongArgumentCount(Location at, string name, int given, string usage) => Diagnostic.Error(
        1207, at, $"{Quote(name)} cannot take {Count(given, "value")}", usage);

    public static Diagnostic NeverEmpty(Location at, string written) => Diagnostic.Error(
        1208, at, $"only a table's cell can be empty, and {Phrase(written)} is not one",
        "put the column and its default in brackets of their own: 900 * (h.flats ?? 0)");

    public static Diagnostic DefaultTakesTheRest(Location at, string cell, string first) => Diagnostic.Warning(
        1209, at, $"all of this is the default, so none of it applies where {Phrase(cell)} has a value",
        $"write ({Clip(cell)} ?? {Clip(first)}) to calculate with either, or put the whole default in brackets");

    public static Diagnostic PatternNeedsPlainValue(Location at, string written) => Diagnostic.Error(
        1210, at, $"a pattern takes plain values, and {Phrase(written)} is not one",
        "put text in double quotes; to compare with a parameter or a column, use == or <");

    public static Diagnostic UnreachableCase(Location at) => Diagnostic.Error(
        1211, at, "a pattern in this expression can never match",
        "cases are tried in order, so put the narrow ones first and '_' last; 'and' needs both sides to hold");

    public static Diagnostic BadFormat(Location at, string written) => Diagnostic.Error(
        1212, at, $"{Quote(written)} is not a way to lay out a value",
        "write {i:D3} or {i:000} for 007, {x:F2} for two decimals, or {x,8} for a width of at most 100");

    public static Diagnostic InexactComparison(Location at, string digits) => Diagnostic.Error(
        1213, at, $"{Clip(digits)} has too many digits to be compared exactly as a number",
        $"compare an id as text: \"{Clip(digits)}\"");

    public static Diagnostic Unfinished(Location at) => Diagnostic.Error(
        1214, at, "this expression is not finished", "an operator needs a value on each side, and '?' needs a ':'");

    public static Diagnostic NumberTooLarge(Location at) =>
        Diagnostic.Error(1215, at, "this number is too large", "the largest is about 1e308");

    public static Diagnostic ChoiceInBraces(Location at) => Diagnostic.Error(
        1216, at, "inside { } in a text, a ':' starts a format", "put the whole choice in brackets: {(a ? b : c)}");

    public static Diagnostic SwitchWithoutCases(Location at) =>
        Diagnostic.Error(1217, at, "this 'switch' has no cases", "write them like this: x switch { 1 => 10, _ => 20 }");

    private static string Phrase(string written) =>
        written.Contains('\n') ? "this" : written.StartsWith('"') ? Clip(written) : Quote(written);
}
