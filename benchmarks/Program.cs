using System.Runtime.InteropServices;
using NetDesign.Benchmarks;

// A new suite is one class and one entry here.
ISuite[] suites =
[
    new SetsSuite(), new ExactSuite(), new GridSuite(), new RatiosSuite(), new WarmSuite(), new StartupSuite(),
    new EditorSuite(),
];

return CommandLine.Run(args, [.. suites.Select(suite => suite.Name)], settings =>
{
    using var bench = new Bench(settings);
    Console.WriteLine(
        $"{RuntimeInformation.OSDescription}, {RuntimeInformation.ProcessArchitecture}, "
        + $"{Environment.ProcessorCount} cores, {RuntimeInformation.FrameworkDescription}.");
    foreach (var suite in suites.Where(suite => settings.Suites.Contains(suite.Name)))
        suite.Run(bench);
    if (settings.Verifies)
        Console.WriteLine($"\nverify accepted {bench.VerifiedCount} results.");
    if (bench.FailureCount > 0)
        Console.WriteLine($"\nFailed checks: {bench.FailureCount}. The figures above are not to be trusted.");
    return bench.FailureCount == 0 ? 0 : 1;
});
