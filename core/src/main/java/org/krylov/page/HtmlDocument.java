package org.krylov.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Puts a page together. Users' text enters only as JSON, and the page's own policy lets it run no script but its own and
 * load nothing.
 *
 * @param groups in the picker's order, each with a label and a trace
 * @param notes what is reduced or left out, and the run's warning
 */
record HtmlDocument(String title, String summary, Optional<String> groupColumn, List<Json> groups, List<String> notes) {
    private static final Pattern IMPORT = Pattern.compile("(?m)^import \\{[^}]*} from \"\\./([\\w-]+\\.js)\";$");
    private static final Pattern EXPORT = Pattern.compile("(?m)^export ");

    /**
     * @param page the name of the page's script and style sheet
     * @param data what only this page is given
     */
    String html(String page, Json data) {
        data.with("title", title)
                .with("summary", summary)
                .with("groupColumn", groupColumn.orElse(null))
                .with("groups", groups)
                .with("notes", notes);
        String style = read("uplot/uPlot.min.css") + read("page.css") + read("charts.css") + read(page + ".css");
        String library = "/* uPlot\n\n" + read("uplot/LICENSE") + "\n*/\n" + read("uplot/uPlot.iife.min.js");
        String script = bundle(page + ".js", new HashSet<>());
        String policy = "default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; style-src "
                + hash(style) + "; script-src " + hash(library) + " " + hash(script);
        String[] parts = read("page.html").split("<!-- (head|scripts) -->", -1);
        return parts[0] + "<meta http-equiv=\"Content-Security-Policy\" content=\"" + policy + "\" />\n"
                + "<style>" + style + "</style>" + parts[1]
                + "<script id=\"data\" type=\"application/json\">" + data.text() + "</script>\n"
                + "<script>" + library + "</script>\n"
                + "<script type=\"module\">" + script + "</script>" + parts[2];
    }

    /** A module after those that it imports, all in one scope: their top-level names must differ. */
    private static String bundle(String module, Set<String> included) {
        if (!included.add(module)) {
            return "";
        }
        StringBuilder script = new StringBuilder();
        Matcher imports = IMPORT.matcher(read(module));
        while (imports.find()) {
            script.append(bundle(imports.group(1), included));
        }
        return script + EXPORT.matcher(imports.replaceAll("")).replaceAll("");
    }

    /** Line ends are made those that a browser hashes. */
    private static String read(String name) {
        try (InputStream in = Objects.requireNonNull(HtmlDocument.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8).replace("\r", "");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static String hash(String text) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
