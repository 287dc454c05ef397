package org.krylov.cli;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.krylov.run.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The entry point. It picks the command, and turns every way of ending into a message and an exit status. */
@Command(
        name = "krylov",
        description = "Finds abnormal stretches in time series, and forecasts them. Tables are CSV or .xlsx files.",
        synopsisSubcommandLabel = "COMMAND TABLE [OPTIONS]",
        commandListHeading = "%nCommands:%n",
        optionListHeading = "%n",
        footer = {
            "",
            "A first try:  krylov detect readings.csv --report report.html",
            "All options:  krylov detect --help"
        })
public final class Krylov {
    private static final int FAILED = 1;
    private static final int REFUSED = 2;
    private static final int CANCELLED = 130;
    private static final int HELP_WIDTH = 100;
    private static final List<Map.Entry<String, Supplier<TableCommand>>> COMMANDS = List.of(
            Map.entry("detect", DetectCommand::new),
            Map.entry("fit", FitCommand::new),
            Map.entry("score", ScoreCommand::new),
            Map.entry("update", UpdateCommand::new),
            Map.entry("prepare", PrepareCommand::new),
            Map.entry("events", EventsCommand::new),
            Map.entry("forecast", ForecastCommand::new),
            Map.entry("evaluate", EvaluateCommand::new));

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    @SuppressWarnings("unused") // The parse result tells whether it is set.
    private boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    @SuppressWarnings("unused") // The parse result tells whether it is set.
    private boolean version;

    private Krylov() {}

    public static void main(String[] arguments) {
        // The converters that picocli would load by reflection are not used, and slow the start.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        Terminal terminal = Terminal.standard();
        Host host = new Host(terminal);
        Runtime.getRuntime().addShutdownHook(new Thread(host::cancelAndWait));
        int status = run(arguments, terminal, host);
        host.finish();
        System.exit(status);
    }

    static int run(String[] arguments, Terminal terminal, Host host) {
        try {
            return dispatch(arguments, terminal, host);
        } catch (ParameterException wrong) {
            terminal.error(Usage.message(wrong));
            return REFUSED;
        } catch (InputException refusal) {
            terminal.error(String.valueOf(refusal.getMessage()));
            return REFUSED;
        } catch (CancellationException cancelled) {
            terminal.error("Cancelled. No file was changed.");
            return CANCELLED;
        } catch (OutOfMemoryError full) {
            terminal.error("The " + (Runtime.getRuntime().maxMemory() >> 20) + " MB of memory that Java may use are too"
                    + " few. Allow more, as in JAVA_OPTS=-Xmx4g ./krylov or java -Xmx4g -jar krylov.jar.");
            return FAILED;
        }
    }

    private static int dispatch(String[] arguments, Terminal terminal, Host host) {
        CommandLine parser = parser(arguments.length == 0 ? "" : arguments[0]);
        boolean asksHelp = arguments.length > 0 && arguments[0].equals("help");
        ParseResult parsed = parser.parseArgs(asksHelp ? Usage.asOption(arguments) : arguments);
        ParseResult chosen = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        CommandLine command = chosen.commandSpec().commandLine();
        if (parsed.isVersionHelpRequested()) {
            terminal.print("krylov "
                    + Objects.requireNonNullElse(Krylov.class.getPackage().getImplementationVersion(), "(unpackaged)"));
        } else if (parsed.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
            terminal.print(command.getUsageMessage(CommandLine.Help.Ansi.OFF).stripTrailing());
        } else if (command.getCommand() instanceof TableCommand task) {
            Usage.refuseRepeats(chosen);
            task.execute(terminal, host);
        } else {
            terminal.note(command.getUsageMessage(CommandLine.Help.Ansi.OFF).stripTrailing());
            return REFUSED;
        }
        return 0;
    }

    /** Knows only the command that is called, if one is: reading all commands' options would slow the start. */
    static CommandLine parser(String called) {
        CommandLine parser = new CommandLine(new Krylov());
        boolean known = COMMANDS.stream().anyMatch(command -> command.getKey().equals(called));
        COMMANDS.stream()
                .filter(command -> !known || command.getKey().equals(called))
                .forEach(command -> parser.addSubcommand(
                        command.getKey(), command.getValue().get()));
        Converters.register(parser);
        return parser.setExpandAtFiles(false).setUsageHelpWidth(HELP_WIDTH).setUsageHelpLongOptionsMaxWidth(26);
    }
}
