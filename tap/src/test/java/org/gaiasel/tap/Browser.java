package org.gaiasel.tap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.gaiasel.testing.Outside;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** The Chromium on {@code PATH}, headless and unable to look up any host. Elements are named by CSS selectors. */
record Browser(ChromeDriver driver) implements AutoCloseable {
    /** Selenium warns if it has no typed bindings for this version's DevTools, which are not used here. */
    private static final Logger DEVTOOLS_LOG = Logger.getLogger("org.openqa.selenium.devtools");

    static Browser start() {
        DEVTOOLS_LOG.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(Outside.program("chromium"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--disable-dev-shm-usage",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox"); // without which it will not start
        }
        // Selenium would download a driver if it were not given one.
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(new File(Outside.program("chromedriver")))
                .build();
        return new Browser(new ChromeDriver(service, options));
    }

    void open(String url) {
        open(url, 1200, 900, false);
    }

    void openOnAPhone(String url) {
        open(url, 360, 740, true);
    }

    private void open(String url, int width, int height, boolean isPhone) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", isPhone));
        driver.get(url);
    }

    void saveDownloadsIn(Path folder) {
        driver.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    String text(String selector) {
        return find(selector).getText();
    }

    List<String> texts(String selector) {
        return run("return [...document.querySelectorAll(arguments[0])].map(each => each.textContent)", selector);
    }

    String value(String selector) {
        return Objects.requireNonNull(find(selector).getDomProperty("value"));
    }

    /** Returns the element's text, once it has this in it. */
    String await(String selector, String part) {
        Archive.await(part + " in " + selector, () -> text(selector).contains(part));
        return text(selector);
    }

    /** Replaces what a field holds, as pasting does. */
    void fill(String selector, String text) {
        run("arguments[0].focus(); arguments[0].select(); return true", find(selector));
        driver.executeCdpCommand("Input.insertText", Map.of("text", text));
    }

    void choose(String selector, String option) {
        List<String> options = texts(selector + " option");
        assertThat(options).contains(option);
        find(selector)
                .findElements(By.tagName("option"))
                .get(options.indexOf(option))
                .click();
    }

    /** Sends keys to whatever has the focus. */
    void press(CharSequence... keys) {
        driver.switchTo().activeElement().sendKeys(keys);
    }

    void tabTo(String selector) {
        WebElement wanted = find(selector);
        for (int presses = 0; !wanted.equals(driver.switchTo().activeElement()); presses++) {
            assertThat(presses).as("presses of Tab to reach " + selector).isLessThan(20);
            new Actions(driver).sendKeys(Keys.TAB).perform();
        }
    }

    /** Returns what the script returns, or what its promise gives. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    <T> T run(String script, Object... arguments) {
        return (T) Objects.requireNonNull(driver.executeScript(script, arguments));
    }

    /** Returns the errors in the console since the last call, such as exceptions and breaches of the content policy. */
    List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !message.contains("responded with a status of 400"))
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
