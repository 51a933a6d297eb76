using System.Runtime.InteropServices;
using SQLitePCL;

namespace NetDesign.Dsl.Data;

/// <summary>An SQLite database read from memory, so that nothing is written, locked or needed on disk.</summary>
internal sealed class SqliteImage : IDisposable
{
    private const int StepsPerTick = 1000;

    private readonly sqlite3 database;
    private GCHandle pin;

    static SqliteImage() => Batteries_V2.Init();

    public SqliteImage(byte[] bytes)
    {
        // A write-ahead log cannot be had in memory, and these two bytes ask for one.
        if (bytes.Length > 19)
            bytes[18] = bytes[19] = 1;
        pin = GCHandle.Alloc(bytes, GCHandleType.Pinned);
        raw.sqlite3_open(":memory:", out database);
        raw.sqlite3_deserialize(
            database, "main", pin.AddrOfPinnedObject(), bytes.Length, bytes.Length, raw.SQLITE_DESERIALIZE_READONLY);

        // A view is a program that may never end, so work and results are limited by the file's size.
        var ticksLeft = 1000L + bytes.Length / 100;
        raw.sqlite3_progress_handler(database, StepsPerTick, _ => --ticksLeft < 0 ? 1 : 0, null);
        raw.sqlite3_limit(database, raw.SQLITE_LIMIT_LENGTH, Math.Max(bytes.Length, 1 << 16));
        raw.sqlite3_exec(database, "PRAGMA trusted_schema = OFF");
        BytesLeft = 20L * bytes.Length;
    }

    private long BytesLeft { get; set; }

    public static string Identifier(string name) => $"\"{name.Replace("\"", "\"\"")}\"";

    /// <summary>Each value is null, a long, a double, a string or bytes.</summary>
    public IEnumerable<object?[]> Query(string sql)
    {
        var status = raw.sqlite3_prepare_v2(database, sql, out var statement);
        using (statement)
        {
            if (status == raw.SQLITE_OK)
            {
                var columns = Enumerable.Range(0, raw.sqlite3_column_count(statement));
                while ((status = raw.sqlite3_step(statement)) == raw.SQLITE_ROW)
                    yield return [.. columns.Select(column => Value(statement, column))];
            }

            if (status != raw.SQLITE_DONE)
            {
                throw status == raw.SQLITE_INTERRUPT
                    ? Endless()
                    : FormatProblems.Damaged("GeoPackage", raw.sqlite3_errmsg(database).utf8_to_string());
            }
        }
    }

    public void Dispose()
    {
        database.Dispose();
        pin.Free();
    }

    private static DataException Endless() => FormatProblems.Error(
        DataProblemKind.TooLarge,
        "This layer is a view that takes far more to work out than the file holds.",
        "Save it as a layer of its own.");

    private object? Value(sqlite3_stmt statement, int column)
    {
        object? value = raw.sqlite3_column_type(statement, column) switch
        {
            raw.SQLITE_INTEGER => raw.sqlite3_column_int64(statement, column),
            raw.SQLITE_FLOAT => raw.sqlite3_column_double(statement, column),
            raw.SQLITE_TEXT => raw.sqlite3_column_text(statement, column).utf8_to_string(),
            raw.SQLITE_BLOB => raw.sqlite3_column_blob(statement, column).ToArray(),
            _ => null,
        };
        BytesLeft -= value switch { string text => text.Length, byte[] blob => blob.Length, _ => 1 };
        return BytesLeft >= 0 ? value : throw Endless();
    }
}
