using NetDesign.Dsl.Compiler;
using NetDesign.Solvers;

namespace NetDesign.Dsl.Reports;

/// <summary>What <c>--certificate</c> adds to a result.</summary>
/// <param name="Fingerprint">Tells the model from any other.</param>
/// <param name="Overridden">The parameters that <c>--set</c> changed.</param>
/// <param name="Duals">Null for an infeasible model, and for one with scenarios.</param>
internal sealed record JsonCertificate(string Fingerprint, IReadOnlyList<Parameter> Overridden, Certificate? Duals)
{
    // Two runs add up the same moats in different orders, which is no sign of a search.
    private const double SameBound = 1 + 1e-11;

    public void Write(TextWriter writer, Solution solution)
    {
        writer.Write("{\n    \"model\": ");
        writer.WriteString(Fingerprint);
        Member("set").WriteStrings(Overridden.Select(parameter => $"{parameter.Name}={parameter.Value}"));
        if (Duals is { } duals)
        {
            var bound = duals.Bound + solution.Model.Demands.Missing.Sum(demand => demand.Penalty);
            Member("bound").WriteNumber(bound);
            Member("searchBound").WriteNumber(solution.LowerBound > bound * SameBound ? solution.LowerBound : null);
            WriteDuals(duals);
        }

        writer.Write("\n  }");

        void WriteDuals(Certificate duals)
        {
            Member("form").WriteString(duals.Form switch
            {
                CertificateForm.Moats => "moats",
                CertificateForm.PrizeMoats => "prize-moats",
                _ => "ascent",
            });
            if (duals.Form != CertificateForm.Moats)
                Member("root").WriteNumber(duals.Root);
            if (duals.Form == CertificateForm.Ascent)
            {
                Member("scale").WriteNumber(duals.Scale);
                List("steps", duals.Steps, step => Row(step.Terminal, step.Payer, step.Amount));
                return;
            }

            List("innermost", duals.Innermost, set => writer.WriteNumber(set));
            List("parents", duals.Parents, set => writer.WriteNumber(set));
            List("widths", duals.Widths, width => writer.WriteNumber(width));
            if (duals.Form == CertificateForm.Moats)
                List("payments", duals.Payments, paid => Row(paid.Set, paid.First, paid.Second, paid.Amount));
        }

        TextWriter Member(string name)
        {
            writer.Write($",\n    \"{name}\": ");
            return writer;
        }

        void List<T>(string name, IReadOnlyList<T> items, Action<T> write) => Member(name).WriteList(items, write);

        void Row(params double[] numbers) => writer.WriteList(numbers, number => writer.WriteNumber(number));
    }
}
