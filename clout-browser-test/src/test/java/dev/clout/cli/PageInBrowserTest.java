package dev.clout.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.clout.cli.SavedPicture.Disc;
import dev.clout.cli.terminal.Terminal;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.WheelInput;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Uses the pages as a reader would. Needs chromium and chromedriver on the PATH. */
class PageInBrowserTest {
    private static final String LESMIS = "../examples/lesmis.csv";
    private static ChromeDriver browser;

    @TempDir
    static Path downloads;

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
        options.setExperimentalOption(
                "prefs",
                Map.of(
                        "download.default_directory",
                        downloads.toString(),
                        "profile.default_content_setting_values.automatic_downloads",
                        1));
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

    private Path write(String name, String... words) {
        Path file = folder.resolve(name);
        String[] line = Stream.concat(Stream.of(words), Stream.of("-q", "-o", file.toString()))
                .toArray(String[]::new);
        assertThat(Main.run(line, new Terminal(InputStream.nullInputStream(), System.out, System.err, false, false)))
                .isZero();
        return file;
    }

    private void open(String... words) {
        Path page = write("page.html", words);
        browser.manage().window().setSize(new Dimension(1300, 1500));
        browser.get("about:blank");
        browser.manage().logs().get(LogType.PERFORMANCE);
        browser.get(page.toUri().toString());
        awaitDrawing();
    }

    private static <T> T await(Supplier<Optional<T>> result) {
        for (int look = 0; look < 3000; look++) {
            Optional<T> found = result.get();
            if (found.isPresent()) {
                return found.get();
            }
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
        throw new AssertionError("the browser never finished");
    }

    private static void awaitDrawing() {
        await(() -> all("#drawing[aria-busy=false]").stream().findFirst());
    }

    /** Presses a button that saves a file, and gives its bytes. */
    private static byte[] save(String format) throws IOException {
        press("Save " + format);
        String ending = "." + format.toLowerCase(Locale.ROOT);
        File file = await(() -> Stream.of(downloads.toFile().listFiles())
                .filter(one -> one.getName().endsWith(ending) && one.length() > 0)
                .findFirst());
        byte[] bytes = Files.readAllBytes(file.toPath());
        Files.delete(file.toPath());
        return bytes;
    }

    private static List<String> savedTable() throws IOException {
        return new String(save("CSV"), StandardCharsets.UTF_8).lines().toList();
    }

    private static SavedPicture savedPicture() throws IOException {
        return new SavedPicture(save("SVG"), one("#drawing").getSize().height);
    }

    /** Points at a place in the drawing. */
    private static Actions pointAt(double x, double y) {
        Dimension size = one("#drawing").getSize();
        return new Actions(browser).moveToElement(one("#drawing"), (int) x - size.width / 2, (int) y - size.height / 2);
    }

    /** The colour on the screen at a place in the drawing. */
    private static Object colourAt(double x, double y) {
        return browser.executeScript(
                "const [r, g, b] = document.querySelector('#drawing canvas').getContext('2d')"
                        + ".getImageData(arguments[0], arguments[1], 1, 1).data; return `rgb(${r}, ${g}, ${b})`",
                x,
                y);
    }

    private static List<String> texts(String selector) {
        return all(selector).stream().map(WebElement::getText).toList();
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
    void searchesSortsSelectsAndSwitches() throws IOException {
        open("report", LESMIS, "--game", "betweenness");
        assertThat(all("td.name").get(1).getText()).isEqualTo("Gavroche");
        press("classic betweenness");
        assertThat(all("td.name").get(1).getText()).isEqualTo("Myriel");
        assertThat(one("#account").getText()).contains("classic measure");

        press("node");
        assertThat(firstName()).isEqualTo("Anzelma");
        press("node");
        assertThat(firstName()).isEqualTo("Zephine");

        one("#search").sendKeys("myr");
        assertThat(texts("td.name")).containsExactly("Myriel");
        one("td.name").click();
        assertThat(one("#selected").getText()).contains("Myriel", "rank 3", "rank 2");
        assertThat(savedPicture().labels())
                .startsWith("Myriel")
                .contains("Napoleon")
                .doesNotContain("Gavroche");
        assertThat(all("#chart .selected")).hasSize(1);
    }

    @Test
    void aClickInTheDrawingSelectsTheRow() throws IOException {
        open("rank", LESMIS);
        Disc largest = savedPicture().largest();
        assertThat(colourAt(largest.x(), largest.y())).isEqualTo(largest.fill());
        pointAt(largest.x(), largest.y()).click().perform();
        assertThat(one("tr.selected td.name").getText()).isEqualTo("Valjean");
        pointAt(3, 3).click().perform();
        assertThat(all("tr.selected")).isEmpty();
    }

    @Test
    void dragsPansZoomsAndFits() throws IOException {
        open("report", LESMIS);
        Disc first = savedPicture().largest();
        pointAt(first.x(), first.y())
                .clickAndHold()
                .moveByOffset(30, 0)
                .release()
                .perform();
        pointAt(3, 3).clickAndHold().moveByOffset(0, 20).release().perform();
        Disc moved = savedPicture().largest();
        assertThat(moved.x()).isCloseTo(first.x() + 30, within(1.5));
        assertThat(moved.y()).isCloseTo(first.y() + 20, within(1.5));
        zoomIn();
        assertThat(savedPicture().largest().radius()).isGreaterThan(1.2 * first.radius());
        press("Fit");
        assertThat(savedPicture().largest()).isEqualTo(first);
    }

    private static void zoomIn() {
        new Actions(browser)
                .scrollFromOrigin(WheelInput.ScrollOrigin.fromElement(one("#drawing")), 0, -400)
                .pause(Duration.ofMillis(200))
                .perform();
        awaitDrawing();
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
                "source,target\nhub,a\007b\n"
                        + labels.stream().map(label -> "hub," + label + "\n").collect(Collectors.joining()));
        open("report", graph.toString());
        assertThat(all("td.name"))
                .extracting(cell -> cell.getDomProperty("textContent"))
                .containsAll(labels);
        assertThat(savedPicture().labels()).contains("<!--<script>", "a\ufffdb");
        all("td.name").get(3).click();
        assertThat(one("#selected").getText()).startsWith(labels.get(1));
        assertThat(all("img, i")).isEmpty();
        assertThat(browser.getTitle()).startsWith("<i>.csv");
    }

    @Test
    void savesThePictureAsPng() throws IOException {
        open("report", LESMIS);
        Disc largest = savedPicture().largest();
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(save("PNG")));
        assertThat(image.getWidth()).isCloseTo(3 * one("#drawing").getSize().width, within(3));
        assertThat(image.getRGB((int) (3 * largest.x()), (int) (3 * largest.y())))
                .isEqualTo(0xff08306b);
        assertThat(image.getRGB(0, image.getHeight() - 1)).isEqualTo(0xffffffff);
    }

    @Test
    void savesTheTableAsTheCommandLineWritesIt() throws IOException {
        String graph = Files.writeString(
                        folder.resolve("odd.csv"),
                        "source,target\n=1+1,@home\n=1+1,-5\n=1+1,+x\n-5,\"a,\"\"b\"\"\"\n+x,Zoë\n+x,-1e3\n")
                .toString();
        for (String[] words : List.of(new String[] {"rank", graph}, new String[] {"rank", graph, "--raw-labels"})) {
            open(words);
            List<String> saved = savedTable();
            List<String> written = Files.readAllLines(write("scores.csv", words));
            assertThat(saved).hasSameSizeAs(written).first().isEqualTo("rank,node,score,degree rank,degree score");
            for (int row = 1; row < saved.size(); row++) {
                // Tied nodes share a rank on a page.
                assertThat(saved.get(row)).contains(written.get(row).replaceFirst("^\\d+", "") + ",");
            }
            assertThat(one("#saved").getText().contains("3 labels")).isEqualTo(words.length == 2);
        }
        one("#search").sendKeys("zoe");
        assertThat(savedTable()).hasSize(2).last().asString().contains("Zoë");
    }

    @Test
    void aSampledGraphHasErrorBarsAtPhoneWidth() throws IOException {
        Path graph = Files.write(
                folder.resolve("tree.txt"),
                IntStream.range(1, 3000).mapToObj(v -> "n" + v + " n" + v / 5).toList());
        open("report", graph.toString(), "--game", "influence", "--samples", "20000");
        browser.manage().window().setSize(new Dimension(500, 900));
        assertThat(all("td path.error")).hasSize(100);
        press("Show more");
        assertThat(all("td.name")).hasSize(600);
        assertThat(browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);
    }

    /** Each node is joined to the next {@code reach} around a ring, and every thousandth to one more. */
    private String ring(int nodes, int reach) throws IOException {
        Stream<String> lines = IntStream.range(0, nodes)
                .boxed()
                .flatMap(v -> IntStream.rangeClosed(1, v % 1000 == 0 ? reach + 1 : reach)
                        .mapToObj(step -> "n" + v + " n" + (v + step) % nodes));
        return Files.write(folder.resolve("ring.txt"), lines.toList()).toString();
    }

    @Test
    void aLargeNetworkIsDrawnWhole() throws IOException {
        open("report", ring(50_000, 10));
        assertThat(one("#drawn").getText()).isEqualTo("The network");
        SavedPicture picture = savedPicture();
        assertThat(picture.discs()).hasSize(50_000);
        assertThat(picture.lines()).isEqualTo(500_050);
        zoomIn();
        assertThat(savedPicture().discs().size()).isLessThan(50_000);
    }

    @Test
    void aLargerOneIsSummarisedAndSaysSo() throws IOException {
        open("report", ring(250_000, 1));
        assertThat(one("#drawn").getText()).isEqualTo("A summary of the network");
        assertThat(one("#caption").getText()).contains("This is a summary", "leading 1,000 nodes");
        assertThat(one("#count").getText()).contains("200,000 of the 250,000 nodes");
        assertThat(savedPicture().discs()).hasSize(100 + 1000);
        one("td.name").click();
        assertThat(one("#selected").getText()).contains("rank 1").doesNotContain("not drawn");
    }

    @Test
    void drawsAMapNorthUpAndFlipsAPlane() throws IOException {
        String graph =
                Files.writeString(folder.resolve("g.txt"), "hub a\nhub b\n").toString();
        String rows = "\nhub,10,60\na,0,50\nb,20,50\n";
        open(
                "report",
                graph,
                "--node-table",
                Files.writeString(folder.resolve("n.csv"), "id,lon,lat" + rows).toString());
        assertThat(one("#caption").getText()).contains("longitude and latitude");
        assertThat(one("#flip").isDisplayed()).isFalse();
        assertThat(savedPicture().largest().y()).isLessThan(100);
        open(
                "report",
                graph,
                "--node-table",
                Files.writeString(folder.resolve("n.csv"), "id,x,y" + rows).toString());
        double above = savedPicture().largest().y();
        press("Flip");
        assertThat(savedPicture().largest().y()).isGreaterThan(above + 200);
    }

    @Test
    void aCoverIsColouredByItsMembersBesideTheBoundAndTheClassicTop() throws IOException {
        open("pick", LESMIS, "--count", "3");
        assertThat(all("#chart polyline")).hasSize(2);
        assertThat(all("#chart .bound")).hasSize(1);
        assertThat(savedTable())
                .containsExactly(
                        "choice,node,worth,nodes served,top 3 by degree",
                        "1,Valjean,37,35,1",
                        "2,Gavroche,50,14,2",
                        "3,Fantine,58,9,",
                        ",Marius,,,3");
        assertThat(savedPicture().discsByFill().values()).containsExactlyInAnyOrder(35L, 14L, 9L, 77L - 58);
        press("top 3 by degree");
        assertThat(one("#account").getText()).contains("worth 55");
        one("#search").sendKeys("myriel");
        assertThat(savedTable()).containsExactly("served by,node", "Valjean,Myriel");
    }

    @Test
    void aRangeHasACurveAndShowsTheGroupOfTheSizeThatIsChosen() throws IOException {
        open("pick", LESMIS, "--count", "1..4");
        assertThat(all("#chart .point")).hasSize(4);
        assertThat(all("#chart .bound")).hasSize(4);
        assertThat(all("tbody tr")).hasSize(4);
        one("#size").sendKeys(Keys.ARROW_LEFT);
        assertThat(one("#views").getText()).isEqualTo("group of 3");
        assertThat(savedPicture().discsByFill().values()).containsExactlyInAnyOrder(35L, 14L, 9L, 77L - 58);
        one("#chart .point").click();
        assertThat(one("#size").getDomProperty("value")).isEqualTo("1");
        assertThat(savedTable()).containsExactly("choice,node,worth,nodes served", "1,Valjean,37,37");
    }

    @Test
    void aPickMayBeEmptyOrLeaveNodesUnreachedAtFirst() throws IOException {
        String islands = Files.writeString(folder.resolve("islands.txt"), "a b\nb c\nx y\n")
                .toString();
        open("pick", islands, "--game", "farness", "--count", "2");
        assertThat(savedTable().get(1)).startsWith("1,b,,3");
        assertThat(one("#chart-note").getText()).contains("unreached");
        open("pick", islands, "--game", "farness", "--count", "1..2");
        one("#size").sendKeys(Keys.ARROW_LEFT);
        assertThat(one("#account").getText()).contains("does not reach every node");
        open("pick", islands, "--target", "3", "--given", "b");
        assertThat(texts("tbody tr")).singleElement().asString().startsWith("given b");
    }

    @Test
    void aRemovalShowsThePiecesLeft() throws IOException {
        Path path = Files.writeString(folder.resolve("path.txt"), "a b\nb c\nc d\nd e\ne f\nf g\ng h\n");
        open("pick", path.toString(), "--game", "disruption", "--count", "1", "--given", "g");
        assertThat(one("#legend").getText()).contains("leaves 3 pieces");
        assertThat(texts("tbody tr").get(0)).startsWith("given g");
        assertThat(savedPicture().discsByFill().values()).containsExactlyInAnyOrder(3L, 2L, 1L, 1L);
        open("pick", path.toString(), "--game", "disruption", "--count", "1", "--players", "edges");
        assertThat(savedTable()).contains("1,d,e,16,1");
        assertThat(savedPicture().discsByFill().values()).containsExactly(4L, 4L);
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
    void eachCommunityHasARowWithItsSizeLeadersAndColour() throws IOException {
        open("communities", LESMIS, "--refine");
        List<String> rows = savedTable();
        assertThat(rows).first().isEqualTo("community,colour,leaders,size");
        assertThat(all("#chart rect")).hasSizeBetween(4, 8).hasSize(rows.size() - 1);
        assertThat(rows).anyMatch(row -> row.contains("\"Gavroche, Enjolras, "));
        Map<String, Long> drawn = savedPicture().shapesByFill();
        for (String row : rows.subList(1, rows.size())) {
            assertThat(row).endsWith("," + drawn.get(row.split(",", -1)[1]));
        }
        one("tbody tr").click();
        assertThat(savedPicture().shapesByFill())
                .containsKey(rows.get(1).split(",", -1)[1])
                .doesNotContainKey(rows.get(2).split(",", -1)[1]);
        press("Nodes");
        assertThat(all("tbody tr")).hasSize(77);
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
    void scoresEdgesOnTheEdges() throws IOException {
        open("report", LESMIS, "--game", "betweenness", "--players", "edges");
        assertThat(firstName()).isEqualTo("Myriel – Valjean");
        assertThat(savedTable().get(1)).startsWith("1,Myriel,Valjean,");
        SavedPicture picture = savedPicture();
        assertThat(picture.labels()).startsWith("Myriel", "Valjean");
        double[] middle = picture.middleOfThickestLine();
        pointAt(middle[0], middle[1]).click().perform();
        assertThat(one("#selected").getText()).contains("Myriel – Valjean", "rank 1");
    }
}
