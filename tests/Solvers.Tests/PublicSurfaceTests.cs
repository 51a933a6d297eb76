using PublicApiGenerator;

namespace NetDesign.Solvers.Tests;

public class PublicSurfaceTests
{
    /// <summary>What is public is promised: lines may be added to this snapshot, but none changed or removed.</summary>
    [Fact]
    public Task The_public_surface_is_as_promised() => Verifier.Verify(
        typeof(Solver).Assembly.GeneratePublicApi(new ApiGeneratorOptions { IncludeAssemblyAttributes = false }));
}
