package dev.clout.cli;

import dev.clout.cli.terminal.Terminal;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Runs the common jobs once, so that the launcher can put the classes that they load in a class-data archive. */
public final class TrainingRun {
    private static final List<String> GRAPHS = List.of(
            "Creator \"x\"\ngraph [ node [ id 1 label \"a\" ] node [ id 2 label \"b\" ] edge [ source 1 target 2 value 1.5 ] ]",
            "1 2 1\n2 3 2\n3 4 1\n",
            "# Directed\na b 0.5\nb c 2\n",
            "Source,Target,Weight\na,b,1\nb,c,2\n");
    private static final List<String> JOBS = List.of(
            "rank -",
            "rank - --game betweenness --top 2 --format csv",
            "rank - --game betweenness --weights length --value banzhaf",
            "rank - --game closeness --directed --format json",
            "rank - --game closeness --weights length",
            "rank - --game influence --epsilon 0.5",
            "info -",
            "rank --help");

    private TrainingRun() {}

    public static void main(String[] args) throws IOException {
        Path file = Files.createTempFile("clout", ".txt");
        try {
            for (String graph : GRAPHS) {
                Files.writeString(file, graph);
                for (String job : JOBS) {
                    String[] words = Arrays.stream(job.split(" ", -1))
                            .map(word -> word.equals("-") ? file.toString() : word)
                            .toArray(String[]::new);
                    Main.run(
                            words,
                            new Terminal(
                                    InputStream.nullInputStream(),
                                    OutputStream.nullOutputStream(),
                                    OutputStream.nullOutputStream(),
                                    false,
                                    false));
                }
            }
        } finally {
            Files.delete(file);
        }
        Main.main(new String[] {"--version"});
    }
}
