package org.krylov.cli;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.krylov.run.Warnings;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** What is said when the arguments are wrong, or ask for help. */
final class Usage {
    private Usage() {}

    /** "help detect" as "detect --help". */
    static String[] asOption(String[] arguments) {
        return Stream.concat(Arrays.stream(arguments).skip(1), Stream.of("--help"))
                .toArray(String[]::new);
    }

    static String message(ParameterException wrong) {
        CommandSpec command = wrong.getCommandLine().getCommandSpec();
        String fault = wrong instanceof UnmatchedArgumentException unknown
                ? unmatched(unknown, command)
                : wrong.getMessage() + ".";
        return fault + " See '" + command.qualifiedName() + " --help'.";
    }

    private static String unmatched(UnmatchedArgumentException unknown, CommandSpec command) {
        String given = unknown.getUnmatched().get(0);
        if (!unknown.isUnknownOption()) {
            return command.subcommands().isEmpty()
                    ? Warnings.quote(given) + " is one argument too many. Give one table, and put quotes around names"
                            + " with spaces."
                    : Warnings.quote(given) + " is no command. The commands are "
                            + String.join(", ", command.subcommands().keySet()) + ".";
        }
        List<String> similar = unknown.getSuggestions();
        return "'" + command.qualifiedName() + "' has no option " + Warnings.quote(given) + "."
                + (similar.isEmpty() ? "" : " Did you mean " + String.join(" or ", similar) + "?");
    }
}
