package org.krylov.model;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.krylov.Sheet;
import org.krylov.run.InputException;
import org.krylov.run.Monitor;
import org.krylov.settings.Alignment;
import org.krylov.settings.ScoreSettings;
import org.krylov.settings.TableSettings.DateOrder;
import org.krylov.task.Score;

/**
 * Changes a model's content at seeded places and makes the checksums fit again, as no accident would. Each file must be
 * refused with a message or score a table; anything else ends the process. It runs in a JVM with a small heap.
 */
final class Mutations {
    private static final int[] INTEGERS = {
        0, 1, 2, 3, -1, 255, 5_000, 100_000, 1 << 24, 1 << 30, Integer.MAX_VALUE, Integer.MIN_VALUE
    };
    private static final double[] NUMBERS = {
        0, -1, Double.MIN_VALUE, 1e30, Double.MAX_VALUE, -Double.MAX_VALUE, Double.NaN
    };

    private record Part(int kind, byte[] content) {}

    private Mutations() {}

    /** Takes the model file and the number of trials; prints how many were refused and how many scored. */
    public static void main(String[] arguments) throws IOException {
        Path file = Path.of(arguments[0]);
        List<Part> parts = parts(Files.readAllBytes(file));
        Sheet rows = Sample.later();
        Random random = new Random(1);
        int trials = Integer.parseInt(arguments[1]);
        int refused = 0;
        List<List<Integer>> counts =
                parts.stream().map(part -> smallIntegers(part.content())).toList();
        for (int trial = 0; trial < trials; trial++) {
            // The records are the header, a group, its operators, and more that are not scored with.
            int target = Math.min(2, random.nextInt(8));
            List<Part> changed = new ArrayList<>(parts);
            changed.set(target, mutated(parts.get(target), counts.get(target), random));
            Files.write(file, framed(changed));
            ScoreSettings settings = new ScoreSettings(Alignment.values()[trial % 2], 0.01, true);
            try (Model model = Model.open(file, Monitor.SILENT)) {
                Score.run(model, rows, settings, DateOrder.AUTOMATIC, Monitor.SILENT)
                        .close();
            } catch (InputException refusal) {
                if (refusal.getMessage().contains("memory")) {
                    throw new AssertionError("Trial " + trial + " filled the heap", refusal);
                }
                refused++;
            }
        }
        System.out.print(refused + " " + (trials - refused));
    }

    private static Part mutated(Part part, List<Integer> counts, Random random) {
        ByteBuffer bytes = ByteBuffer.wrap(part.content().clone());
        int anywhere = random.nextInt(bytes.capacity() - Double.BYTES);
        int count = counts.get(random.nextInt(counts.size()));
        switch (random.nextInt(8)) {
            case 0 -> bytes.put(anywhere, (byte) random.nextInt());
            case 1 -> {
                return new Part(part.kind(), Arrays.copyOf(part.content(), random.nextInt(2 * bytes.capacity())));
            }
            case 2, 3 ->
                bytes.putDouble(
                        Math.min(count + Integer.BYTES, bytes.capacity() - Double.BYTES),
                        NUMBERS[random.nextInt(NUMBERS.length)]);
            case 4 -> bytes.putInt(count, bytes.getInt(count) + (random.nextBoolean() ? 1 : -1));
            default -> bytes.putInt(count, INTEGERS[random.nextInt(INTEGERS.length)]);
        }
        return new Part(part.kind(), bytes.array());
    }

    /** Where lengths, counts and choices seem to be. Blind changes would nearly all fall among the weights. */
    private static List<Integer> smallIntegers(byte[] content) {
        List<Integer> places = new ArrayList<>();
        ByteBuffer bytes = ByteBuffer.wrap(content);
        for (int place = 0; place + Integer.BYTES <= content.length; place++) {
            int value = bytes.getInt(place);
            boolean amidZeros = value == 0 && place >= Long.BYTES && bytes.getLong(place - Long.BYTES) == 0;
            if (value >= 0 && value < 1 << 16 && !amidZeros) {
                places.add(place);
            }
        }
        return places;
    }

    private static List<Part> parts(byte[] file) {
        ByteBuffer bytes = ByteBuffer.wrap(file).position(Format.PREAMBLE_BYTES);
        List<Part> parts = new ArrayList<>();
        while (bytes.hasRemaining()) {
            int kind = bytes.getInt();
            byte[] content = new byte[bytes.getInt()];
            bytes.getInt();
            bytes.get(content).getInt();
            parts.add(new Part(kind, content));
        }
        return parts;
    }

    private static byte[] framed(List<Part> parts) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(Format.preamble(Format.VERSION));
        for (int number = 0; number < parts.size(); number++) {
            byte[] content = parts.get(number).content();
            file.writeBytes(Format.head(number, parts.get(number).kind(), content.length));
            file.writeBytes(content);
            file.writeBytes(ByteBuffer.allocate(Integer.BYTES)
                    .putInt(Format.checksum(content))
                    .array());
        }
        return file.toByteArray();
    }
}
