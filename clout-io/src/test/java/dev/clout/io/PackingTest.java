package dev.clout.io;

import static dev.clout.io.Samples.PLAIN;
import static dev.clout.io.Samples.describe;
import static dev.clout.io.Samples.load;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clout.graph.InputException;
import dev.clout.io.text.Packing;
import dev.clout.io.text.UnreadableException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.gzip.ExtraField;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

class PackingTest {
    private static final byte[] EDGES = "a b\nb c\n".getBytes(UTF_8);

    @ParameterizedTest
    @ValueSource(strings = {"gz", "xz", "tar", "tar.gz", "tar.xz", "zip"})
    void unpacksOrFailsClearly(String kinds) throws IOException {
        byte[] packed = EDGES;
        for (String kind : kinds.split("\\.", -1)) {
            packed = switch (kind) {
                case "gz" -> gzip(packed);
                case "xz" -> xz(packed);
                default ->
                    archive(kind, "d/._g.txt", "\0", "d/README", "read", "d/g.txt", "a b\nb c\n", "LICENSE.txt", "x");
            };
        }
        assertThat(describe(load(packed, PLAIN))).isEqualTo("a-b b-c");
        assertRefused(Arrays.copyOf(packed, packed.length - 5), "cut off");
        Random random = new Random(kinds.hashCode());
        for (int round = 0; round < 300; round++) {
            FormatsTest.assertGraphOrClearError(FormatsTest.mutate(packed.clone(), random), PLAIN);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"zip", "tar"})
    void theNamesInAnArchiveChooseTheFileAndHintAtItsFormat(String kind) throws IOException {
        assertThat(describe(load(archive(kind, "g.sif", "p blocks q\n"), PLAIN)))
                .isEqualTo("p-q");
        assertThat(describe(load(archive(kind, "readme.txt", "p q\n"), PLAIN))).isEqualTo("p-q");
        LoadedGraph konect = load(archive(kind, "g/meta.g", "name: g", "g/out.g", "1 2\n", "g/README.g", "x"), PLAIN);
        assertThat(describe(konect)).isEqualTo("1-2");
        assertThat(konect.warnings()).singleElement().asString().contains("'g/out.g'");
        assertThat(describe(load(archive(kind, "g.txt", "About it", "g.dot", "graph { p -- q }"), PLAIN)))
                .isEqualTo("p-q");
        assertRefused(archive(kind, "authors.csv", "a,b\n", "citation.txt", "c d\n"), "'authors.csv', 'citation.txt'");
        assertRefused(archive(kind, "README.md", "a b", "COPYING", "c d"), "no graph");
    }

    @Test
    void everyMemberOfAGzipFileMustBeWhole() throws IOException {
        byte[] first = gzip(EDGES);
        GzipParameters named = new GzipParameters();
        named.setFileName("more.txt");
        named.setComment("the rest");
        named.setHeaderCRC(true);
        byte[] both = join(first, gzip("c d\n".getBytes(UTF_8), named));
        assertThat(describe(load(Arrays.copyOf(both, both.length + 100), PLAIN)))
                .isEqualTo("a-b b-c c-d");
        for (int length = first.length + 1; length < both.length; length++) {
            assertRefused(Arrays.copyOf(both, length), "cut off");
        }
        both[first.length]++;
        assertRefused(both, "damaged");
    }

    @Test
    void bgzipEndsWithAnEmptyMember() throws IOException {
        GzipParameters blocked = new GzipParameters();
        blocked.setExtraField(new ExtraField().addSubField("BC", new byte[2]));
        byte[] block = gzip(EDGES, blocked);
        assertThat(describe(load(join(block, gzip(new byte[0], blocked)), PLAIN)))
                .isEqualTo("a-b b-c");
        assertRefused(block, "cut off");
    }

    @Test
    void xzCannotUnpackWithoutEnd() throws IOException {
        byte[] blanks = new byte[8 << 20];
        Arrays.fill(blanks, (byte) '\n');
        byte[] stream = xz(blanks);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        for (int i = 0; i < 70; i++) {
            file.writeBytes(stream);
        }
        assertThatThrownBy(() -> Packing.unpack(new ByteArrayInputStream(file.toByteArray()))
                        .transferTo(OutputStream.nullOutputStream()))
                .isInstanceOf(UnreadableException.class)
                .hasMessageContaining("300 times");
    }

    @Test
    void namesWhatItDoesNotRead() throws IOException {
        assertRefused("PAR1\25\4\25".getBytes(ISO_8859_1), "Parquet");
        assertRefused("\u00d0\u00cf\u0011\u00e0\0\0".getBytes(ISO_8859_1), ".xls");
        assertRefused("(\u00b5/\u00fd$".getBytes(ISO_8859_1), "zstd");
        assertRefused(archive("zip", "mimetype", "x", "content.xml", "<a/>"), "OpenDocument");
    }

    private static void assertRefused(byte[] file, String message) {
        assertThatThrownBy(() -> load(file, PLAIN))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private static byte[] join(byte[] first, byte[] second) {
        byte[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    private static byte[] gzip(byte[] content, GzipParameters header) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GzipCompressorOutputStream(bytes, header)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    private static byte[] xz(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new XZOutputStream(bytes, new LZMA2Options(0))) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    /** A zip or tar of files, each given as its path and then its text. */
    static byte[] archive(String kind, String... files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = kind.equals("zip") ? new ZipOutputStream(bytes) : new TarArchiveOutputStream(bytes)) {
            for (int i = 0; i < files.length; i += 2) {
                byte[] content = files[i + 1].getBytes(UTF_8);
                if (out instanceof TarArchiveOutputStream tar) {
                    TarArchiveEntry entry = new TarArchiveEntry(files[i]);
                    entry.setSize(content.length);
                    entry.setModTime(0);
                    tar.putArchiveEntry(entry);
                    tar.write(content);
                    tar.closeArchiveEntry();
                } else {
                    ZipEntry entry = new ZipEntry(files[i]);
                    entry.setTime(0);
                    ((ZipOutputStream) out).putNextEntry(entry);
                    out.write(content);
                }
            }
        }
        return bytes.toByteArray();
    }
}
