package org.krylov.series.group;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.krylov.math.PlainNumbers;
import org.krylov.run.Monitor;
import org.krylov.run.SettingName;
import org.krylov.run.Warnings;
import org.krylov.run.Warnings.Topic;
import org.krylov.settings.TableSettings;
import org.krylov.settings.ValueSettings;

/** Finds the signals' codes for "no value" and the running totals among them, and says what it has found. */
final class ValueSearch {
    private static final Topic TOTALS = new Topic(
            8,
            "Column {first} is a running total, so its increments are judged. If not, set the counters to none ("
                    + SettingName.COUNTERS + ").",
            "The columns {first} are running totals, so their increments are judged. If not, choose the counters ("
                    + SettingName.COUNTERS + ").");
    private static final Topic CODES = new Topic(
            8,
            "In {first} stands for no value. If it is a reading, keep the codes (" + SettingName.KEEP_CODES + ").",
            "{n} codes stand for no value (first: in {first}). If they are readings, keep the codes ("
                    + SettingName.KEEP_CODES + ").");

    /** So many of a signal's values show whether it is a running total. */
    private static final int TELLING_ROWS = 1 << 16;

    private ValueSearch() {}

    /** The values' settings with nothing left to find, but for further codes in other tables. */
    static ValueSettings settle(
            TableSettings settings, StoredCells cells, List<Group> groups, Warnings warnings, Monitor monitor) {
        ValueSettings chosen = settings.values();
        List<String> signals = cells.roles().signals();
        Map<String, List<Double>> codes = new HashMap<>(chosen.codes());
        List<String> totals = new ArrayList<>();
        for (int signal = 0; signal < signals.size(); signal++) {
            String name = signals.get(signal);
            SortedSet<Double> own = new TreeSet<>(codes.getOrDefault(name, List.of()));
            for (double code : chosen.findCodes() ? codes(signal, groups, monitor) : List.<Double>of()) {
                if (own.add(code)) {
                    warnings.add(CODES, 1, signal, () -> Warnings.quote(name) + ", " + shown(code));
                    codes.put(name, List.copyOf(own));
                }
            }
            if (settings.findRoles()
                    && chosen.counters().isEmpty()
                    && isTotal(signal, groups, List.copyOf(own), monitor)) {
                totals.add(name);
            }
        }
        warnings.add(TOTALS, totals.size(), 0, () -> Warnings.list(totals));
        return new ValueSettings(chosen.counters().or(() -> Optional.of(totals)), codes, chosen.findCodes());
    }

    /** Makes the codes missing. */
    static double[] withoutCodes(double[] values, List<Double> codes) {
        for (double code : codes) {
            for (int row = 0; row < values.length; row++) {
                values[row] = values[row] == code ? Double.NaN : values[row];
            }
        }
        return values;
    }

    private static List<Double> codes(int signal, List<Group> groups, Monitor monitor) {
        MissingCodes codes = new MissingCodes();
        for (Group group : groups) {
            for (int from = 0; from < group.rows(); from += SpooledLongs.BLOCK) {
                monitor.checkCancelled();
                for (double value : group.values(signal, from, Math.min(group.rows(), from + SpooledLongs.BLOCK))) {
                    codes.see(value);
                }
            }
        }
        return codes.codes();
    }

    private static boolean isTotal(int signal, List<Group> groups, List<Double> codes, Monitor monitor) {
        RunningTotal total = new RunningTotal();
        int left = TELLING_ROWS;
        for (int i = 0; i < groups.size() && left > 0; i++) {
            Group group = groups.get(i);
            for (int from = 0; from < group.rows() && left > 0 && !total.isRuledOut(); from += SpooledLongs.BLOCK) {
                monitor.checkCancelled();
                int to = Math.min(group.rows(), from + SpooledLongs.BLOCK);
                total.see(withoutCodes(group.values(signal, from, to), codes));
                left -= to - from;
            }
        }
        return total.isTotal();
    }

    private static String shown(double code) {
        return Math.abs(code) < 1e15 ? PlainNumbers.plain(code) : Double.toString(code);
    }
}
