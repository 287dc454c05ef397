package org.krylov.settings;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.krylov.run.InputException;
import org.krylov.run.Warnings;

/** The complex shift of shift-invert Arnoldi. */
public record Shift(double real, double imaginary) {
    private static final double LARGEST = 1e6;
    private static final String NUMBER = "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?";
    private static final Pattern FORM =
            Pattern.compile("(?:([+-]?" + NUMBER + ")(?=[+-]|$))?(?:([+-]?)(" + NUMBER + ")?[ij])?");

    public Shift {
        Limits.require("The shift's real part", real, -LARGEST, LARGEST);
        Limits.require("The shift's imaginary part", imaginary, -LARGEST, LARGEST);
    }

    /** Reads {@code 1.25}, {@code -0.5+1.5i} or {@code 2i}. */
    public static Shift parse(String text) {
        Matcher parts = FORM.matcher(text.replace(" ", ""));
        if (text.isBlank() || !parts.matches()) {
            throw new InputException(
                    "The shift must be a number such as 1.25 or -0.5+1.5i, but is " + Warnings.quote(text) + ".");
        }
        String size = parts.group(3) == null ? "1" : parts.group(3);
        return new Shift(
                parts.group(1) == null ? 0 : Double.parseDouble(parts.group(1)),
                parts.group(2) == null ? 0 : Double.parseDouble(parts.group(2) + size));
    }
}
