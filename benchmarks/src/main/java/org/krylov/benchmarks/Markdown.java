package org.krylov.benchmarks;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** A result table in the form that the docs hold it. */
final class Markdown {
    private final List<List<String>> rows = new ArrayList<>();

    Markdown(List<String> header) {
        rows.add(header);
        rows.add(Collections.nCopies(header.size(), "---"));
    }

    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    void add(String title, List<String> cells) {
        List<String> row = new ArrayList<>(List.of(title.replace("|", "\\|")));
        row.addAll(cells);
        rows.add(row);
    }

    void print(String caption, PrintWriter out) {
        out.println(caption);
        out.println();
        rows.forEach(row -> out.println("| " + String.join(" | ", row) + " |"));
        out.println();
        out.flush();
    }
}
