package org.krylov.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListsAndRepeatsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "detect in.csv --group m --time t --time t, --time",
        "detect in.csv --events e.csv --top 1 --top=2, --top",
        "detect in.csv --gap 5 --no-time --no-time, --no-time",
        "detect in.csv --out a.csv --out b.csv, --out",
        "fit in.csv --model m.model --seed 1 --window 4 --seed 2, --seed",
        "score in.csv --model m.model --per-signal --alignment live --alignment live, --alignment",
        "events in.csv --threads 1 -q --quiet, --quiet",
        "forecast in.csv --horizon 1 --decimal comma --decimal point, --decimal",
        "evaluate in.csv --label a --label b, --label"
    })
    void refusesAnOptionThatIsGivenTwice(String line, String option) {
        new Desk(folder).run(line).isRefused(option + " is given more than once");
    }

    @Test
    void addsUpAListAndKeepsTheOptionsBetweenItsParts() {
        Desk desk = new Desk(folder);
        StringBuilder text = new StringBuilder("t,\"Flow,l/s\",b,c,d\n");
        for (int row = 0; row < 80; row++) {
            text.append(row + "," + row % 5 + "," + row % 7 + "," + row % 3 + "," + row % 4 + "\n");
        }
        desk.write("in.csv", text.toString());
        assertThat(desk.run("detect in.csv --columns b,flow,l/s --no-time --columns c")
                        .succeeds()
                        .out())
                .contains("'b'", "'Flow,l/s'", "'c'", "in the file's order")
                .doesNotContain("'d'");
    }

    @Test
    void findsNamesThatHoldCommas() {
        Names names = new Names(List.of("A", "B", "A,B", "Flow, l/s", "B,C", "x,y,z"));
        assertThat(names.findAll(List.of("A,flow, l/s, B"))).containsExactly("A", "Flow, l/s", "B");
        assertThat(names.findAll(List.of("x,y,z,Flow, l/s"))).containsExactly("x,y,z", "Flow, l/s");
        assertThat(names.findAll(List.of("A,B"))).containsExactly("A,B");
        assertThat(names.findAll(List.of("A", "B", "a"))).containsExactly("A", "B");
        assertThat(names.findAll(List.of("A,B,C"))).containsExactly("A", "B,C");
        assertThat(names.findAll(List.of("Flow, l/s,nothing,A"))).containsExactly("Flow, l/s", "nothing", "A");
    }
}
