namespace NetDesign.Dsl.Cli;

/// <summary>Says in plain words why a write failed.</summary>
internal static class WriteFailure
{
    // On Unix an IOException's HResult is the errno. On Windows it wraps the Win32 code.
    private const int NoSpace = 28;
    private const int ReadOnlyDisk = 30;
    private const int BrokenPipe = 32;
    private const int WindowsDiskFull = unchecked((int)0x80070070);

    public static bool Is(Exception exception) => exception is IOException or UnauthorizedAccessException;

    public static bool IsClosedPipe(IOException exception) => exception.HResult == BrokenPipe;

    public static string Describe(Exception exception) => exception switch
    {
        DirectoryNotFoundException or FileNotFoundException => "its folder does not exist or takes no new files",
        PathTooLongException => "its name is too long",
        UnauthorizedAccessException => "permission is denied",
        { HResult: NoSpace or WindowsDiskFull } => "the disk is full",
        { HResult: ReadOnlyDisk } => "the disk is read-only",
        { HResult: BrokenPipe } => "the program reading it has closed the pipe",
        _ => exception.Message,
    };
}
