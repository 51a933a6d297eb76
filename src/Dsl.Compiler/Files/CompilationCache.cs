using System.Collections.Concurrent;
using NetDesign.Dsl.Data;

namespace NetDesign.Dsl.Compiler;

/// <summary>Files that also remember the slow parts of earlier compilations, as an editor's do between edits.</summary>
internal interface ICachingFileSystem : IFileSystem
{
    FormCache Forms { get; }

    /// <summary>What a data file holds: as last time, if no file that was opened to read it has changed.</summary>
    /// <param name="path">The file, which has just been opened.</param>
    /// <param name="settings">Equal for two readings that give the same result.</param>
    /// <param name="read">Reads it anew.</param>
    ReadResult<T> Remember<T>(string path, string settings, Func<ReadResult<T>> read)
        where T : class;
}

/// <summary>Compiled forms by their code, which is all that a form's delegate depends on.</summary>
internal sealed class FormCache
{
    private readonly ConcurrentDictionary<(string Code, ValueKind Kind), Delegate> compiled = [];

    /// <summary>Gives a form its delegate, if the same code has been compiled before.</summary>
    public bool TryFill(Form form) => (form.Compiled = compiled.GetValueOrDefault((form.Code, form.Kind))) is not null;

    public void Keep(IEnumerable<Form> forms)
    {
        // Each delegate keeps an assembly loaded, so a long session starts afresh now and then.
        if (compiled.Count > Limits.ExpressionForms)
            compiled.Clear();
        foreach (var form in forms.Where(each => each.Compiled is not null))
            compiled[(form.Code, form.Kind)] = form.Compiled!;
    }
}
