namespace NetDesign.Dsl.Data;

/// <summary>A whole file, decompressed, with all that a reader needs beside it.</summary>
internal sealed record TableSource(
    string Path, byte[] Bytes, TableOptions Options, OpenSibling OpenSibling, long MaxBytes, List<DataProblem> Warnings)
{
    /// <summary>The most cells that a sheet may fill, counting those left of the last filled one in a row.</summary>
    public int MaxCells { get; init; } = int.MaxValue;

    public string Name => System.IO.Path.GetFileName(Path);

    public string Text() => TextFile.Decode(
        new MemoryStream(Bytes), MaxBytes, Options.Encoding, "Save the file as UTF-8.", Warnings);

    public void Warn(DataProblemKind kind, string message, string? hint = null) =>
        Warnings.Add(FormatProblems.Warning(kind, message, hint));

    /// <summary>The file with this one's name and another extension, in any case, gzipped or not.</summary>
    public byte[]? Sibling(string extension)
    {
        var plain = FormatFinder.WithoutGz(Name);
        var (folder, stem) = (Path[..^Name.Length], System.IO.Path.GetFileNameWithoutExtension(plain));
        var paths =
            from name in new[] { stem, stem.ToLowerInvariant(), stem.ToUpperInvariant() }.Distinct()
            from capitals in Enumerable.Range(0, 1 << extension.Length)
            from packed in (string[])["", ".gz", ".GZ"]
            select $"{folder}{name}.{Capitalise(extension, capitals)}{packed}";
        foreach (var path in paths)
        {
            using var stream = OpenSibling(path);
            try
            {
                if (stream is not null)
                    return InputFile.OpenBinary(stream, MaxBytes).ReadToEnd().ToArray();
            }
            catch (DataException stop)
            {
                throw new DataException(stop.Problem with { Message = $"{stop.Message.TrimEnd('.')} (.{extension})." });
            }
        }

        return null;
    }

    /// <summary>The layer or sheet that an option names, or the only one.</summary>
    public static string Choose(string option, string? wanted, IReadOnlyList<string> names)
    {
        var chosen = wanted is null
            ? names is [var only] ? only : null
            : names.FirstOrDefault(name => name == wanted)
                ?? names.FirstOrDefault(name => name.Trim().Equals(wanted, StringComparison.OrdinalIgnoreCase));
        if (chosen is not null)
            return chosen;
        if (names.Count == 0)
            throw FormatProblems.Error(DataProblemKind.EmptyTable, $"This file has no {option} with data.");
        throw FormatProblems.Error(
            DataProblemKind.UnknownLayer,
            wanted is null ? $"This file has more than one {option}." : $"This file has no {option} '{wanted}'.",
            $"It has {string.Join(", ", names.Take(20).Select(name => $"'{name}'"))}. "
                + $"Name one after the table's path, as in {{ {option} = \"{names[0]}\" }}.");
    }

    private static string Capitalise(string text, int mask) =>
        string.Concat(text.Select((letter, at) => (mask >> at & 1) == 1 ? char.ToUpperInvariant(letter) : letter));
}
