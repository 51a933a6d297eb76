using System.Collections.Concurrent;
using System.Reflection;
using Scriban;
using Scriban.Parsing;
using Scriban.Runtime;

namespace NetDesign.Dsl.Reports;

/// <summary>Marks a type whose public properties a template may read. It can read those of no other.</summary>
internal interface ITemplateData;

/// <summary>Shows a template the properties of <see cref="ITemplateData"/>, in snake case and read-only.</summary>
internal sealed class DataAccessor : IObjectAccessor
{
    private static readonly ConcurrentDictionary<Type, DataAccessor> Known = new();

    private readonly OrderedDictionary<string, PropertyInfo> properties = [];

    private DataAccessor(Type type)
    {
        foreach (var property in type.IsAssignableTo(typeof(ITemplateData)) ? type.GetProperties() : [])
            properties.Add(StandardMemberRenamer.Rename(property), property);
    }

    public IReadOnlyCollection<string> Names => properties.Keys;

    public bool HasIndexer => false;

    public Type IndexType => typeof(string);

    public static DataAccessor For(object target) => Known.GetOrAdd(target.GetType(), type => new DataAccessor(type));

    public int GetMemberCount(TemplateContext context, SourceSpan span, object target) => properties.Count;

    public IEnumerable<string> GetMembers(TemplateContext context, SourceSpan span, object target) => Names;

    // Functions such as array.map ask this, and would take a misspelt name for an empty value.
    public bool HasMember(TemplateContext context, SourceSpan span, object target, string member) =>
        TryGetValue(context, span, target, member, out _);

    public bool TryGetValue(TemplateContext context, SourceSpan span, object target, string member, out object? value)
    {
        var sandbox = (Sandbox)context;
        if (!properties.TryGetValue(member, out var property))
            throw TemplateErrors.UnknownName(sandbox.Locate(span), member, Names);
        value = property.GetValue(target, BindingFlags.DoNotWrapExceptions, null, null, null);
        return true;
    }

    public bool TrySetValue(TemplateContext context, SourceSpan span, object target, string member, object? value) =>
        false;

    public bool TryGetItem(TemplateContext context, SourceSpan span, object target, object index, out object? value) =>
        TryGetValue(context, span, target, context.ObjectToString(index) ?? "", out value);

    public bool TrySetItem(TemplateContext context, SourceSpan span, object target, object index, object? value) =>
        false;
}
