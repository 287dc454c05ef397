package org.krylov.page;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON object whose text is plain ASCII without markup, so that nothing in it can end the element that holds it. */
final class Json {
    private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

    /** @param value a string, a number, a boolean, another object, a list of these, or null */
    Json with(String name, @Nullable Object value) {
        members.put(name, value);
        return this;
    }

    /** Numbers that are not finite become null. */
    String text() {
        StringBuilder out = new StringBuilder();
        write(this, out);
        return out.toString();
    }

    private static void write(@Nullable Object value, StringBuilder out) {
        if (value instanceof Json object) {
            String separator = "";
            out.append('{');
            for (Map.Entry<String, @Nullable Object> member : object.members.entrySet()) {
                quote(member.getKey(), out.append(separator));
                write(member.getValue(), out.append(':'));
                separator = ",";
            }
            out.append('}');
        } else if (value instanceof Iterable<?> list) {
            String separator = "";
            out.append('[');
            for (Object item : list) {
                write(item, out.append(separator));
                separator = ",";
            }
            out.append(']');
        } else if (value instanceof String text) {
            quote(text, out);
        } else {
            out.append(value instanceof Double number && !Double.isFinite(number) ? "null" : String.valueOf(value));
        }
    }

    private static void quote(String text, StringBuilder out) {
        out.append('"');
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter < ' ' || letter > '~' || "\"\\<>&".indexOf(letter) >= 0) {
                out.append("\\u").append(HexFormat.of().toHexDigits(letter));
            } else {
                out.append(letter);
            }
        }
        out.append('"');
    }
}
