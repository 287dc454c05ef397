package org.krylov.cli;

import java.util.Optional;
import org.krylov.time.Holidays;
import picocli.CommandLine.Option;

/** The choice of a holiday calendar. An option group inherits it, since it cannot hold a mixin. */
class HolidayOption {
    @Option(
            names = "--holidays",
            paramLabel = "CODE",
            description = "Allow for the public holidays of a country or region, such as US or DE-BY.")
    private Optional<String> calendar = Optional.empty();

    /** The calendar's code; throws if there is no such calendar. */
    Optional<String> code() {
        return calendar.map(code -> Holidays.of(code).place().code());
    }
}
