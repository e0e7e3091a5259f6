package dev.clout.cli.flag;

import dev.clout.graph.InputException;
import dev.clout.io.text.Encodings;
import dev.clout.io.text.Packing;
import dev.clout.io.text.Report;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a small text file that a flag names, in any encoding that Clout can tell. */
final class TextFile {
    private TextFile() {}

    static String read(String name) {
        Report report = Report.withoutSettings(name);
        try (InputStream in = Files.newInputStream(Path.of(name))) {
            return new String(
                    Encodings.toUtf8(Packing.unpack(in), null, report).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException | InputException e) {
            throw report.locate(e);
        }
    }
}
