package org.krylov.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;

/** Where a run's time goes, by the stacks that Java's flight recorder samples. */
final class Profile {
    private static final String OURS = "org.krylov.";
    private static final String SEARCH = "evidence.exemplar.NearestSearch";

    private Profile() {}

    /** The share of the samples in each package of the core. The search for exemplars is counted by itself. */
    static Map<String, Double> shares(Runnable work, Path file) throws IOException {
        try (Recording recording = new Recording()) {
            recording.enable("jdk.ExecutionSample").withPeriod(Duration.ofMillis(2));
            recording.start();
            work.run();
            recording.stop();
            recording.dump(file);
        }
        List<RecordedEvent> samples = RecordingFile.readAllEvents(file);
        return samples.stream()
                .collect(Collectors.groupingBy(Profile::place, Collectors.summingDouble(one -> 1.0 / samples.size())));
    }

    /** Shared mathematics counts for its caller. */
    private static String place(RecordedEvent sample) {
        return sample.getStackTrace().getFrames().stream()
                .map(frame -> frame.getMethod().getType().getName())
                .filter(type -> type.startsWith(OURS) && !type.startsWith(OURS + "math."))
                .map(type -> type.substring(OURS.length()))
                .map(type -> type.startsWith(SEARCH) ? SEARCH : type.replaceFirst("\\.[A-Z].*", ""))
                .findFirst()
                .orElse("Java");
    }
}
