package org.krylov.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.krylov.cli.csv.CsvFile;
import org.krylov.run.Monitor;

/**
 * What a command works with, once its file is open.
 *
 * @param title what a page is about
 * @param monitor for all that follows the check of the file
 */
record Job(CsvFile file, String title, Outputs outputs, Monitor monitor, List<String> warnings) {
    Job(CsvFile file, String title, Outputs outputs, Monitor monitor) {
        this(file, title, outputs, monitor, new ArrayList<>());
    }

    Names names() {
        return new Names(file.names());
    }

    void warn(Optional<String> warning) {
        warning.filter(text -> !warnings.contains(text)).ifPresent(warnings::add);
    }
}
