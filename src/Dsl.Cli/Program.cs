using NetDesign.Dsl.Cli;

return (int)Application.Run(args, Terminal.OfProcess());
