namespace NetDesign.Dsl.Data;

/// <summary>A forward-only stream over a function that fills a buffer, for stacking decoders and checks.</summary>
internal sealed class PullStream(Func<Span<byte>, int> pull) : Stream
{
    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public static PullStream Join(Stream first, Stream second) =>
        new(buffer => first.Read(buffer) is > 0 and var count ? count : second.Read(buffer));

    public override int Read(Span<byte> buffer) => buffer.IsEmpty ? 0 : pull(buffer);

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
