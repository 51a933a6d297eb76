namespace NetDesign.Solvers.Certificates;

/// <summary>The amounts of a dual ascent, with neighbours that differ only in amount added up.</summary>
internal sealed class AscentLog
{
    public List<(int Terminal, int Payer, double Amount)> Steps { get; } = [];

    public void Add(int terminal, int payer, double amount)
    {
        if (Steps is [.., var last] && (last.Terminal, last.Payer) == (terminal, payer))
            Steps[^1] = (terminal, payer, last.Amount + amount);
        else
            Steps.Add((terminal, payer, amount));
    }
}
