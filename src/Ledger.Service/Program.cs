using Ledger.Service.Commands;

return await CommandLine.Run(args);
