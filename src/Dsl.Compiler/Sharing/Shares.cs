using NetDesign.Solvers;

namespace NetDesign.Dsl.Compiler;

/// <summary>What one demand pays.</summary>
/// <param name="Nodes">The name of the node served, or the names of the pair.</param>
/// <param name="Amount">Its bill or share.</param>
/// <param name="Alone">What it would cost with no other demand.</param>
/// <param name="Penalty">What it would pay unserved, or null if it is required.</param>
/// <param name="ExceedsPenalty">Whether it would be better off paying that.</param>
internal sealed record Share(
    IReadOnlyList<string> Nodes, double Amount, double Alone, double? Penalty, bool ExceedsPenalty);

/// <summary>Cost shares in the model's terms.</summary>
internal static class Shares
{
    /// <summary>Why a method gives no shares for this model and what can be done, or null if it gives some.</summary>
    public static (string Reason, string Hint)? Refusal(Model model, ShareMethod method) => model.Demands switch
    {
        { Scenarios: [_, ..] } => (
            "this cost cannot be shared, since with scenarios it is not known who will be there to pay",
            "share the cost of one scenario, with its demands at the top level"),
        { FirstRequire: not null } => (
            "this cost cannot be shared, since a proper function does not say who is connected to whom",
            "write the demands as 'connect' or 'serve'"),
        { FirstTwice: not null } => (
            "this cost cannot be shared, since the shares are defined for single paths and not for 'twice'",
            "share the cost of the same model without 'twice'"),
        { Roots: [], RequiredNodes: [], OptionalNodes: [_, ..] } => (
            "this cost cannot be shared, since with no root a served node has nothing to be connected to",
            "add a 'root'"),
        _ when method != ShareMethod.PrimalDual && model.DemandCounts.Optional > 0 => (
            $"{method.Name()} shares are defined only where no demand may pay a penalty",
            "leave out --method, for bills that cover the demands served"),
        _ => null,
    };

    public static IReadOnlyList<Share> Bills(Model model, Problem problem, Design design) =>
        Named(model, CostSharing.Bills(problem, design));

    public static IReadOnlyList<Share> Unscaled(Model model, Problem problem, ShareMethod method) =>
        Named(model, CostSharing.Shares(problem, method));

    private static Share[] Named(Model model, IReadOnlyList<CostShare> shares) =>
    [
        .. shares.Select(share => new Share(
            share.Partner is { } partner
                ? [model.NodeName(share.Node), model.NodeName(partner)]
                : [model.NodeName(share.Node)],
            share.Amount, share.Alone, share.Penalty, share.ExceedsPenalty)),
    ];
}
