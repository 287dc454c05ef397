package org.krylov.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.krylov.run.InputException;

class HostTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @Test
    void reportsProgressOnlyOnceARunIsLongAndThenSeldom() {
        long[] seconds = {0};
        Host host = new Host(new Terminal(out, err, UTF_8, false), () -> seconds[0] * 1_000_000_000);
        for (; seconds[0] < 10; seconds[0]++) {
            host.progress(seconds[0] / 8.0, "Scoring");
        }
        host.configure(1, true);
        seconds[0] = 60;
        host.progress(1, "Scoring");
        assertThat(err.toString(UTF_8).lines()).containsExactly("25% Scoring", "87% Scoring");
        assertThat(out.size()).isZero();
    }

    @Test
    void wipesTheProgressOffAScreenBeforeAMessage() {
        Terminal terminal = new Terminal(out, err, UTF_8, true);
        terminal.status("5% Fit");
        terminal.warn("Few rows.");
        assertThat(err.toString(UTF_8)).startsWith("5% Fit\r      \rWarning: Few rows.");
    }

    @Test
    void passesOnAFailureOnceAllTasksHaveEnded() {
        Host host = new Host(new Terminal(out, err, UTF_8, false));
        AtomicInteger done = new AtomicInteger();
        InputException refusal = new InputException("No.");
        Runnable failing = () -> {
            throw refusal;
        };
        assertThatThrownBy(() -> host.runAll(List.of(failing, done::incrementAndGet, done::incrementAndGet)))
                .isSameAs(refusal);
        assertThat(done).hasValue(2);
        host.finish();
    }
}
