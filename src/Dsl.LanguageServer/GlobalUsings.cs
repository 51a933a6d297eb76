global using NetDesign.Dsl.Compiler;
global using NetDesign.Dsl.Parser;
global using OmniSharp.Extensions.LanguageServer.Protocol;
global using OmniSharp.Extensions.LanguageServer.Protocol.Models;
global using Diagnostic = NetDesign.Dsl.Parser.Diagnostic;
global using Location = NetDesign.Dsl.Parser.Location;
global using LspDiagnostic = OmniSharp.Extensions.LanguageServer.Protocol.Models.Diagnostic;
global using LspLocation = OmniSharp.Extensions.LanguageServer.Protocol.Models.Location;
global using Range = OmniSharp.Extensions.LanguageServer.Protocol.Models.Range;
