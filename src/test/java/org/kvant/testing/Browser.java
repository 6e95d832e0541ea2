package org.kvant.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.results.Results;
import com.deque.html.axecore.selenium.AxeBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import org.kvant.store.access.User;
import org.kvant.text.Language;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.WebDriverWait;

/** A user at headless Chromium: English, light and at desktop width until told otherwise. Share one in a class. */
public final class Browser implements AutoCloseable {
    private final ChromeDriver driver = Chromium.start();
    private final UnaryOperator<String> urlOf;
    private int width;

    public Browser(TestPortal portal) {
        this(portal::url);
    }

    /** For a portal that runs elsewhere: {@code urlOf} gives the full URL of a path. */
    public Browser(UnaryOperator<String> urlOf) {
        this.urlOf = urlOf;
        language(Language.EN).dark(false).desktop();
    }

    public ChromeDriver driver() {
        return driver;
    }

    /** The browser's own language, from the next page on. */
    public Browser language(Language language) {
        return emulate("setUserAgentOverride", Map.of("userAgent", "Chromium", "acceptLanguage", language.code()));
    }

    /** The system's theme. */
    public Browser dark(boolean dark) {
        Map<String, String> scheme = Map.of("name", "prefers-color-scheme", "value", dark ? "dark" : "light");
        return emulate("setEmulatedMedia", Map.of("features", List.of(scheme)));
    }

    public Browser desktop() {
        return resize(1360, 850);
    }

    public Browser phone() {
        return resize(375, 740);
    }

    public Browser open(String path) {
        driver.get(urlOf.apply(path));
        return this;
    }

    public Browser signIn(User user) {
        return signIn(user.login(), TestPortal.PASSWORD);
    }

    public Browser signIn(String login, String password) {
        open("/login").type("[name=login]", login).type("[name=password]", password);
        return follow("main .btn-primary");
    }

    /** Waits for the element to be there. */
    public WebElement find(String css) {
        await(() -> !findAll(css).isEmpty());
        return driver.findElement(By.cssSelector(css));
    }

    public List<WebElement> findAll(String css) {
        return driver.findElements(By.cssSelector(css));
    }

    public String text(String css) {
        return find(css).getText();
    }

    public Browser type(String css, String text) {
        WebElement field = find(css);
        field.clear();
        field.sendKeys(text);
        return this;
    }

    /** Clicks a link or a button, agrees if asked to confirm, and waits for the next page. */
    public Browser follow(String css) {
        WebElement target = find(css);
        driver.executeScript("window.leaving = true; window.confirm = () => true");
        target.click();
        return await(() -> Boolean.TRUE.equals(
                driver.executeScript("return !window.leaving && document.readyState === 'complete'")));
    }

    public Browser await(BooleanSupplier condition) {
        new WebDriverWait(driver, Duration.ofSeconds(60), Duration.ofMillis(50))
                .ignoring(WebDriverException.class)
                .withMessage(() -> "at " + driver.getCurrentUrl())
                .until(any -> condition.getAsBoolean());
        return this;
    }

    /** No console error since the last call, no axe violation, and nothing wider than the window. */
    public Browser assertClean() {
        String page = driver.getCurrentUrl();
        assertThat(consoleErrors()).as("console at %s", page).isEmpty();
        Results axe = new AxeBuilder().analyze(driver);
        assertThat(axe.isErrored()).as("axe failed: %s", axe.getErrorMessage()).isFalse();
        assertThat(axe.getViolations().stream()
                        .flatMap(rule -> rule.getNodes().stream()
                                .map(node -> rule.getId() + ": " + node.getHtml() + " " + node.getFailureSummary())))
                .as("axe at %s", page)
                .isEmpty();
        assertThat((Long) driver.executeScript("return document.documentElement.scrollWidth"))
                .as("width of %s", page)
                .isLessThanOrEqualTo(width);
        return this;
    }

    /** Since the last call. A refused form's own status, which Chromium logs, is not counted. */
    public List<String> consoleErrors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage)
                .filter(message -> !message.contains("status of 422"))
                .toList();
    }

    /** The whole page, as PNG. */
    public Browser screenshot(Path file) {
        Object height = driver.executeScript("return document.documentElement.scrollHeight");
        Map<String, Object> clip = Map.of("x", 0, "y", 0, "width", width, "height", height, "scale", 1);
        Object png = driver.executeCdpCommand(
                        "Page.captureScreenshot", Map.of("captureBeyondViewport", true, "clip", clip))
                .get("data");
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            Files.write(file, Base64.getDecoder().decode((String) png));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    public Browser resize(int newWidth, int height) {
        width = newWidth;
        return emulate(
                "setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    private Browser emulate(String command, Map<String, Object> parameters) {
        driver.executeCdpCommand("Emulation." + command, parameters);
        return this;
    }

    @Override
    public void close() {
        driver.quit();
    }

    /** Typing a date or a time depends on the browser's own locale. */
    public Browser set(String css, String value) {
        driver.executeScript("arguments[0].value = arguments[1]", find(css), value);
        return this;
    }

    /** No table runs past its frame, so none is cut in the middle of a column. */
    public Browser assertTablesFit() {
        assertThat(
                        driver.executeScript(
                                "return [...document.querySelectorAll('.table-responsive')].filter(each => each.scrollWidth > each.clientWidth + 1).map(each => each.ariaLabel).join()"))
                .as("tables cut at %s", driver.getCurrentUrl())
                .isEqualTo("");
        return this;
    }
}
