package org.krylov.knime.image;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.LineBreakMeasurer;
import java.awt.font.TextAttribute;
import java.text.AttributedString;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Breaks text into lines of a given width. */
final class TextLines {
    private static final FontRenderContext SMOOTH = new FontRenderContext(null, true, true);

    private TextLines() {}

    /** What does not fit the last line is replaced by an ellipsis. */
    static List<String> wrap(String text, Font font, int width, int mostLines) {
        String plain = text.replaceAll("\\p{Cc}", " ").strip();
        List<String> lines = new ArrayList<>();
        if (plain.isEmpty()) {
            return lines;
        }
        LineBreakMeasurer breaks = new LineBreakMeasurer(
                new AttributedString(plain, Map.of(TextAttribute.FONT, font)).getIterator(), SMOOTH);
        while (breaks.getPosition() < plain.length() && lines.size() < mostLines) {
            int start = breaks.getPosition();
            int end = breaks.nextOffset(width - font.getSize());
            breaks.setPosition(end);
            boolean cut = end < plain.length() && lines.size() == mostLines - 1;
            lines.add(plain.substring(start, end).strip() + (cut ? "…" : ""));
        }
        return lines;
    }
}
