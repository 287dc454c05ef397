package org.krylov.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.krylov.Sheet;
import org.krylov.task.Runs;

/** A small fleet that uses every part of the format: two signals, a time, and a group that cannot be fitted. */
final class Sample {
    static final Sheet NORMAL = rows(300, 1).named("Pump é").then(rows(1, 3).named("Short"));

    private Sample() {}

    /** Fresh rows with a spike in row 100. */
    static Sheet later() {
        Sheet sheet = rows(150, 5).named("Pump é");
        double[] flow = sheet.numbers("Flow");
        flow[100] += 4;
        return sheet.with("Flow", flow);
    }

    static byte[] model(Runs runs, Path folder) throws IOException {
        return Files.readAllBytes(runs.learn(NORMAL, folder).file());
    }

    private static Sheet rows(int count, long seed) {
        return Sheet.of("Flow", Sheet.wave(count, seed))
                .with("Pressure", Sheet.wave(count, seed + 1))
                .timed();
    }
}
