package org.krylov.time;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.krylov.run.InputException;
import org.krylov.run.Warnings;

/**
 * The public and bank holidays of a country or region from 1970 to 2069; there are none in other years. The build has
 * Jollyday work them out, in {@code src/build/java/HolidayTables.java}.
 */
public final class Holidays {
    private static final int MOST_SUGGESTIONS = 16;
    private static final Map<String, Holidays> LOADED = new ConcurrentHashMap<>();
    private static final List<Place> PLACES = lines("places").stream()
            .map(fields -> new Place(fields[0], fields[1]))
            .sorted(Comparator.comparing(place -> place.name().replace(':', '\0')))
            .toList();

    /** A country, region or exchange that has a calendar, such as DE-BY, "Germany: Bavaria". */
    public record Place(String code, String name) {}

    private final Place place;
    private final Map<Long, String> names = new HashMap<>();

    private Holidays(Place place) {
        this.place = place;
        for (String[] fields : lines(country(place.code()))) {
            long day = 0;
            for (int i = 2; i < fields.length && (place.code() + "-").startsWith(fields[0] + "-"); i++) {
                day += Long.parseLong(fields[i]);
                names.putIfAbsent(day, fields[1]);
            }
        }
    }

    /**
     * @param code such as US or DE-BY, in either letter case
     * @throws InputException if there is no such calendar, naming the near ones
     */
    public static Holidays of(String code) {
        String wanted = code.strip().toUpperCase(Locale.ROOT);
        Place place = PLACES.stream()
                .filter(known -> known.code().equals(wanted))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "There is no holiday calendar " + Warnings.quote(code) + ". " + advice(wanted)));
        return LOADED.computeIfAbsent(wanted, key -> new Holidays(place));
    }

    /** By name, each country before its regions. */
    public static List<Place> places() {
        return PLACES;
    }

    public Place place() {
        return place;
    }

    /** @param epochDay of the date on the wall, as {@link LocalDate#toEpochDay} */
    public boolean isHoliday(long epochDay) {
        return names.containsKey(epochDay);
    }

    /** The holiday's English name; empty on other days. */
    public Optional<String> name(long epochDay) {
        return Optional.ofNullable(names.get(epochDay));
    }

    private static String advice(String wanted) {
        int nearest =
                PLACES.stream().mapToInt(place -> nearness(place, wanted)).max().orElse(0);
        List<Place> near = PLACES.stream()
                .filter(place -> nearest > 0 && nearness(place, wanted) == nearest)
                .toList();
        String named = near.stream()
                .limit(MOST_SUGGESTIONS)
                .map(place -> place.code() + " (" + place.name() + ")")
                .collect(Collectors.joining(", "));
        return (near.isEmpty()
                        ? "Give a country's two letters, such as US, or a region, such as DE-BY."
                        : "Near ones: " + named + (near.size() > MOST_SUGGESTIONS ? " and more." : "."))
                + " A context column can mark the days that no calendar has.";
    }

    /** How likely it is that this place was meant: higher is likelier, and 0 is not at all. */
    private static int nearness(Place place, String wanted) {
        String code = place.code();
        String name = place.name().toUpperCase(Locale.ROOT);
        String own = name.substring(name.lastIndexOf(':') + 1).strip();
        String spelt = wanted.replaceAll("[ _./]", "-");
        boolean isCountry = code.equals(country(code));
        if (own.equals(wanted)
                || code.replace("-", "").equals(spelt.replace("-", ""))
                || isCountry && own.replaceAll("(?<=\\p{L})\\p{L}+| ", "").equals(wanted) && wanted.length() > 1) {
            return 5;
        }
        if (wanted.length() > 2 && isCountry && own.startsWith(wanted) || wanted.length() > 3 && own.contains(wanted)) {
            return 4;
        }
        if (country(code).equals(country(spelt)) && code.split("-").length <= spelt.split("-").length) {
            String region = spelt.substring(country(spelt).length());
            return isCountry || region.length() > 1 && code.startsWith(country(code) + region.substring(0, 2)) ? 3 : 0;
        }
        if (isCountry && spelt.length() == 3 && spelt.startsWith(code)) {
            return 2;
        }
        return isCountry && !spelt.isEmpty() && spelt.length() <= 3 && code.charAt(0) == spelt.charAt(0) ? 1 : 0;
    }

    private static String country(String code) {
        return code.split("-", -1)[0];
    }

    private static List<String[]> lines(String table) {
        try (InputStream stream = Holidays.class.getResourceAsStream("holidays/" + table + ".tsv")) {
            byte[] bytes = Objects.requireNonNull(stream, "The build has not written the holiday tables.")
                    .readAllBytes();
            return new String(bytes, StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split("\t"))
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
