package org.krylov.tests.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;

/**
 * One headless Chromium for all tests. Every test that uses it fails if its page wrote to the console or asked for
 * anything but itself.
 */
final class Browser implements BeforeEachCallback, AfterEachCallback {
    /** The pixels left and right of the plots, as in chart.js. */
    private static final int LEFT = 58;

    private static final int RIGHT = 14;

    /** It warns when it has no bindings for the browser's version, which these tests do not use. */
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    private ChromeDriver driver;
    private Path page;

    private record Session(ChromeDriver driver) implements AutoCloseable {
        @Override
        public void close() {
            driver.quit();
        }
    }

    @Override
    public void beforeEach(ExtensionContext context) throws IOException {
        Optional<File> browser = onPath("chromium", "chromium-browser", "google-chrome");
        Optional<File> chromedriver = onPath("chromedriver");
        assumeTrue(browser.isPresent() && chromedriver.isPresent(), "Chromium and chromedriver are not on the PATH");
        driver = context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(Session.class, key -> start(browser.get(), chromedriver.get()), Session.class)
                .driver();
        page = Files.createTempFile("krylov-page", ".html");
        resize(1200, 720);
        requests();
    }

    @Override
    public void afterEach(ExtensionContext context) throws IOException {
        if (page != null) {
            Files.delete(page);
            List<String> console = console();
            assertThat(requests()).as("requests").isEmpty();
            assertThat(console).as("console messages").isEmpty();
        }
    }

    void open(String html) {
        open(html, "");
    }

    void open(String html, String fragment) {
        try {
            Files.writeString(page, html);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        driver.get(page.toUri() + fragment);
    }

    void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    /** Waits until the page has drawn what it was asked for, then finds the element. */
    WebElement find(String selector) {
        settle();
        return driver.findElement(By.cssSelector(selector));
    }

    String text(String selector) {
        return find(selector).getDomProperty("textContent");
    }

    /** The texts of the matching elements that are not hidden. */
    @SuppressWarnings("unchecked")
    List<String> texts(String selector) {
        return (List<String>) run(
                "return [...document.querySelectorAll(arguments[0])]"
                        + ".filter((found) => !found.closest('[hidden]')).map((found) => found.textContent)",
                selector);
    }

    Object run(String script, Object... arguments) {
        settle();
        return driver.executeScript(script, arguments);
    }

    /** Types into whatever has the focus. */
    void press(CharSequence... keys) {
        actions().sendKeys(keys).perform();
    }

    Actions actions() {
        settle();
        return new Actions(driver, Duration.ZERO);
    }

    /** Moves the pointer to a place on the time axis, from 0 to 1. */
    Actions moveTo(Actions actions, double place) {
        WebElement charts = find("#signals");
        int width = Integer.parseInt(charts.getDomProperty("clientWidth")) - LEFT - RIGHT;
        return actions.moveToLocation(
                charts.getRect().x + LEFT + (int) Math.round(place * width), charts.getRect().y + 40);
    }

    void drag(double from, double to) {
        moveTo(moveTo(actions(), from).clickAndHold(), to).release().perform();
    }

    /** Where, from 0 to 1, a chart's canvas has a dark line within a band of its height; 0 is its top. */
    double[] inkedPlaces(int chart, double top, double bottom) {
        return places(chart, top, bottom, "alpha > 90 && green < 130");
    }

    /** @param colour a script's condition on a pixel's red, green, blue and alpha */
    @SuppressWarnings("unchecked")
    double[] places(int chart, double top, double bottom, String colour) {
        String script = """
                const [chart, top, bottom, left, right] = arguments;
                const canvas = document.querySelectorAll(".chart canvas")[chart];
                const width = canvas.width - left - right;
                const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
                copy.drawImage(canvas, 0, 0);
                const { data } = copy
                  .getImageData(left, top * canvas.height, width, (bottom - top) * canvas.height);
                const columns = new Set();
                for (let at = 0; at < data.length; at += 4) {
                  const [red, green, blue, alpha] = data.subarray(at, at + 4);
                  if (%s) columns.add((at / 4) %% width);
                }
                return [...columns].map((column) => column / width);
                """.formatted(colour);
        return ((List<Number>) run(script, chart, top, bottom, LEFT, RIGHT))
                .stream().mapToDouble(Number::doubleValue).toArray();
    }

    /** What has been written to the console since the last call. */
    List<String> console() {
        return driver.manage().logs().get("browser").getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    /** What has been asked for since the last call, but for the page itself. */
    List<String> requests() {
        return driver.manage().logs().get("performance").getAll().stream()
                .map(entry -> JsonParser.parseString(entry.getMessage()).getAsJsonObject())
                .map(entry -> entry.getAsJsonObject("message"))
                .filter(message -> message.get("method").getAsString().equals("Network.requestWillBeSent"))
                .map(Browser::url)
                .filter(url -> !url.equals(page.toUri().toString()) && !url.startsWith("data:"))
                .toList();
    }

    private void settle() {
        driver.executeAsyncScript("""
                const done = arguments[0];
                const wait = () => document.body.ariaBusy === "true" ? setTimeout(wait, 10) : done();
                requestAnimationFrame(() => setTimeout(wait));
                """);
    }

    private static String url(JsonObject message) {
        return message.getAsJsonObject("params")
                .getAsJsonObject("request")
                .get("url")
                .getAsString();
    }

    private static Session start(File browser, File chromedriver) {
        SELENIUM.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(browser)
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--disable-dev-shm-usage",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync");
        if (File.separatorChar == '/' && new UnixSystem().getUid() == 0) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
        ChromeDriver driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver)
                        .build(),
                options);
        // The times on a page must not depend on where it is read.
        driver.executeCdpCommand("Emulation.setTimezoneOverride", Map.of("timezoneId", "Asia/Kolkata"));
        driver.get("data:,");
        return new Session(driver);
    }

    private static Optional<File> onPath(String... names) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
    }
}
