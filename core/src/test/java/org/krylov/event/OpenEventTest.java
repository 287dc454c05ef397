package org.krylov.event;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.krylov.detector.expected.JudgedRows;
import org.krylov.model.GroupMemory.LastEvent;

class OpenEventTest {
    @Test
    void raisedRowsKeepAnEventOpenOnlyForAsManyRowsAsItHasFlagged() {
        int[] verdicts = new int[100];
        Arrays.fill(verdicts, JudgedRows.RAISED);
        verdicts[99] = JudgedRows.FLAGGED;
        OpenEvent open = new OpenEvent(new LastEvent(20, 0, 0));
        open.follow(verdicts);
        assertThat(open.inheritedRows()).isEqualTo(20 + Joiner.AUTOMATIC_GAP);
        assertThat(open.event()).isEqualTo(new LastEvent(1, 0, 0));
    }
}
