using SeismicRules.Cli;
using SeismicRules.Cli.Starting;
using SeismicRules.Language;

WarmStart.Begin(args);

// The main thread's stack is small on Windows, and a report may walk a formula as deep as the limits allow.
return StackGuard.OnFreshStack(() => SeismicApp.Run(args, Terminal.OfProcess()));
