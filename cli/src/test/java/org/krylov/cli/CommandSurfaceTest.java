package org.krylov.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A script that was written for a release still finds its commands, options and choices. */
class CommandSurfaceTest {
    private static final Path LISTING = Path.of("src/test/surface/commands.txt");

    private final List<String> facts = new ArrayList<>();

    @Test
    void keepsEveryCommandAndOption() throws IOException {
        list(Krylov.parser(""));
        Files.write(Files.createDirectories(Path.of("target")).resolve(LISTING.getFileName()), new TreeSet<>(facts));
        assertThat(Files.readAllLines(LISTING))
                .isNotEmpty()
                .filteredOn(promised ->
                        !facts.contains(promised) && facts.stream().noneMatch(fact -> needsLess(fact, promised)))
                .isEmpty();
    }

    /** What had to be given may become optional. */
    private static boolean needsLess(String fact, String promised) {
        String[] now = fact.split(" needs \\[|]");
        String[] then = promised.split(" needs \\[|]");
        return now.length == 2
                && then.length == 2
                && now[0].equals(then[0])
                && Arrays.asList(then[1].split(", ")).containsAll(Arrays.asList(now[1].split(", ")));
    }

    private void list(CommandLine command) {
        String name = command.getCommandSpec().qualifiedName();
        // On one line, since one more that must be given is a break.
        facts.add(name + " needs "
                + command.getCommandSpec().args().stream()
                        .filter(ArgSpec::required)
                        .map(needed -> needed instanceof OptionSpec option ? option.longestName() : "a table")
                        .sorted()
                        .toList());
        for (OptionSpec option : command.getCommandSpec().options()) {
            for (String spelling : option.names()) {
                list(name + " " + spelling, option);
            }
        }
        command.getSubcommands().values().forEach(this::list);
    }

    private void list(String name, OptionSpec option) {
        if (option.arity().contains(0)) {
            facts.add(name + " stands alone");
        }
        if (option.arity().contains(1)) {
            facts.add(name + " takes a value");
        }
        if (option.isMultiValue()) {
            facts.add(name + " may be repeated");
        }
        for (Class<?> type : option.auxiliaryTypes()) {
            for (Object choice : type.isEnum() ? type.getEnumConstants() : new Object[0]) {
                facts.add(name + " takes " + choice);
            }
        }
    }
}
