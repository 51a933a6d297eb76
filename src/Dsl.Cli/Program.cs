using NetDesign.Dsl.Cli;

WarmUp.Start(args);
return (int)Application.Run(args, Terminal.OfProcess());
