package org.krylov.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.krylov.run.InputException;
import org.krylov.run.WholeFile;

/** Refuses, before the work starts, an output that would fail at the end or would replace another file of the run. */
final class OutputPlaces {
    private static final Pattern OTHER_FORMAT = Pattern.compile("(?i)\\.(xlsx?|ods|parquet|json|pdf|png|gz|zip)$");

    /** Where the shell has sent standard output and error. The two may share a file. */
    private final Map<String, Path> redirected = new LinkedHashMap<>();

    private final Map<String, Path> taken = new LinkedHashMap<>();

    OutputPlaces(Terminal.Devices devices) {
        devices.out().ifPresent(path -> redirected.put("standard output", path));
        devices.err().ifPresent(path -> redirected.put("standard error", path));
    }

    void protect(String role, Path input) {
        redirected.forEach((stream, path) -> {
            if (isSameFile(input, path)) {
                throw new InputException(
                        "The shell sends " + stream + " into the same file as " + role + ". Choose another file.");
            }
        });
        taken.put(role, input);
    }

    void claim(String option, Path path) {
        if (!option.equals("--model")
                && !option.equals("--save")
                && !option.equals("--save")
                && OTHER_FORMAT.matcher(path.toString()).find()) {
            throw new InputException(option + " names '" + path
                    + "', but that format is not written. Tables are plain CSV, and the report is HTML.");
        }
        if (Files.isDirectory(path) || path.endsWith(".")) {
            throw new InputException(option + " needs a file name, but '"
                    + path.toString().replaceFirst("(?<=[/\\\\])\\.$", "") + "' is a folder.");
        }
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            return;
        }
        if (Files.exists(path) && !Files.isWritable(path)) {
            throw new InputException(option + " names '" + path + "', which is read-only. Choose another file.");
        }
        try (WholeFile trial = new WholeFile(path)) {
            Map<String, Path> others = new LinkedHashMap<>(taken);
            others.putAll(redirected);
            others.forEach((role, other) -> {
                if (trial.place().equals(other) || isSameFile(path, other)) {
                    throw new InputException(option + " names the same file as " + role + ", '" + path
                            + "', and would overwrite it. Choose another file.");
                }
            });
            taken.put(option, trial.place());
        }
    }

    /** Only files count: a screen is standard input, output and error at once. */
    private static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isRegularFile(one) && Files.isRegularFile(other) && Files.isSameFile(one, other);
        } catch (IOException gone) {
            return false;
        }
    }
}
