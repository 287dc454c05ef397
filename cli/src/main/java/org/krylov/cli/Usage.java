package org.krylov.cli;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.krylov.run.Warnings;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** What is said when the arguments are wrong, or ask for help. */
final class Usage {
    private Usage() {}

    /** "help detect" as "detect --help". */
    static String[] asOption(String[] arguments) {
        return Stream.concat(Arrays.stream(arguments).skip(1), Stream.of("--help"))
                .toArray(String[]::new);
    }

    /** Within an option group, picocli takes a repeat as the start of a second group, and drops the first. */
    static void refuseRepeats(ParseResult parsed) {
        Set<OptionSpec> seen = new HashSet<>();
        for (OptionSpec option : parsed.matchedOptions()) {
            if (!seen.add(option) && !option.isMultiValue()) {
                throw new OverwrittenOptionException(parsed.commandSpec().commandLine(), option, option.longestName());
            }
        }
    }

    static String message(ParameterException wrong) {
        if (wrong instanceof OverwrittenOptionException repeat
                && repeat.getOverwritten() instanceof OptionSpec option) {
            return option.longestName() + " is given more than once. Keep one.";
        }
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
