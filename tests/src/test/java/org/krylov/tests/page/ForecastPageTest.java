package org.krylov.tests.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.krylov.table.ColumnType;
import org.openqa.selenium.Keys;

class ForecastPageTest {
    private static final String HOSTILE = "</script><img src=x onerror=alert(1)>";
    private static final double[] NOISE = new Random(1).doubles(240, -0.5, 0.5).toArray();

    /** Ten years of two shops. Sales have a yearly cycle, around 100 in the north and 200 in the south. */
    private static final String SHOPS = new Formulas(240)
            .group("Shop", row -> row < 120 ? "North" : "South " + HOSTILE)
            .time(ColumnType.DATE, row -> LocalDate.of(2015, 1, 1).plusMonths(row % 120))
            .signal("Sales", row -> 100 * (1 + row / 120) + 20 * Math.sin(Math.PI * row / 6) + NOISE[row])
            .signal(HOSTILE, row -> NOISE[row])
            .forecastPage(12);

    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void showsTheLatestHistoryThenTheForecastWithItsInterval() {
        browser.open(SHOPS);

        assertThat(browser.text("#summary")).isEqualTo("12 steps ahead · 80% interval · 2 groups");
        assertThat(browser.text("#range")).isEqualTo("2020-01-01 to 2025-12-01");
        browser.moveTo(browser.actions(), 0.5).perform();
        assertThat(browser.texts(".values").get(0)).matches("[\\d.]+");

        browser.moveTo(browser.actions(), 1).perform();
        String[] words = browser.texts(".values").get(0).split(" ");
        assertThat(browser.text("#moment")).isEqualTo("2025-12-01");
        assertThat(words).hasSize(8).containsSubsequence("forecast", "80%", "interval", "to");
        assertThat(Double.parseDouble(words[1]))
                .isCloseTo(90, within(0.5))
                .isStrictlyBetween(Double.parseDouble(words[5]), Double.parseDouble(words[7]));
    }

    @Test
    void theCycleIsListedAndItsEigenvaluesLieOnTheUnitCircleAtItsAngle() {
        browser.open(SHOPS);

        assertThat(browser.texts(".cycle strong")).containsExactly("1 year");
        assertThat(browser.texts(".error > :first-child"))
                .containsExactly("This forecast", "Repeat last season", "Repeat last value");
        double radius = attribute("#circle .unit", "r");
        assertThat(attribute(".in-cycle", "cx") / radius).isCloseTo(Math.sqrt(0.75), within(0.01));
        assertThat(Math.abs(attribute(".in-cycle", "cy")) / radius).isCloseTo(0.5, within(0.01));
    }

    @Test
    void theKeyboardChangesGroupAndSignalAndNamesStayText() {
        browser.open(SHOPS);

        browser.find("#group").sendKeys(Keys.ARROW_DOWN);
        browser.find("#signal").sendKeys(Keys.ARROW_DOWN);
        browser.moveTo(browser.actions(), 1).perform();

        assertThat(browser.text("#group option:checked")).isEqualTo("South " + HOSTILE);
        assertThat(browser.texts(".chart h3")).containsExactly("Sales", HOSTILE);
        assertThat(Double.parseDouble(browser.texts(".values").get(0).split(" ")[1]))
                .isCloseTo(190, within(0.5));
        assertThat(browser.text("#facts")).contains("The data confirm no cycle.");
        assertThat(browser.run("return document.images.length")).isEqualTo(0L);
    }

    @Test
    void aConstantSignalAndAnEmptyTableSayWhatTheyAre() {
        browser.open(new Formulas(20).signal("x", row -> 4).forecastPage(1));
        assertThat(browser.texts("#notes li")).containsExactly("'x' is constant, and so is its forecast.");
        assertThat(browser.text("#range")).isEqualTo("1 to 21");

        browser.open(new Formulas(0).signal("x", row -> 4).forecastPage(1));
        assertThat(browser.text("main")).startsWith("Nothing to forecast");
    }

    private double attribute(String selector, String name) {
        return Double.parseDouble(browser.find(selector).getDomAttribute(name));
    }
}
