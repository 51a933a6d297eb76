namespace NetDesign.Benchmarks;

/// <summary>Finds a generated instance by its family and size, and writes it the first time.</summary>
internal sealed class Generated(DirectoryInfo scratch, DirectoryInfo? given)
{
    public string File(string family, int size)
    {
        var isStp = family is "pcst" or "level" or "hub" or "path" or "complete";
        var name = $"{family}-{size}.{(isStp ? "stp" : "netdesign")}";
        var path = Path.Combine(scratch.FullName, name);
        if (given?.EnumerateFiles(name).FirstOrDefault() is { } file)
            return file.FullName;
        if (Path.Exists(path))
            return path;

        if (family is "pcst" or "level")
            new GridWriter(size).WriteStp(path, isLevel: family == "level");
        else if (family == "map")
            new MapWriter(size / 10).WriteModel(path);
        else if (isStp)
            ShapeWriter.Write(family, size, path);
        else
            new GridWriter(size).WriteModel(family, path);
        return path;
    }
}
