using System.CommandLine;
using JasperFx;
using Ledger.Service.Cli;
using Npgsql;
using Wolverine.Runtime;
using static Ledger.Service.Cli.ExitCodes;

namespace Ledger.Service.Hosting.Commands;

/// <summary>The <c>ledger</c> command.</summary>
public static class CommandLine
{
    public static Command Root()
    {
        var root = new Command("ledger", "An event-sourced reconciliation ledger for electric utilities' rate riders")
        {
            new System.CommandLine.Help.HelpOption(),
            new VersionOption(),
        };
        List<Command> commands =
        [
            .. Serve.Commands,
            .. SetupCommands.All,
            .. RiderCommands.All,
            .. PostingCommands.All,
            .. WorksheetCommands.All,
            .. CloseCommands.All,
            .. ControlCommands.All,
            .. YearEndCommands.All,
            UtilityCommands.Group,
            .. AuditCommands.All,
            .. AnalysisCommands.All,
            .. Upkeep.Commands,
            WriteEndpointCode(),
        ];
        commands.ForEach(root.Add);

        return root;
    }

    public static async Task<int> Run(string[] arguments)
    {
        // A Windows console's own code page has no ¢, × or −.
        if (OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = new System.Text.UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        }

        var given = Root().Parse(arguments is [] ? ["--help"] : arguments, new() { ResponseFileTokenReplacer = null });
        try
        {
            // The host handles SIGTERM itself, and stops the cluster afterwards.
            var exitCode = await given.InvokeAsync(
                new() { ProcessTerminationTimeout = null, EnableDefaultExceptionHandler = false }
            );
            return given.Errors.Count > 0 && exitCode != 0 ? Misused : exitCode;
        }
        catch (CommandFailure failure)
        {
            return Fail(failure.ExitCode, failure.Refusal.Faults.Select(fault => fault.ToString()));
        }
        catch (HttpRequestException error)
        {
            return Fail(Unreachable, [$"The answer was cut short: {error.GetBaseException().Message}"]);
        }
        catch (Exception error) when (Outage.Is(error) || error is PostgresException)
        {
            return Fail(Unreachable, [$"The database could not be used: {error.GetBaseException().Message}"]);
        }
        catch (Exception error)
            when (error
                    is IOException
                        or UnauthorizedAccessException
                        or ArgumentException
                        or FormatException
                        or System.Net.Sockets.SocketException
            )
        {
            return Fail(Refused, [error.Message]);
        }
    }

    private static int Fail(int exitCode, IEnumerable<string> faults)
    {
        Console.Error.WriteLine(string.Join("\n", faults.Select(fault => $"error: {fault}")));
        return exitCode;
    }

    /// <summary>For the Release build, which compiles Wolverine's endpoint code in.</summary>
    private static Command WriteEndpointCode()
    {
        var folder = new Argument<string>("folder");
        var command = new Command("write-endpoint-code") { folder };
        command.Hidden = true;
        command.SetAction(
            (given, _) =>
            {
                JasperFx.CodeGeneration.DynamicCodeBuilder.WithinCodegenCommand = true;
                var app = ServiceHost.CreateBuilder(new() { Database = "Host=unused" }).Build();
                app.Services.GetRequiredService<IWolverineRuntime>().Options.CodeGeneration.GeneratedCodeOutputPath =
                    given.GetValue(folder)!;
                ServiceHost.Configure(app);
                return app.RunJasperFxCommands(["codegen", "write"]);
            }
        );
        return command;
    }
}
