package org.krylov.tests.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDateTime;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.krylov.table.ColumnType;
import org.openqa.selenium.Rectangle;

/** The page says what happened: the bands, the flagged rows, the sentences, and the signals to blame first. */
class WhatHappenedTest {
    private static final LocalDateTime START = LocalDateTime.of(2025, 3, 1, 0, 0);
    private static final String RED = "alpha > 200 && red > 200 && green < 70";
    private static final String PALE_BLUE = "alpha > 120 && blue > 220 && red > 170 && red < 205";

    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void drawsTheBandAndMarksTheFlaggedRowOnTheSignalToBlame() {
        String name = "<script>window.hacked=1</script>=1+1";
        browser.open(new Formulas(401)
                .time(ColumnType.DATE_TIME, START::plusHours)
                .signal("Heat", row -> row % 5)
                .signal(name, row -> row == 100 ? 90 : 40 + row % 2)
                .score(row -> row == 100 ? 8 : 0)
                .contributor(row -> name)
                .band(name, row -> 40, 8)
                .described()
                .page(""));

        assertThat(browser.texts(".chart h3")).containsExactly(name, "Heat", "Anomaly score");
        assertThat(browser.text(".kind")).isEqualTo("spike");
        assertThat(browser.text(".sentence")).startsWith(name).contains("90", "32", "48");
        assertThat(browser.run("return window.hacked ?? 0")).isEqualTo(0L);
        assertThat(browser.places(0, 0.7, 1, PALE_BLUE)).hasSizeGreaterThan(300);
        assertThat(browser.places(0, 0, 0.5, PALE_BLUE)).hasSizeLessThan(10);
        assertThat(Arrays.stream(browser.places(0, 0, 1, RED))).isNotEmpty().allSatisfy(place -> assertThat(place)
                .isCloseTo(0.252, within(0.01)));
        assertThat(browser.places(1, 0, 1, RED)).isEmpty();

        browser.moveTo(browser.actions(), 0.5).perform();
        assertThat(browser.texts(".values").get(0)).isEqualTo("40 · expected 32 to 48");
    }

    @Test
    void inAFleetOfFiftySignalsThoseToBlameComeFirst() {
        int groups = 30;
        int fault = 200 * groups + 7;
        Formulas table = new Formulas(groups * 300).group("Machine", row -> "M" + row % groups);
        for (int index = 0; index < 50; index++) {
            int departure = index == 47 ? 3 : index == 12 ? 5 : index == 30 ? -9 : 0;
            table.signal("S" + index, row -> row == fault ? departure : Math.sin(row) / 2)
                    .band("S" + index, row -> 0, 1);
        }
        browser.open(table.score(row -> row == fault ? 8 : row == 100 * groups + 7 ? 4 : 0)
                .contributor(row -> row == fault ? "S47" : "S3")
                .described()
                .page(""));

        assertThat(browser.texts("#group option"))
                .hasSize(groups)
                .first()
                .asString()
                .startsWith("M7 ");
        assertThat(browser.texts(".chart h3")).hasSize(51).startsWith("S47", "S3", "S30", "S12", "S0", "S1");
        assertThat(browser.text("#more")).isEqualTo("Scroll for all 50 signals");

        browser.run("document.getElementById('signals').scrollTop = 1e4");
        browser.find("#event-2").click();
        Rectangle box = browser.find("#signals").getRect();
        Rectangle blamed = browser.find(".stressed").getRect();
        assertThat(browser.text(".stressed h3")).isEqualTo("S3");
        assertThat(blamed.height).isGreaterThanOrEqualTo(120);
        assertThat(blamed.y).isBetween(box.y - 1, box.y + box.height - blamed.height);
    }

    @Test
    void listsASilenceWithoutAScore() {
        browser.open(new Formulas(300)
                .time(ColumnType.DATE_TIME, row -> START.plusHours(row < 200 ? row : row + 48))
                .signal("Flow", row -> row % 5)
                .score(row -> 0)
                .described()
                .page(""));

        assertThat(browser.texts(".event > :is(.kind, .peak-score)")).containsExactly("no data", "");
        browser.find("#event-1").click();
        assertThat(browser.texts("[aria-selected=true] .rank")).containsExactly("1");
    }

    @Test
    void theChartOfAGroupThatHasStoppedRunsOnToTheTablesEnd() {
        browser.open(new Formulas(500)
                .group("Machine", row -> row < 300 ? "Running" : "Stopped")
                .time(ColumnType.DATE_TIME, row -> START.plusHours(row % 300))
                .signal("Flow", row -> row % 5)
                .score(row -> 0)
                .described()
                .page(""));

        assertThat(browser.text(".kind")).isEqualTo("no data · Stopped");
        assertThat(Arrays.stream(browser.inkedPlaces(0, 0, 1)).max().orElseThrow())
                .isCloseTo(0.665, within(0.01));
    }

    @Test
    void givesNoAllClearWhereLittleWasScored() {
        browser.open(new Formulas(300)
                .signal("Flow", row -> row % 5)
                .score(row -> row < 20 ? 0 : Double.NaN)
                .page(""));

        assertThat(browser.text("body > #caveat:first-child")).contains("20");
        assertThat(browser.text("#side .placeholder strong")).isEqualTo("Not everything could be checked");
    }
}
