using PublicApiGenerator;

namespace NetDesign.Solvers.Exact.Tests;

public class PublicSurfaceTests
{
    [Fact]
    public Task The_public_surface_is_as_promised() => Verifier.Verify(
        typeof(ExactSolver).Assembly.GeneratePublicApi(new ApiGeneratorOptions { IncludeAssemblyAttributes = false }));
}
