package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Works {@code report.html} in headless Chromium. */
class ReportInBrowserTest {
  private static final String ODD_NET = "<script>alert(1)</script>";

  @TempDir Path folder;
  private ChromeDriver browser;

  @BeforeEach
  void startBrowser() {
    Optional<File> driver = onPath("chromedriver");
    Optional<File> chromium = onPath("chromium");
    assumeTrue(
        driver.isPresent() && chromium.isPresent(), "needs chromium and chromedriver on PATH");
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.ALL);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(chromium.get())
            .addArguments(
                "--headless=new",
                "--no-sandbox",
                "--disable-dev-shm-usage",
                "--window-size=1300,1100",
                "--host-resolver-rules=MAP * ~NOTFOUND");
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver.get()).build(), options);
  }

  private static Optional<File> onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(place -> new File(place, program))
        .filter(File::canExecute)
        .findFirst();
  }

  @AfterEach
  void stopBrowser() {
    if (browser != null) {
      browser.quit();
    }
  }

  @Test
  void theMapZoomsPansAndShowsWhatIsChosenWithNoErrorAndNoRequest() throws IOException {
    Path circuit =
        Files.writeString(
            folder.resolve("odd.blif"),
            Files.readString(Invocation.ROOT.resolve("examples/counter.blif"))
                    .replaceFirst("\\.end\\s*$", "")
                    .replaceFirst("\\.outputs", ".inputs odd\n.outputs " + ODD_NET)
                + ".names odd "
                + ODD_NET
                + "\n0 1\n.end\n");
    Invocation.kiln("run", circuit, "--out", folder, "--period", 2, "--ssta").succeeds();
    String address = folder.resolve("report.html").toUri().toString();
    browser.get(address);
    WebElement map = find("#map");

    double[] whole = viewOf(map);
    find("[aria-label='Zoom in']").click();
    double[] close = viewOf(map);
    assertThat(close[2]).isCloseTo(whole[2] / 2, within(1.0));
    new Actions(browser).dragAndDropBy(map, 60, 0).moveToElement(map).perform();
    assertThat(viewOf(map)[0]).isLessThan(close[0]);
    assertThat(find("#pointer").getText()).matches("\\([0-9]+, [0-9]+\\).*");
    find("[data-zoom='0']").click();
    assertThat(viewOf(map)).isEqualTo(whole);

    assertThat(shown("path")).containsExactly("0");
    find("button[data-path='2']").click();
    find("button[data-layer='2']").click();
    assertThat(shown("path")).containsExactly("2");
    assertThat(shown("layer")).containsExactly("2");

    assertThat(find("body").getText())
        .contains(ODD_NET, "of the tracks", "setup slack, ns", "Chips that meet setup");
    assertThat(browser.findElements(By.tagName("script"))).hasSize(1);
    assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    assertThat(browser.manage().logs().get(LogType.PERFORMANCE).getAll())
        .map(LogEntry::getMessage)
        .filteredOn(
            event -> event.contains("\"Network.requestWillBeSent\"") && event.contains(address))
        .isNotEmpty()
        .noneMatch(event -> event.contains("\"url\":\"http"));
  }

  private WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static double[] viewOf(WebElement map) {
    return Stream.of(map.getDomAttribute("viewBox").split(" "))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  private List<String> shown(String kind) {
    return browser.findElements(By.cssSelector("g[data-" + kind + "]")).stream()
        .filter(group -> !group.getCssValue("display").equals("none"))
        .map(group -> group.getDomAttribute("data-" + kind))
        .toList();
  }
}
