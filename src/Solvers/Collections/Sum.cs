namespace NetDesign.Solvers.Collections;

/// <summary>A sum of finite numbers that carries its rounding error along (Neumaier), however many are added.</summary>
internal struct Sum
{
    private double total;
    private double lost;

    public readonly double Value => total + lost;

    public void Add(double term)
    {
        var next = total + term;
        lost += Math.Abs(total) >= Math.Abs(term) ? total - next + term : term - next + total;
        total = next;
    }
}
