using System.Runtime.InteropServices;

namespace NetDesign.Dsl.Cli;

/// <summary>Responses to Ctrl-C and its kin, each in force until it is disposed.</summary>
internal sealed class Signals(PosixSignalRegistration[] registrations) : IDisposable
{
    /// <summary>The first Ctrl-C calls this instead of ending the process. A second one ends it.</summary>
    public static Signals OnFirstInterrupt(Action stop)
    {
        var count = 0;
        return new([PosixSignalRegistration.Create(PosixSignal.SIGINT, context =>
        {
            context.Cancel = Interlocked.Increment(ref count) == 1;
            if (context.Cancel)
                stop();
        })]);
    }

    /// <summary>Cleans up when a signal may be about to end the process, since no <c>finally</c> runs then.</summary>
    public static Signals BeforeTermination(Action cleanUp) => new(
    [
        PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => cleanUp()),
        PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => cleanUp()),
        PosixSignalRegistration.Create(PosixSignal.SIGHUP, _ => cleanUp()),
    ]);

    public void Dispose()
    {
        foreach (var registration in registrations)
            registration.Dispose();
    }
}
