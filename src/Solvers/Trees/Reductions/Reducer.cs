using NetDesign.Solvers.Improvement;

namespace NetDesign.Solvers.Trees.Reductions;

/// <summary>Repeats the reductions that need no bound, for as long as they pay.</summary>
internal static class Reducer
{
    private const double WorthAnotherPass = 0.95;

    /// <summary>Builds the editor's network and reduces it. The editor must not have contracted anything.</summary>
    public static Network Reduce(NetworkEditor editor, int walkLength, Work work)
    {
        var network = ApplyDegreeTests(editor, work);
        for (var before = int.MaxValue; network.Size < before * WorthAnotherPass && !network.IsSettled && !work.IsOver;)
        {
            before = network.Size;
            editor = new NetworkEditor(network);
            VoronoiTests.Apply(editor, work);
            network = editor.Build(work);
            if (network.IsSettled)
                break;
            editor = new NetworkEditor(network);
            if (walkLength > 0)
                WalkTest.Apply(editor, walkLength, work);
            network = ApplyDegreeTests(editor, work);
        }

        return network;
    }

    private static Network ApplyDegreeTests(NetworkEditor editor, Work work)
    {
        while (true)
        {
            DegreeTests.RemoveLowDegrees(editor, work);
            DegreeTests.ContractCheapEdges(editor, work);
            var network = editor.Build(work);
            if (network.Size >= editor.Original.Size * WorthAnotherPass || network.IsSettled || work.IsOver)
                return network;
            editor = new NetworkEditor(network);
        }
    }
}
