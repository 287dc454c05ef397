import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Simulates the sample tables and lists what it planted in them: {@code java workflows/data/Samples.java FOLDER}.
 *
 * <p>Java fixes the algorithms of Random and StrictMath, so every machine writes the same bytes.
 */
public final class Samples {
    private static final LocalDateTime START = LocalDateTime.of(2025, 3, 3, 0, 0);
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss");

    private final Path folder;
    private final List<String> planted = new ArrayList<>(List.of("File,Group,Start,End,Signal,What happens"));

    private Samples(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] arguments) throws IOException {
        Samples samples = new Samples(Path.of(arguments[0]));
        samples.pump();
        samples.compressor();
        samples.fleet();
        samples.demand();
        samples.tags();
        samples.sales();
        samples.write("planted.csv", samples.planted);
    }

    /** A water pump that follows a town's daily demand: three weeks at 10 minutes, of which two are normal. */
    private void pump() throws IOException {
        Random random = new Random(1);
        Drift demand = new Drift(random, 0.9, 0.015);
        Fault cavitation = plant("pump.csv", "", at(15, 9), 3, 10, "Vibration", "Cavitation shakes the pump");
        Fault valve = plant("pump.csv", "", at(17, 17), 4, 10, "Flow", "A stuck valve holds the flow at night level");
        Fault surge = plant("pump.csv", "", at(19, 13), 2, 10, "Pressure", "The pressure hunts up and down");
        List<String> lines = new ArrayList<>(List.of("Time,Flow,Pressure,Vibration,Condition"));
        for (int row = 0; row < 21 * 144; row++) {
            LocalDateTime time = START.plusMinutes(10L * row);
            double day = row / 144.0;
            double load = 0.62 - 0.2 * wave(day + 0.12) - 0.1 * wave(2 * day + 0.02) + demand.next();
            double flow = 180 * (valve.holds(time) ? 0.42 : load) + 1.2 * random.nextGaussian();
            double pressure = 6.4 - 2.1 * load * load + 0.025 * random.nextGaussian();
            double vibration = 1.3 + 1.5 * load + 0.04 * random.nextGaussian();
            if (cavitation.holds(time)) {
                vibration += 0.5 + 0.3 * random.nextGaussian();
            }
            if (surge.holds(time)) {
                pressure += 0.35 * wave(row / 4.0 + 0.125);
            }
            boolean fault = cavitation.holds(time) || valve.holds(time) || surge.holds(time);
            lines.add(line(time, "%.1f,%.3f,%.3f,%s", flow, pressure, vibration, fault ? "fault" : "normal"));
        }
        write("pump.csv", lines);
    }

    /** An air compressor that loads and unloads about every 40 minutes: four normal days, then a new one. */
    private void compressor() throws IOException {
        Random random = new Random(2);
        Drift use = new Drift(random, 0.98, 0.04);
        String file = "compressor-new.csv";
        Fault leak = plant(file, "", at(4, 7), 2, 1, "Pressure", "A leak empties the tank three times as fast");
        Fault bearing = plant(file, "", at(4, 18), 1, 1, "Current", "The motor draws an unsteady current");
        List<String> history = new ArrayList<>(List.of("Time,Pressure,Current"));
        List<String> fresh = new ArrayList<>(history);
        double tank = 7;
        boolean loaded = true;
        for (int row = 0; row < 5 * 1440; row++) {
            LocalDateTime time = START.plusMinutes(row);
            double drain = 0.04 * (1 + use.next()) * (leak.holds(time) ? 3 : 1);
            tank += loaded ? 0.15 - drain : -drain;
            loaded = loaded ? tank < 8 : tank < 6.8;
            double flutter = (bearing.holds(time) ? 3 : 0.3) * random.nextGaussian();
            double current = Math.max(0, (loaded ? 30 + 1.6 * tank : 14) + flutter);
            (row < 4 * 1440 ? history : fresh).add(line(time, "%.3f,%.2f", tank + 0.01 * random.nextGaussian(), current));
        }
        write("compressor-history.csv", history);
        write(file, fresh);
    }

    /** Twelve cooling fans of different sizes, interleaved as a plant historian exports them: 30 days at 30 minutes. */
    private void fleet() throws IOException {
        Random random = new Random(3);
        String file = "fleet.csv";
        Fault hot = plant(file, "Fan 07", at(24, 2), 10, 30, "Temperature", "A dry bearing runs hot");
        Fault slip = plant(file, "Fan 03", at(26, 11), 6, 30, "Power", "The belt slips and the power sags");
        Fault flutter = plant(file, "Fan 11", at(28, 20), 8, 30, "Power", "A loose contact makes the power flutter");
        List<Fan> fans = new ArrayList<>();
        for (int number = 1; number <= 12; number++) {
            fans.add(new Fan(
                    String.format(Locale.ROOT, "Fan %02d", number),
                    8 + 14 * random.nextDouble(),
                    38 + 10 * random.nextDouble(),
                    new Drift(random, 0.85, 0.015)));
        }
        List<String> lines = new ArrayList<>(List.of("Time,Machine,Power,Temperature"));
        for (int row = 0; row < 30 * 48; row++) {
            LocalDateTime time = START.plusMinutes(30L * row);
            for (Fan fan : fans) {
                double load = 0.7 - 0.2 * wave(row / 48.0 + 0.12) + fan.drift().next();
                double power = load + 0.008 * random.nextGaussian();
                double temperature = fan.idleTemperature() + 18 * load + 0.25 * random.nextGaussian();
                temperature += hot.holds(fan.name(), time) ? 11 : 0;
                power -= slip.holds(fan.name(), time) ? 0.25 : 0;
                power += flutter.holds(fan.name(), time) ? 0.1 * random.nextGaussian() : 0;
                lines.add(line(time, "%s,%.2f,%.1f", fan.name(), fan.kilowatts() * power, temperature));
            }
        }
        write(file, lines);
    }

    /** An office park's hourly power demand, with a daily and a weekly cycle and slow growth: 16 weeks. */
    private void demand() throws IOException {
        Random random = new Random(4);
        Drift weather = new Drift(random, 0.9, 6);
        Fault closed = plant("demand.csv", "", at(59, 6), 14, 60, "Demand", "A Thursday looks like a Sunday");
        List<String> lines = new ArrayList<>(List.of("Time,Demand"));
        for (int row = 0; row < 16 * 168; row++) {
            LocalDateTime time = START.plusHours(row);
            boolean open = time.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0 && !closed.holds(time);
            double hour = time.getHour();
            double office = bump(hour, 10, 2.2) + 0.9 * bump(hour, 15, 2.4);
            double demand = 410 + 0.012 * row - 70 * wave(hour / 24 + 0.15) + (open ? 260 : 30) * office;
            lines.add(line(time, "%.0f", demand + weather.next() + 5 * random.nextGaussian()));
        }
        write("demand.csv", lines);
    }

    /** A dryer's tags as a historian exports them, each at its own uneven pace: ten days. */
    private void tags() throws IOException {
        Random random = new Random(5);
        Drift feed = new Drift(random, 0.98, 0.02);
        Fault filter = plant("tags.csv", "", at(7, 10), 5, 10, "FI-102", "A clogged filter chokes the air flow");
        List<String> names = List.of("TI-101", "FI-102", "PI-103");
        int[] due = new int[names.size()];
        List<String> lines = new ArrayList<>(List.of("Tag,Time,Value"));
        for (int minute = 0; minute < 10 * 1440; minute++) {
            double load = 0.7 + 0.2 * wave(minute / 480.0) + feed.next();
            LocalDateTime time = START.plusMinutes(minute).plusSeconds(random.nextInt(60));
            double[] values = {60 + 25 * load, (filter.holds(time) ? 620 : 900) + 150 * load, 2.1 + 0.6 * load};
            for (int tag = 0; tag < due.length; tag++) {
                if (minute == due[tag]) {
                    due[tag] += 2 + random.nextInt(6 + 4 * tag);
                    lines.add(names.get(tag) + "," + line(time, "%.2f", values[tag] * (1 + 0.004 * random.nextGaussian())));
                }
            }
        }
        write("tags.csv", lines);
    }

    /** The daily sales of four products in three stores, with a weekly cycle: three years. */
    private void sales() throws IOException {
        Random random = new Random(6);
        Fault empty = plant("sales.csv", "South / Milk", at(1004, 0), 72, 1440, "Units", "The cooler fails and the shelf stays empty");
        Fault rush = plant("sales.csv", "Harbour / Coffee", at(1051, 0), 24, 1440, "Units", "A wrong price tag starts a rush");
        double[] week = {0.85, 0.8, 0.85, 0.95, 1.2, 1.4, 0.95};
        List<String> lines = new ArrayList<>(List.of("Store,Product,Date,Units"));
        for (String store : List.of("North", "South", "Harbour")) {
            for (String product : List.of("Bread", "Milk", "Coffee", "Apples")) {
                String series = store + " / " + product;
                double level = 150 + 300 * random.nextDouble();
                Drift demand = new Drift(random, 0.8, 0.02);
                for (int day = 0; day < 156 * 7; day++) {
                    LocalDateTime time = at(day, 0);
                    double usual = level * week[day % 7] * (1 + demand.next());
                    double mean = usual * (empty.holds(series, time) ? 0.1 : rush.holds(series, time) ? 2.2 : 1);
                    long units = Math.round(mean + Math.sqrt(mean) * random.nextGaussian());
                    lines.add(store + "," + product + "," + time.toLocalDate() + "," + units);
                }
            }
        }
        write("sales.csv", lines);
    }

    private Fault plant(
            String file, String group, LocalDateTime start, int hours, int stepMinutes, String signal, String what) {
        LocalDateTime end = start.plusHours(hours).minusMinutes(stepMinutes);
        planted.add(String.join(",", file, group, STAMP.format(start), STAMP.format(end), signal, what));
        return new Fault(group, start, end);
    }

    private void write(String file, List<String> lines) throws IOException {
        Files.writeString(folder.resolve(file), String.join("\n", lines) + "\n");
    }

    private static String line(LocalDateTime time, String format, Object... cells) {
        return STAMP.format(time) + "," + String.format(Locale.ROOT, format, cells);
    }

    private static LocalDateTime at(int day, int hour) {
        return START.plusDays(day).plusHours(hour);
    }

    private static double wave(double turns) {
        return StrictMath.sin(2 * Math.PI * turns);
    }

    private static double bump(double at, double centre, double width) {
        return StrictMath.exp(-0.5 * (at - centre) * (at - centre) / (width * width));
    }

    private record Fan(String name, double kilowatts, double idleTemperature, Drift drift) {}

    private record Fault(String group, LocalDateTime start, LocalDateTime end) {
        boolean holds(LocalDateTime time) {
            return !time.isBefore(start) && !time.isAfter(end);
        }

        boolean holds(String machine, LocalDateTime time) {
            return machine.equals(group) && holds(time);
        }
    }

    /** Slow noise of a given spread: a first-order autoregression. */
    private static final class Drift {
        private final Random random;
        private final double memory;
        private final double spread;
        private double value;

        Drift(Random random, double memory, double spread) {
            this.random = random;
            this.memory = memory;
            this.spread = spread;
        }

        double next() {
            value = memory * value + spread * Math.sqrt(1 - memory * memory) * random.nextGaussian();
            return value;
        }
    }
}
