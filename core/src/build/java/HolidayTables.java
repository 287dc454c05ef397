import de.focus_shift.jollyday.core.CalendarHierarchy;
import de.focus_shift.jollyday.core.Holiday;
import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.HolidayType;
import de.focus_shift.jollyday.core.ManagerParameters;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Year;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Writes Jollyday's calendars as the tables that {@code org.krylov.time.Holidays} reads. Its arguments are their folder,
 * and the files whose change outdates them. The build runs it, so that the product needs neither an XML mapper nor a logger, whose service look-ups fail in OSGi.
 */
final class HolidayTables {
    private static final int FIRST_YEAR = 1970;
    private static final int LAST_YEAR = 2069;

    private HolidayTables() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        Path index = folder.resolve("places.tsv");
        if (Files.exists(index) && isNewer(index, Arrays.copyOfRange(arguments, 1, arguments.length))) {
            return;
        }
        List<String> places = new ArrayList<>();
        for (String id : new TreeSet<>(HolidayManager.getSupportedCalendarCodes())) {
            HolidayManager manager = HolidayManager.getInstance(ManagerParameters.create(id));
            String code = id.toUpperCase(Locale.ROOT);
            String name = code.length() == 2
                    ? new Locale("", code).getDisplayCountry(Locale.ENGLISH)
                    : manager.getCalendarHierarchy().getDescription(Locale.ROOT);
            List<String> lines = new ArrayList<>();
            write(manager, manager.getCalendarHierarchy(), code, name, Set.of(), places, lines);
            HolidayManager.clearManagerCache();
            Files.writeString(folder.resolve(code + ".tsv"), String.join("\n", lines));
        }
        Files.writeString(index, String.join("\n", places));
    }

    private static boolean isNewer(Path written, String[] sources) {
        return Arrays.stream(sources)
                .allMatch(source ->
                        new File(source).lastModified() < written.toFile().lastModified());
    }

    /** One line for each holiday that a place adds to those of its parent: code, name, and the days from date to date. */
    private static void write(
            HolidayManager manager,
            CalendarHierarchy place,
            String code,
            String name,
            Set<Holiday> inherited,
            List<String> places,
            List<String> lines) {
        places.add(code + "\t" + name);
        String[] parts = code.split("-");
        Set<Holiday> all = new HashSet<>();
        for (int year = FIRST_YEAR; year <= LAST_YEAR; year++) {
            all.addAll(manager.getHolidays(Year.of(year), Arrays.copyOfRange(parts, 1, parts.length)));
        }
        all.removeIf(day -> day.getType() != HolidayType.PUBLIC_HOLIDAY && day.getType() != HolidayType.BANK_HOLIDAY);
        Map<String, Set<Long>> own = new TreeMap<>();
        all.stream().filter(day -> !inherited.contains(day)).forEach(day -> own.computeIfAbsent(
                        day.getDescription(Locale.ROOT).replace("undefined", "Public holiday"), key -> new TreeSet<>())
                .add(day.getDate().toEpochDay()));
        own.forEach((holiday, days) -> {
            StringBuilder line = new StringBuilder(code + "\t" + holiday);
            long last = 0;
            for (long day : days) {
                line.append('\t').append(day - last);
                last = day;
            }
            lines.add(line.toString());
        });
        new TreeMap<>(place.getChildren()).forEach((id, region) -> {
            String regionCode = code + "-" + id.toUpperCase(Locale.ROOT);
            write(manager, region, regionCode, name + ": " + region.getDescription(Locale.ROOT), all, places, lines);
        });
    }
}
