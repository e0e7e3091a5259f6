package dev.clout.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clout.cli.terminal.Terminal;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.logging.Level;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Uses the pages as a reader would. Needs chromium and chromedriver on the PATH. */
class PageInBrowserTest {
    private static final String LESMIS = "../examples/lesmis.csv";
    private static final String DRAWING = "document.getElementById('drawing')._cyreg.cy";
    private static ChromeDriver browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        ChromeOptions options = new ChromeOptions().setBinary(onPath("chromium"));
        options.addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.ALL);
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        options.setCapability("goog:loggingPrefs", logs);
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
    }

    private static File onPath(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(program + " is not on the PATH"));
    }

    @AfterAll
    static void stop() {
        browser.quit();
    }

    private void open(String... words) {
        Path page = folder.resolve("page.html");
        String[] line = Stream.concat(Stream.of(words), Stream.of("-q", "-o", page.toString()))
                .toArray(String[]::new);
        assertThat(Main.run(line, new Terminal(InputStream.nullInputStream(), System.out, System.err, false, false)))
                .isZero();
        browser.manage().window().setSize(new Dimension(1300, 1500));
        browser.get("about:blank");
        browser.manage().logs().get(LogType.PERFORMANCE);
        browser.get(page.toUri().toString());
    }

    @AfterEach
    void thePageAskedOnlyForItselfAndLoggedNoError() {
        assertThat(browser.manage().logs().get(LogType.BROWSER).getAll())
                .filteredOn(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
                .isEmpty();
        List<String> requests = browser.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(event -> event.contains("\"Network.requestWillBeSent\"") && !event.contains("\"url\":\"data:"))
                .toList();
        assertThat(requests).singleElement().asString().contains("\"url\":\"file:");
    }

    private static WebElement one(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private static List<WebElement> all(String selector) {
        return browser.findElements(By.cssSelector(selector));
    }

    private static void press(String label) {
        browser.findElement(By.xpath("//button[text()='" + label + "']")).click();
    }

    private static String firstName() {
        return one("td.name").getText();
    }

    @Test
    void searchesSortsSelectsAndSwitches() {
        open("report", LESMIS, "--game", "betweenness");
        assertThat(all("td.name").get(1).getText()).isEqualTo("Gavroche");
        press("betweenness solo");
        assertThat(all("td.name").get(1).getText()).isEqualTo("Myriel");
        assertThat(one("#account").getText()).contains("classic measure");

        press("node");
        assertThat(firstName()).isEqualTo("Anzelma");
        press("node");
        assertThat(firstName()).isEqualTo("Zephine");

        one("#search").sendKeys("myr");
        assertThat(all("td.name")).extracting(WebElement::getText).containsExactly("Myriel");
        one("td.name").click();
        assertThat(one("#selected").getText()).contains("Myriel", "rank 3", "rank 2");
        assertThat(browser.executeScript("return " + DRAWING + ".$('.chosen').style('label')"))
                .isEqualTo("Myriel");
        assertThat(all("#chart .selected")).hasSize(1);
    }

    @Test
    void aClickInTheDrawingSelectsTheRow() {
        open("report", LESMIS);
        List<?> offset = (List<?>) browser.executeScript(
                "const cy = " + DRAWING + ", at = cy.nodes().max(node => node.width()).ele.renderedPosition();"
                        + "return [Math.round(at.x - cy.width() / 2), Math.round(at.y - cy.height() / 2)]");
        new Actions(browser)
                .moveToElement(
                        one("#drawing"), ((Number) offset.get(0)).intValue(), ((Number) offset.get(1)).intValue())
                .click()
                .perform();
        assertThat(one("tr.selected td.name").getText()).isEqualTo("Valjean");
    }

    @Test
    void labelsStayText() throws IOException {
        List<String> labels = List.of(
                "</script><script>document.title='run'</script>",
                "<img src=x onerror=alert(1)>",
                "<!--<script>",
                "@SCRIPT@");
        Path graph = Files.writeString(
                folder.resolve("<i>.csv"),
                "source,target\n"
                        + labels.stream().map(label -> "hub," + label + "\n").collect(Collectors.joining()));
        open("report", graph.toString());
        assertThat(all("td.name"))
                .extracting(cell -> cell.getDomProperty("textContent"))
                .containsAll(labels);
        all("td.name").get(2).click();
        assertThat(one("#selected").getText()).startsWith(labels.get(1));
        assertThat(all("img, i")).isEmpty();
        assertThat(browser.getTitle()).startsWith("<i>.csv");
    }

    @Test
    void aLargeSampledGraphSaysWhatIsDrawnAndHasErrorBarsAtPhoneWidth() throws IOException {
        Path graph = Files.write(
                folder.resolve("tree.txt"),
                IntStream.range(1, 3000).mapToObj(v -> "n" + v + " n" + v / 5).toList());
        open("report", graph.toString(), "--game", "influence", "--samples", "20000");
        browser.manage().window().setSize(new Dimension(500, 900));
        assertThat(one("#caption").getText()).contains("of the 3,000 nodes are drawn");
        assertThat(all("td path.error")).hasSize(100);
        press("Show more");
        assertThat(all("td.name")).hasSize(600);
        assertThat(browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
    }

    @Test
    void containmentHasACurveForEachMethod() {
        open("contain", LESMIS, "--count", "4", "--method", "degree,eigenvector");
        assertThat(all("#chart polyline")).hasSize(2);
        assertThat(firstName()).isEqualTo("Valjean");
        press("eigenvector");
        assertThat(firstName()).isEqualTo("Gavroche");
    }

    @Test
    void eachCommunityHasItsColour() {
        open("communities", LESMIS, "--refine");
        long colours = (Long) browser.executeScript(
                "return new Set(" + DRAWING + ".nodes().map(node => node.style('background-color'))).size");
        assertThat(all("#chart rect")).hasSizeBetween(4, 8).hasSize((int) colours);
    }

    @Test
    void seedsHaveTheirSpreadCurve() {
        open("seeds", LESMIS, "--count", "5");
        assertThat(all("td.name")).hasSize(5);
        assertThat(firstName()).isEqualTo("Valjean");
        assertThat(one("#chart polyline").getDomAttribute("points").split(" ", -1))
                .hasSize(6);
    }

    @Test
    void marksGivenNodes() {
        open("report", LESMIS, "--given", "Valjean");
        assertThat(one("tbody tr").getText()).startsWith("given Valjean");
        assertThat(all("td.name").get(1).getText()).isEqualTo("Myriel");
        assertThat(all("#chart .point")).hasSize(76);
    }

    @Test
    void scoresEdgesOnTheEdges() {
        open("report", LESMIS, "--game", "betweenness", "--players", "edges");
        assertThat(firstName()).isEqualTo("Myriel – Valjean");
        one("td.name").click();
        assertThat(one("#selected").getText()).contains("Myriel – Valjean", "rank 1");
        assertThat(
                        browser.executeScript(
                                "return " + DRAWING
                                        + ".edges().max(edge => edge.width()).ele.connectedNodes().map(end => end.style('label')).join()"))
                .isEqualTo("Myriel,Valjean");
    }
}
