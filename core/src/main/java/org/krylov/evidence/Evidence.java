package org.krylov.evidence;

import java.util.List;
import java.util.function.Function;
import org.krylov.codec.Encoder;
import org.krylov.run.Monitor;
import org.krylov.settings.Alignment;

/** What one kind of evidence has learnt of a signal's normal rows. Immutable, so threads can share it. */
public interface Evidence {
    /** Live curves use no later row. */
    List<Curve> curves(Signal signal, Alignment alignment, Monitor monitor);

    /** The size of its longest windows. */
    int longestWindow();

    /** The rows before a row on which its curves can depend. */
    default int history() {
        return Windows.reach(longestWindow());
    }

    /** The rows after a row on which its centred curves can depend. */
    default int lookAhead() {
        return history();
    }

    /** What the fit summary says of it, in a few words. */
    String description();

    /** Each kind has a static {@code read(Decoder, Signal normal)} to match. */
    void write(Encoder out);

    /** @param heldOut the curves of the training rows, each judged without itself */
    record Learnt(Evidence evidence, Function<Alignment, List<Curve>> heldOut) {
        /** For evidence that sums up so many rows that no one of them counts. */
        public static Learnt of(Evidence evidence, Training training) {
            return new Learnt(evidence, alignment -> evidence.curves(training.all(), alignment, training.monitor()));
        }
    }
}
