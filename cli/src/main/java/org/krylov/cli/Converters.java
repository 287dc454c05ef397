package org.krylov.cli;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.krylov.cli.csv.ReadSettings;
import org.krylov.run.Warnings;
import org.krylov.settings.Alignment;
import org.krylov.settings.Combine;
import org.krylov.settings.EstimatorSettings;
import org.krylov.settings.Scaling;
import org.krylov.settings.TableSettings.DateOrder;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Turns options' texts into values, and says in plain words why one does not fit. */
final class Converters {
    private Converters() {}

    static void register(CommandLine parser) {
        parser.registerConverter(int.class, Converters::whole);
        parser.registerConverter(OptionalInt.class, text -> OptionalInt.of(whole(text)));
        parser.registerConverter(long.class, text -> parsed(text, Long::valueOf, "a whole number"));
        parser.registerConverter(double.class, Converters::number);
        parser.registerConverter(OptionalDouble.class, text -> OptionalDouble.of(number(text)));
        parser.registerConverter(Charset.class, text -> parsed(text, Charset::forName, "a known encoding"));
        parser.registerConverter(Path.class, text -> parsed(text, Converters::path, "a file name on this system"));
        parser.registerConverter(
                Alignment.class, text -> choice(Alignment.values(), text.equals("centered") ? "centred" : text));
        choices(parser, DateOrder.class);
        choices(parser, Scaling.class);
        choices(parser, Combine.class);
        choices(parser, FitOptions.Estimator.class);
        choices(parser, EstimatorSettings.Method.class);
        choices(parser, EstimatorSettings.Kernel.class);
        choices(parser, ReadSettings.Decimal.class);
    }

    private static Path path(String text) {
        if (text.isEmpty()) {
            throw new IllegalArgumentException();
        }
        // A path forgets a last slash, which says that a folder is meant.
        return text.endsWith("/") || text.endsWith(File.separator) ? Path.of(text, ".") : Path.of(text);
    }

    private static int whole(String text) {
        return parsed(text, Integer::valueOf, "a whole number up to " + Integer.MAX_VALUE);
    }

    private static double number(String text) {
        return parsed(text, Double::valueOf, "a number such as 0.01");
    }

    private static <T> T parsed(String text, Function<String, T> parser, String expected) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException unfit) {
            throw new TypeConversionException(Warnings.quote(text) + " is not " + expected);
        }
    }

    private static <T extends Enum<T>> void choices(CommandLine parser, Class<T> type) {
        parser.registerConverter(type, text -> choice(type.getEnumConstants(), text));
    }

    private static <T extends Enum<T>> T choice(T[] choices, String text) {
        List<String> names = Arrays.stream(choices)
                .map(choice -> choice.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        int position = names.indexOf(text.toLowerCase(Locale.ROOT));
        if (position < 0) {
            throw new TypeConversionException(Warnings.quote(text) + " is none of " + String.join(", ", names));
        }
        return choices[position];
    }
}
