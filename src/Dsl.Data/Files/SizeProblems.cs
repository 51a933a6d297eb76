using System.Globalization;

namespace NetDesign.Dsl.Data;

/// <summary>The refusals of a file that is past a limit which the user can raise.</summary>
internal static class SizeProblems
{
    public const string RaiseFlag = "--raise-limits";

    /// <summary>Ends a hint.</summary>
    public const string HowToRaise = $"{RaiseFlag} 2 allows twice as much";

    public static DataException TooManyBytes(long limit) => new(new DataProblem(
        DataProblemKind.TooLarge,
        $"This file holds more than the limit of {(limit >= 1 << 20 ? $"{limit >> 20} MB" : $"{limit} bytes")}.",
        $"The size after decompression counts. Leave out what the model does not use; {HowToRaise}."));

    public static DataException TooMany(string things, long limit) => new(new DataProblem(
        DataProblemKind.TooLarge,
        string.Create(CultureInfo.InvariantCulture, $"This file has more than the limit of {limit:N0} {things}."),
        $"Leave out what the model does not use; {HowToRaise}."));
}
