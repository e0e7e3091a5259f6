package dev.clout.cli;

import dev.clout.catalogue.Catalogue;
import dev.clout.cli.command.Commands;
import dev.clout.cli.flag.Flag;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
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
        Matcher link = Pattern.compile("]\\((?!https?:|#)([^)#]+)").matcher(Files.readString(page));
        assertThat(link.results().map(found -> page.resolveSibling(found.group(1))))
                .allMatch(Files::exists);
    }

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/java.md"})
    void javaPrintsWhatIsShown(String name) throws IOException, InterruptedException {
        Path page = Path.of(name);
        String imports = Stream.of(
                        "",
                        ".game",
                        ".game.influence",
                        ".game.item",
                        ".graph",
                        ".insight",
                        ".io",
                        ".run",
                        ".seeding",
                        ".value")
                .map(part -> "import dev.clout" + part + ".*;\n")
                .collect(Collectors.joining());
        Path source = Files.writeString(
                folder.resolve("Example.java"),
                imports + "import java.nio.file.*; import java.util.*;\n"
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
    void theManualNamesEveryGameCommandAndFlag() throws IOException {
        String games = Files.readString(Path.of("docs/games.md"));
        Arrays.stream(Catalogue.values()).forEach(game -> assertThat(games).contains("`" + game));
        StringBuilder manual = new StringBuilder();
        for (Path page : pages()) {
            manual.append(Files.readString(page));
        }
        assertThat(Commands.ALL.stream()
                        .flatMap(command -> command.flags().stream())
                        .map(Flag::name)
                        .distinct())
                .allMatch(flag -> manual.indexOf(flag) >= 0);
        assertThat(Files.readString(Path.of("docs/command-line.md")))
                .contains(Commands.ALL.stream()
                        .map(command -> "`" + command.name())
                        .toList());
    }
}
