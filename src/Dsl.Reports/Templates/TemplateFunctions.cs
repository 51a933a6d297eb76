using System.Collections;
using System.Globalization;
using Scriban;
using Scriban.Functions;
using Scriban.Runtime;

namespace NetDesign.Dsl.Reports;

/// <summary>Scriban's functions, less those that run text as code or escape it twice, and with our own.</summary>
internal static class TemplateFunctions
{
    public static ScriptObject All()
    {
        var all = new BuiltinFunctions();
        Remove(all, "include", "include_join");
        Remove((ScriptObject)all["object"]!, "eval", "eval_template");

        all.Import("include", (TemplateContext context, string name) =>
            new Verbatim(((Sandbox)context).Render(((Sandbox)context).Read(name))));
        all.Import("embed", (TemplateContext context, string name) => new Verbatim(((Sandbox)context).Read(name).Text));
        all.Import("raw", (string? text) => new Verbatim(text ?? ""));
        all.Import("json", (TemplateContext context, object? value) =>
            new Verbatim(TemplateJson.Write(context, value)));

        var html = (ScriptObject)all["html"]!;
        Remove(html, "escape");
        html.Import("escape", (string? text) => new Verbatim(Escaping.Xml(text ?? "")));

        all.Import("count", (int count, string noun) => Figures.Count(count, noun));
        all.Import("decimals", (IEnumerable figures) => Columns.Decimals(figures.OfType<object>().Select(Number)));
        all.Import("fixed", (object? value, int places) => value is null ? "" : Columns.Write(Number(value), places));
        Figure("amount", Figures.Amount);
        Figure("at_least", Figures.AtLeast);
        Figure("at_most", Figures.AtMost);
        Figure("percent_at_most", Figures.PercentAtMost);
        Figure("percent", fraction => Figures.Amount(100 * fraction) + "%");
        return all;

        // A figure that is missing stays empty, where Scriban would make it 0.
        void Figure(string name, Func<double, string> write) =>
            all.Import(name, (object? value) => value is null ? "" : write(Number(value)));
    }

    private static double Number(object value) =>
        Convert.ToDouble(value, CultureInfo.InvariantCulture) is var number && double.IsFinite(number)
            ? number
            : throw new ArgumentException("a figure must be a finite number");

    private static void Remove(ScriptObject functions, params string[] names)
    {
        foreach (var name in names)
            functions.Remove(name);
    }
}
