using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;

namespace NetDesign.Benchmarks;

internal sealed record ChildResult(int ExitCode, byte[] Output, string Errors, double Seconds, long? PeakBytes);

/// <summary>
/// Runs a program and measures it. Linux tells a child's exact peak memory to whoever waits for it, but starts that
/// figure at the size of the process that launched it, and .NET's own wait throws it away. So a small shell launches
/// the program and exits, and this process adopts the orphan and waits for it.
/// </summary>
internal static partial class ChildProcess
{
    // The program starts when standard input closes, which keeps the shell's start-up out of the time.
    private const string Launcher = """exec 3<&0; (read -r go <&3; exec "$@" 3<&-) & echo $!""";
    private const int SetChildSubreaper = 36;
    private const int Interrupted = 4;
    private const int UsageFieldCount = 18;
    private const int PeakKilobytesField = 4;

    public static ChildResult Run(string program, IEnumerable<string> arguments, TimeSpan timeout) =>
        OperatingSystem.IsLinux() ? RunAdopted(program, arguments, timeout) : RunPlain(program, arguments, timeout);

    private static ChildResult RunPlain(string program, IEnumerable<string> arguments, TimeSpan timeout)
    {
        var clock = Stopwatch.StartNew();
        using var child = Start(program, arguments);
        var (output, errors) = Collect(child, child, timeout);
        child.WaitForExit();
        return new ChildResult(child.ExitCode, output, errors, clock.Elapsed.TotalSeconds, null);
    }

    private static ChildResult RunAdopted(string program, IEnumerable<string> arguments, TimeSpan timeout)
    {
        if (prctl(SetChildSubreaper, 1, 0, 0, 0) != 0)
            throw new Win32Exception();
        using var shell = Start("/bin/sh", ["-c", Launcher, "sh", program, .. arguments]);
        var id = ReadProcessId(shell.StandardOutput.BaseStream);
        shell.WaitForExit();
        using var child = Process.GetProcessById(id);

        var clock = Stopwatch.StartNew();
        var (output, errors) = Collect(shell, child, timeout);
        var usage = new nint[UsageFieldCount];
        int status;
        while (wait4(id, out status, 0, usage) < 0)
        {
            if (Marshal.GetLastPInvokeError() != Interrupted)
                throw new Win32Exception();
        }

        var signal = status & 0x7F;
        var exitCode = signal == 0 ? status >> 8 : 128 + signal;
        return new ChildResult(exitCode, output, errors, clock.Elapsed.TotalSeconds, 1024L * usage[PeakKilobytesField]);
    }

    private static Process Start(string program, IEnumerable<string> arguments) =>
        Process.Start(new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;

    private static int ReadProcessId(Stream output)
    {
        var digits = "";
        while (output.ReadByte() is >= '0' and var digit)
            digits += (char)digit;
        return int.Parse(digits, CultureInfo.InvariantCulture);
    }

    /// <summary>Reads the pipes to their end. The child is stopped at the time limit, or by Ctrl-C.</summary>
    private static (byte[] Output, string Errors) Collect(Process pipes, Process child, TimeSpan timeout)
    {
        using var limit = new Timer(_ => child.Kill(), null, timeout, Timeout.InfiniteTimeSpan);
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => child.Kill());
        var errors = pipes.StandardError.ReadToEndAsync();
        var output = new MemoryStream();
        pipes.StandardInput.Close();
        pipes.StandardOutput.BaseStream.CopyTo(output);
        return (output.ToArray(), errors.Result);
    }

    [LibraryImport("libc", SetLastError = true)]
    private static partial int prctl(int option, nuint value, nuint unused3, nuint unused4, nuint unused5);

    [LibraryImport("libc", SetLastError = true)]
    private static partial int wait4(int id, out int status, int options, [Out] nint[] usage);
}
