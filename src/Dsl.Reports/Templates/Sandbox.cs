using System.Collections;
using System.Numerics;
using NetDesign.Dsl.Parser;
using Scriban;
using Scriban.Parsing;
using Scriban.Runtime;
using Scriban.Syntax;

namespace NetDesign.Dsl.Reports;

/// <summary>
/// The one place where Scriban is set up. Left to itself it escapes nothing, renders a misspelt name as nothing, and
/// cuts output short in silence.
/// </summary>
internal sealed class Sandbox : TemplateContext
{
    private const int MostBitsInNumber = 1024;

    private readonly TemplateFolder folder;
    private readonly Func<string, string> escape;
    private readonly Allowance allowance;

    public Sandbox(TemplateFolder folder, Report report, Func<string, string> escape, Allowance allowance)
        : base(TemplateFunctions.All())
    {
        (this.folder, this.escape, this.allowance) = (folder, escape, allowance);
        StrictVariables = true;
        EnableRelaxedMemberAccess = EnableRelaxedIndexerAccess = AutoIndent = false;
        NewLine = "\n";
        LoopLimit = allowance.MostItems;
        LimitToString = allowance.MostCharacters;
        OnStringLimit = OnOutputLimit = ScriptLimitBehavior.Throw;
        RecursiveLimit = 40;
        RegexTimeOut = TimeSpan.FromSeconds(2);

        // Asked for one by one, so that a template with no map waits for no layout.
        TryGetVariable = (TemplateContext _, SourceSpan span, ScriptVariable variable, out object? value) =>
            DataAccessor.For(report).TryGetValue(this, span, report, Known(variable.Name, span), out value);
        PushGlobal(new ScriptObject());

        string Known(string name, SourceSpan span)
        {
            var names = DataAccessor.For(report).Names;
            return names.Contains(name)
                ? name
                : throw TemplateErrors.UnknownName(Locate(span), name, [.. names, .. BuiltinObject.GetMembers()]);
        }
    }

    private Location Here => Locate(CurrentSpan);

    public Location Locate(SourceSpan span) =>
        folder.Locate(span) ?? folder.Locate(CurrentSpan) ?? Location.OfFile(CurrentSourceFile ?? "");

    public string Render(SourceText source)
    {
        PushOutput();
        try
        {
            return folder.Parse(source).Render(this);
        }
        catch (ScriptRuntimeException failure)
        {
            throw failure.GetBaseException() as TemplateException
                ?? TemplateErrors.Failed(Locate(failure.Span), failure.OriginalMessage);
        }
        finally
        {
            PopOutput();
        }
    }

    public SourceText Read(string name) => folder.Include(name, Here);

    public override TemplateContext Write(SourceSpan span, object? textAsObject) => textAsObject is null
        ? this
        : Write(textAsObject is Verbatim markup ? markup.ToString() : escape(ObjectToString(textAsObject) ?? ""));

    public override object? Evaluate(ScriptNode? scriptNode, bool aliasReturnedFunction)
    {
        if (scriptNode is null)
            return null;
        if (allowance.Step() is { } spent)
            throw TemplateErrors.TooMuch(Locate(scriptNode.Span), spent);

        var result = base.Evaluate(scriptNode, aliasReturnedFunction);

        // What was captured has been escaped once already.
        if (scriptNode is ScriptCaptureStatement { Target: { } target })
            SetValue(target, new Verbatim(ObjectToString(GetValue(target)) ?? ""));

        // Scriban's lazy lists can be nested until walking them overflows the stack.
        if (result is ScriptRange lazy)
            result = Collect(lazy);
        if (IsTooLarge(scriptNode, result))
            throw TemplateErrors.TooMuch(Locate(scriptNode.Span), "memory");
        return result;
    }

    protected override IObjectAccessor? GetMemberAccessorImpl(object target) =>
        target is string or IList or IDictionary or IScriptObject or ValueType
            ? base.GetMemberAccessorImpl(target)
            : DataAccessor.For(target);

    // Not by LINQ, which would ask for each item by its index and so walk the list anew each time.
    private ScriptArray Collect(ScriptRange lazy)
    {
        ScriptArray list = [];
        foreach (var item in lazy)
        {
            list.Add(item);
            if (list.Count > allowance.MostItems)
                break;
        }
        return list;
    }

    private bool IsTooLarge(ScriptNode node, object? value) => value switch
    {
        string text => text.Length > allowance.MostCharacters,
        ICollection list => list.Count > allowance.MostItems,
        BigInteger number => number.GetBitLength() > MostBitsInNumber,

        // Setting an item far past the end of a list fills in all those before it.
        int or long or double when node.Parent is ScriptIndexerExpression indexer && indexer.Index == node =>
            Convert.ToDouble(value, CurrentCulture) > allowance.MostItems,
        _ => false,
    };
}
