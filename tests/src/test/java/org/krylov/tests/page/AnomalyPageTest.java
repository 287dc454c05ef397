package org.krylov.tests.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.krylov.table.ColumnType;
import org.openqa.selenium.Keys;

/** What an analyst does with the page, by mouse and by keyboard. */
class AnomalyPageTest {
    private static final LocalDateTime START = LocalDateTime.of(2025, 3, 1, 0, 0);
    private static final String WHOLE = "2025-03-01 00:00 to 2025-05-23 07:00";

    /** Three machines of 2,000 hours, interleaved. B has the events of rank 1 and 3, C that of rank 2. */
    private static final String FLEET = new Formulas(6_000)
            .group("Machine", row -> "ABC".substring(row % 3, row % 3 + 1))
            .time(ColumnType.DATE_TIME, row -> START.plusHours(row / 3))
            .signal("Flow", row -> 1_000 * (row % 3) + row / 3 + 0.25)
            .signal("Heat", row -> Math.sin(row / 30.0))
            .score(row -> switch (row) {
                case 3 * 1_198 + 1 -> 4;
                case 3 * 1_200 + 1 -> 9;
                case 3 * 480 + 2 -> 7;
                case 3 * 240 + 1 -> 5;
                default -> 0.5;
            })
            .contributor(row -> row / 3 > 1_000 ? "Heat" : "Flow")
            .page("fleet.csv");

    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void opensOnTheWorstGroupWithAllEventsRanked() {
        browser.open(FLEET);

        assertThat(browser.text("#title")).isEqualTo("fleet.csv");
        assertThat(browser.text("#summary")).isEqualTo("3 events in 2 of 3 groups · 6,000 rows · 2 signals");
        assertThat(browser.texts("#group option"))
                .containsExactly(
                        "B (2 events, highest score 9)", "C (1 event, highest score 7)", "A (highest score 0.5)");
        assertThat(browser.texts(".chart h3")).containsExactly("Heat", "Flow", "Anomaly score");
        assertThat(browser.texts(".event .peak"))
                .containsExactly("2025-04-20 00:00", "2025-03-21 00:00", "2025-03-11 00:00");
        assertThat(browser.texts(".event .facts"))
                .containsExactly("B · Heat · 2 hours", "C · Flow · 1 row", "B · Flow · 1 row");
        assertThat(browser.texts("#event-1 .extent"))
                .containsExactly("From 2025-04-19 22:00", "To 2025-04-20 00:00", "3 rows");
        assertThat(browser.text(".key.threshold")).isEqualTo("threshold: about 1 normal row in 1,000 passes it");
        assertThat(browser.text("#more")).isEmpty();
        assertThat(browser.text("#range")).isEqualTo(WHOLE);
        assertThat(browser.texts(".badge")).containsExactly("main contributor to event 1", "", "");
    }

    @Test
    void draggingZoomsAndADoubleClickShowsAll() {
        browser.open(FLEET);

        browser.drag(0.25, 0.5);
        assertThat(browser.text("#range")).matches("2025-03-21 .* to 2025-04-11 .*");

        browser.actions().doubleClick().perform();
        assertThat(browser.text("#range")).isEqualTo(WHOLE);
    }

    @Test
    void clickingAnEventShowsItInItsGroupAndNamesItsSignal() {
        browser.open(FLEET);

        browser.find("#event-2").click();

        assertThat(browser.text("#group option:checked")).startsWith("C ");
        assertThat(browser.text("#range")).isEqualTo("2025-03-14 18:00 to 2025-03-27 06:00");
        assertThat(browser.texts(".chart.stressed h3")).containsExactly("Flow");
        assertThat(browser.texts("[aria-selected=true] .rank")).containsExactly("2");

        browser.moveTo(browser.actions(), 0.5).perform();
        assertThat(browser.text("#moment")).isEqualTo("2025-03-21 00:00");
        assertThat(browser.texts(".values")).containsExactly("2,480.25", "-0.8091927", "flagged · 7 · threshold 3");
    }

    @Test
    void aLinkOpensThePageOnItsEvent() {
        browser.open(FLEET, "#event-2");

        assertThat(browser.text("#group option:checked")).startsWith("C ");
        assertThat(browser.text("#range")).isEqualTo("2025-03-14 18:00 to 2025-03-27 06:00");
    }

    @Test
    void clickingAShadeChoosesItsEvent() {
        browser.open(FLEET);

        browser.moveTo(browser.actions(), 0.124).click().perform();

        assertThat(browser.texts("[aria-selected=true] .rank")).containsExactly("3");
    }

    @Test
    void changingTheGroupChangesTheChartsAndCanNarrowTheList() {
        browser.open(FLEET);
        browser.find("#only-group").click();
        assertThat(browser.texts(".rank")).containsExactly("1", "3");

        browser.find("#group option:nth-child(3)").click();
        browser.moveTo(browser.actions(), 0).perform();

        assertThat(browser.texts(".values").get(0)).startsWith("0.25");
        assertThat(browser.texts(".rank")).isEmpty();
        assertThat(browser.texts(".chart.stressed")).isEmpty();
    }

    @Test
    void theKeyboardAloneReachesGroupsEventsZoomAndValues() {
        browser.open(FLEET);

        tabTo("group");
        browser.press(Keys.ARROW_DOWN);
        assertThat(browser.texts(".badge")).contains("main contributor to event 2");

        tabTo("signals");
        browser.press("+", Keys.HOME);
        assertThat(browser.text("#range")).matches("2025-03-01 00:00 to 2025-04-11 .*");
        browser.press("0");
        assertThat(browser.text("#range")).isEqualTo(WHOLE);

        tabTo("events");
        browser.press(Keys.END);
        assertThat(browser.text("#range")).isEqualTo("2025-03-04 18:00 to 2025-03-17 06:00");

        tabTo("signals");
        browser.actions()
                .keyDown(Keys.SHIFT)
                .sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT)
                .keyUp(Keys.SHIFT)
                .perform();
        assertThat(browser.text("#spoken")).startsWith("2025-03-11 01:00, Heat -0.8411509, Flow 1,241.25, ");
    }

    @Test
    void hostileNamesStayText() {
        String script = "</script><script>window.hacked=1</script><!--";
        String image = "<img src=x onerror=\"window.hacked=1\">";
        String plain = "=1+1 Température °C \\ &amp; $1 \u2028 \uD83D\uDE00";
        browser.open(new Formulas(200)
                .group(image, row -> row < 100 ? script : plain)
                .signal(script, row -> row % 7)
                .signal(plain, row -> row % 5)
                .score(row -> row == 50 ? 8 : 0)
                .contributor(row -> script)
                .page(image + "<!-- scripts -->"));

        assertThat(browser.text("#title")).isEqualTo(image + "<!-- scripts -->");
        assertThat(browser.text("#group-column")).isEqualTo(image);
        assertThat(browser.texts(".chart h3")).containsExactly(script, plain, "Anomaly score");
        assertThat(browser.texts("#group option").get(1)).startsWith(plain);
        assertThat(browser.text(".event .facts")).isEqualTo(script + " · " + script + " · 1 row");
        assertThat(browser.run("return [window.hacked ?? 0, document.images.length, document.scripts.length]"))
                .isEqualTo(List.of(0L, 0L, 3L));
    }

    @Test
    void saysSoWhereThereIsNothingToShow() {
        browser.open(new Formulas(50).signal("x", row -> 4).score(row -> 1.5).page(""));
        assertThat(browser.text("#side .placeholder")).contains("No events", "the highest score is 1.5");

        browser.open(new Formulas(0).signal("x", row -> 4).score(row -> 0).page(""));
        assertThat(browser.text("main")).startsWith("No rows to show");
    }

    @Test
    void theWarningsOfScoringAreAmongTheNotes() {
        browser.open(new Formulas(9).signal("x", row -> 4).score(row -> 0).page("", "<b>Few</b> training rows."));

        assertThat(browser.texts("#notes li")).containsExactly("<b>Few</b> training rows.");
    }

    @Test
    void fitsASmallFrame() {
        browser.resize(600, 400);
        browser.open(FLEET);

        assertThat(browser.run("const page = document.documentElement; return [page.scrollWidth, page.scrollHeight]"))
                .isEqualTo(List.of(600L, 400L));
        assertThat(browser.inkedPlaces(2, 0, 0.3)).isNotEmpty();
    }

    @Test
    void theChecksOfEveryTestNoticeARequestAndAConsoleMessage() {
        browser.open("<script src='absent.js'></script><body><script>console.error('fault')</script>");

        assertThat(browser.requests()).singleElement().asString().endsWith("/absent.js");
        assertThat(browser.console()).anyMatch(message -> message.contains("fault"));
    }

    private void tabTo(String id) {
        for (int presses = 0; !id.equals(browser.run("return document.activeElement.id")); presses++) {
            assertThat(presses).as("presses of Tab to reach " + id).isLessThan(20);
            browser.press(Keys.TAB);
        }
    }
}
