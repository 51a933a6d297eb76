using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace NetDesign.Solvers.Collections;

/// <summary>
/// Arrays that are read at random. On a large graph, finding the page costs as much as reading it, so Linux is asked to
/// use huge pages for them. That is only advice: nothing changes but the speed if it is not taken.
/// </summary>
internal static partial class LargeArrays
{
    private const long HugePage = 2 << 20;
    private const int AdviseHugePages = 14;

    private static bool canAdvise = OperatingSystem.IsLinux();

    /// <summary>The caller must write every item before reading it.</summary>
    public static T[] Uninitialized<T>(int length)
    {
        var array = GC.AllocateUninitializedArray<T>(length);
        if (canAdvise && (long)length * Unsafe.SizeOf<T>() >= 2 * HugePage)
            Advise(array);
        return array;
    }

    public static T[] Zeroed<T>(int length)
    {
        var array = Uninitialized<T>(length);
        Array.Clear(array);
        return array;
    }

    private static unsafe void Advise<T>(T[] array)
    {
        var address = (long)Unsafe.AsPointer(ref array[0]);
        var start = (address + HugePage - 1) / HugePage * HugePage;
        var end = (address + (long)array.Length * Unsafe.SizeOf<T>()) / HugePage * HugePage;
        try
        {
            canAdvise = madvise((nint)start, (nuint)(end - start), AdviseHugePages) == 0;
        }
        catch (TypeLoadException)
        {
            canAdvise = false;
        }
    }

    [LibraryImport("libc")]
    private static partial int madvise(nint address, nuint length, int advice);
}
