using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.JsonRpc.Server;

namespace NetDesign.Dsl.LanguageServer;

/// <summary>
/// Stands between the client and OmniSharp, which stops reading for good at some malformed messages, and answers others
/// without their id. It passes on only messages that are well formed and in order, and refuses the rest itself.
/// </summary>
/// <param name="send">Sends a message to the client.</param>
/// <param name="isHeard">Whether a notification has a handler.</param>
internal sealed class MessageScreen(Action<JObject> send, Func<string, bool> isHeard)
{
    private const int LongestDate = 40;

    /// <summary>The parameters of <c>initialize</c>, once it has come.</summary>
    public JObject? Greeting { get; private set; }

    public bool IsShutDown { get; private set; }

    public bool HasExited { get; private set; }

    /// <summary>The message to pass on, or null if there is none.</summary>
    public string? Admit(string body)
    {
        var parsed = Parse(body);
        if (parsed is not JObject message)
        {
            return parsed is null
                ? Refuse(null, ErrorCodes.ParseError, "this is not JSON")
                : Refuse(null, ErrorCodes.InvalidRequest, "a message is one JSON object");
        }

        var id = message["id"] is JValue { Value: string or long } given ? given : null;
        if (message["method"] is null && (message["result"] ?? message["error"]) is not null)
            return id?.Value is long ? Acknowledgement(id) : null;
        if (message["method"] is not JValue { Value: string { Length: > 0 } method }
            || message["jsonrpc"] is not JValue { Value: "2.0" } || (id is null && message["id"] is not null))
        {
            return Refuse(id, ErrorCodes.InvalidRequest, "this is not a JSON-RPC 2.0 request");
        }

        var parameters = message["params"] as JObject ?? [];
        return id is null ? AdmitNotification(method, parameters) : AdmitRequest(id, method, parameters);
    }

    public static string Write(JValue? id, string method, JObject parameters)
    {
        var message = new JObject { ["jsonrpc"] = "2.0", ["method"] = method, ["params"] = parameters };
        if (id is not null)
            message["id"] = id;
        return message.ToString(Formatting.None, []);
    }

    private string? AdmitRequest(JValue id, string method, JObject parameters)
    {
        if (IsShutDown || (method == GeneralNames.Initialize && Greeting is not null))
            return Refuse(id, ErrorCodes.InvalidRequest, $"it is too late for '{method}'");
        if (method == GeneralNames.Initialize)
        {
            if (parameters["capabilities"] is not JObject)
                parameters["capabilities"] = new JObject();
            Greeting = parameters;
        }

        if (Greeting is null)
            return Refuse(id, ErrorCodes.ServerNotInitialized, "'initialize' comes first");
        IsShutDown = method == GeneralNames.Shutdown;
        return Write(id, method, parameters);
    }

    private string? AdmitNotification(string method, JObject parameters)
    {
        HasExited = method == GeneralNames.Exit;
        var isWanted = isHeard(method) || method is GeneralNames.Initialized or "$/cancelRequest";
        if (Greeting is null || IsShutDown || !isWanted)
            return null;
        if (parameters["contentChanges"] is JArray changes)
            parameters["contentChanges"] = new JArray(changes.SelectMany(SplitIfDate));
        return Write(null, method, parameters);
    }

    // OmniSharp's JSON reader rewrites a string that looks like a timestamp, so one is inserted in two parts.
    private static JToken[] SplitIfDate(JToken change)
    {
        if (change is not JObject edit || edit["text"] is not JValue { Value: string { Length: <= LongestDate } text }
            || !(text is [>= '0' and <= '9', _, _, _, '-', ..] || text.StartsWith("/Date(", StringComparison.Ordinal)))
        {
            return [change];
        }

        var start = edit.SelectToken("range.start") ?? new JObject { ["line"] = 0, ["character"] = 0 };
        edit["text"] = text[1..];
        var before = new JObject { ["start"] = start, ["end"] = start };
        return [edit, new JObject { ["range"] = before, ["text"] = text[..1] }];
    }

    // The server asks only for refreshes, so all that matters of an answer is that it came.
    private static string Acknowledgement(JValue id) =>
        new JObject { ["jsonrpc"] = "2.0", ["id"] = id, ["result"] = null }.ToString(Formatting.None, []);

    private static JToken? Parse(string body)
    {
        try
        {
            using var reader = new JsonTextReader(new StringReader(body));
            reader.DateParseHandling = DateParseHandling.None;
            return JToken.Load(reader);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private string? Refuse(JValue? id, int code, string reason)
    {
        var error = new JObject { ["code"] = code, ["message"] = reason };
        send(new JObject { ["jsonrpc"] = "2.0", ["id"] = id, ["error"] = error });
        return null;
    }
}
