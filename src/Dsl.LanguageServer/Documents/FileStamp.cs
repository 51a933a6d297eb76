namespace NetDesign.Dsl.LanguageServer;

/// <summary>Enough of a file to tell that it has changed. The default stands for a file that is not there.</summary>
/// <param name="Buffer">The editor's text, if it has the file open.</param>
/// <param name="Length">Its size on disk.</param>
/// <param name="Written">When it was last written.</param>
internal readonly record struct FileStamp(Snapshot? Buffer, long? Length, DateTime Written)
{
    public static FileStamp OnDisk(string path)
    {
        try
        {
            var named = new FileInfo(path);
            var file = named.LinkTarget is null ? named : named.ResolveLinkTarget(returnFinalTarget: true) as FileInfo;
            return file is { Exists: true } ? new FileStamp(null, file.Length, file.LastWriteTimeUtc) : default;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return default;
        }
    }
}
