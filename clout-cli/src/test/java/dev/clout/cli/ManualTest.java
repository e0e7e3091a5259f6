package dev.clout.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the manual's examples. In a {@code console} block, each "$ ./clout …" line runs, and the lines under it, if any,
 * must be what it prints. The Java of the pages that are listed here runs as one program for each page, which must print
 * the page's {@code text} blocks.
 */
class ManualTest {
    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("README.md")),
                            docs.filter(path -> path.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    private static List<String> blocks(Path page, String language) throws IOException {
        return Pattern.compile("^```" + language + "\n(.*?)^```$", Pattern.MULTILINE | Pattern.DOTALL)
                .matcher(Files.readString(page))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void commandsPrintWhatIsShown(Path page) throws IOException {
        for (String block : blocks(page, "console")) {
            for (String example : block.split("(?m)^(?=\\$ )", -1)) {
                String line = example.lines().findFirst().orElseThrow();
                assertThat(line).startsWith("$ ./clout ");
                String[] words = line.substring("$ ./clout ".length()).split(" ", -1);
                for (int i = 1; i < words.length; i++) {
                    words[i] =
                            words[i - 1].equals("-o") ? folder.resolve(words[i]).toString() : words[i];
                }
                Run run = Run.of(words);
                String shown = example.substring(line.length()).strip();
                assertThat(run.code()).as(line + ": " + run.err()).isZero();
                if (!shown.isEmpty()) {
                    assertThat(shown)
                            .as(line)
                            .isIn((run.err() + run.out()).strip(), run.out().strip());
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) throws IOException {
        Matcher link =
                Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)").matcher(prose(page));
        while (link.find()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).as("%s in %s", link.group(), page).exists();
            if (link.group(2) != null) {
                assertThat(anchors(target)).as("%s in %s", link.group(), page).contains(link.group(2));
            }
        }
    }

    /** A page without its code blocks, in which a comment would pass for a heading. */
    private static String prose(Path page) throws IOException {
        return Files.readString(page).replaceAll("(?ms)^```.*?^```$", "");
    }

    /** The anchors that GitHub gives a page's headings: lower case, no punctuation, and hyphens for spaces. */
    private static List<String> anchors(Path page) throws IOException {
        return Pattern.compile("(?m)^#+ (.+)$")
                .matcher(prose(page))
                .results()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/java.md", "docs/own-games.md"})
    void javaPrintsWhatIsShown(String name) throws IOException, InterruptedException {
        Path page = Path.of(name);
        String imports = Stream.of(
                        "",
                        ".catalogue",
                        ".community",
                        ".containment",
                        ".game",
                        ".game.coalition",
                        ".game.influence",
                        ".game.item",
                        ".game.rules",
                        ".graph",
                        ".insight",
                        ".note",
                        ".io",
                        ".pick",
                        ".run",
                        ".seeding",
                        ".value")
                .map(part -> "import dev.clout" + part + ".*;\n")
                .collect(Collectors.joining());
        Path source = Files.writeString(
                folder.resolve("Example.java"),
                imports + "import java.nio.file.*; import java.util.*; import java.util.stream.*;\n"
                        + "class Example { public static void main(String[] args) {\n"
                        + String.join("", blocks(page, "java")) + "}}");
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Duser.language=en",
                        "-cp",
                        System.getProperty("java.class.path"),
                        source.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEqualToNormalizingNewlines(String.join("", blocks(page, "text")));
        assertThat(java.waitFor()).isZero();
    }

    @Test
    void theManualHasARowForEveryGame() throws IOException {
        List<String> games = matches(
                "(?m)^([a-z][\\w-]*),", Run.of("games", "--format", "csv").out());
        assertThat(games).startsWith("game", "fringe");
        assertThat(rowNames("docs/games.md")).containsAll(games.subList(1, games.size()));
    }

    @Test
    void theManualHasARowForEveryCommand() throws IOException {
        assertThat(rowNames("docs/command-line.md")).containsAll(commands());
    }

    @Test
    void theManualNamesEveryFlag() throws IOException {
        List<String> named = new ArrayList<>();
        for (Path page : pages()) {
            named.addAll(matches("(?<![\\w-])(--\\w[\\w-]*)", Files.readString(page)));
        }
        for (String command : commands()) {
            List<String> flags = matches(
                    "(?m)^(?:  -\\w, | {6})(--[\\w-]+)",
                    Run.of(command, "--help").out());
            assertThat(flags).contains("--help");
            assertThat(flags).as("the flags of %s", command).isSubsetOf(Set.copyOf(named));
        }
    }

    /** The commands that the help lists. */
    private static List<String> commands() {
        List<String> commands =
                matches("(?m)^  ([a-z][\\w-]*)  ", Run.of("--help").out());
        assertThat(commands).contains("rank");
        return commands;
    }

    /** The word in backquotes, linked or not, that opens each table row of a page. */
    private static List<String> rowNames(String page) throws IOException {
        return matches("(?m)^\\| \\[?`([\\w-]+)[ `]", Files.readString(Path.of(page)));
    }

    /** The first group of each match. */
    private static List<String> matches(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
