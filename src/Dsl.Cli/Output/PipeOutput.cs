using Microsoft.Win32.SafeHandles;

namespace NetDesign.Dsl.Cli;

/// <summary>Standard output that fails when its reader has gone, which the console's own stream hides.</summary>
/// <remarks>
/// A file stream reports a closed pipe, but cannot wait on a full one that is in non-blocking mode. So it sends only
/// the first byte of each block, which goes whole or not at all, and the console's stream sends the rest.
/// </remarks>
internal sealed class PipeOutput(FileStream pipe, Stream console) : Stream
{
    private const int StandardOutput = 1;

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    /// <summary>Redirected standard output, watched if it is a Unix pipe.</summary>
    public static Stream Open()
    {
        var console = Console.OpenStandardOutput();
        if (OperatingSystem.IsWindows())
            return console;

        var handle = new SafeFileHandle(StandardOutput, ownsHandle: false);
        var file = new FileStream(handle, FileAccess.Write, bufferSize: 0);
        return file.CanSeek ? console : new PipeOutput(file, console);
    }

    public override void Write(byte[] buffer, int offset, int count)
    {
        var sent = count > 0 && TrySend(buffer[offset]) ? 1 : 0;
        console.Write(buffer, offset + sent, count - sent);
    }

    public override void Flush() => console.Flush();

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    private bool TrySend(byte first)
    {
        try
        {
            pipe.WriteByte(first);
            return true;
        }
        catch (IOException exception) when (!WriteFailure.IsClosedPipe(exception))
        {
            return false;
        }
    }
}
