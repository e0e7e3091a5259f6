package dev.clout.io.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarFile;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/** The packings that need a library, kept apart so that other files do not load one. */
final class Archives {
    private static final int LARGEST_ARCHIVE = 2_000_000_000;
    private static final int TAR_BLOCK = 512;
    /** The most memory that an xz header may ask for; "xz -9" needs 65 MiB. */
    private static final int XZ_KIBIBYTES = 300 << 10;

    record Entry(String path, InputStream content) {}

    private Archives() {}

    static InputStream bzip2(InputStream packed) throws IOException {
        return new BZip2CompressorInputStream(new BufferedInputStream(packed, 1 << 16), true);
    }

    static InputStream xz(InputStream packed) throws IOException {
        return new XZInputStream(new BufferedInputStream(packed, 1 << 16), XZ_KIBIBYTES);
    }

    /** Only the end of an archive tells which files it has, so it is held in memory. */
    static byte[] readWhole(InputStream archive) throws IOException {
        byte[] bytes = archive.readNBytes(LARGEST_ARCHIVE);
        if (archive.read() >= 0) {
            throw new UnreadableException("a zip or tar can be at most 2 GB; unpack it first, or use gzip alone");
        }
        return bytes;
    }

    /** The graph in a tar. */
    static Entry inTar(byte[] bytes, Report report) throws IOException {
        TarFile tar;
        try {
            tar = new TarFile(bytes);
        } catch (IOException | RuntimeException e) {
            throw damaged("tar");
        }
        if (bytes.length % TAR_BLOCK != 0 || !tar.getEntries().stream().allMatch(TarArchiveEntry::isCheckSumOK)) {
            throw damaged("tar");
        }
        List<TarArchiveEntry> files = tar.getEntries().stream()
                .filter(entry -> entry.isFile() && !entry.isSymbolicLink() && !entry.isLink())
                .toList();
        List<String> paths = files.stream().map(TarArchiveEntry::getName).toList();
        TarArchiveEntry graph = files.get(ArchiveListing.choose(paths, "tar", report));
        return new Entry(graph.getName(), tar.getInputStream(graph));
    }

    /** The graph in a zip; or null if the zip is a workbook, all of whose parts are sound and within the limits. */
    static @Nullable Entry inZip(byte[] bytes, Report report) throws IOException {
        ZipFile zip = open(bytes);
        List<ZipArchiveEntry> files = Collections.list(zip.getEntries()).stream()
                .filter(entry -> !entry.isDirectory())
                .toList();
        if (zip.getEntry("[Content_Types].xml") != null) {
            long unpacked = 0;
            for (ZipArchiveEntry part : files) {
                unpacked += part.getSize();
                Limits.checkUnpacked(unpacked, bytes.length);
                new Checked(zip, part).transferTo(OutputStream.nullOutputStream());
            }
            return null;
        }
        if (zip.getEntry("mimetype") != null && zip.getEntry("content.xml") != null) {
            throw new UnreadableException(
                    "this is an OpenDocument file, which is not read; save it as .xlsx or as CSV");
        }
        List<String> paths = files.stream().map(ZipArchiveEntry::getName).toList();
        ZipArchiveEntry graph = files.get(ArchiveListing.choose(paths, "zip", report));
        return new Entry(graph.getName(), new Checked(zip, graph));
    }

    private static ZipFile open(byte[] bytes) throws UnreadableException {
        try {
            return ZipFile.builder()
                    .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                    .get();
        } catch (IOException | IllegalArgumentException e) {
            throw damaged("zip");
        }
    }

    private static UnreadableException damaged(String kind) {
        return new UnreadableException("the " + kind + " is damaged or cut off; fetch or save it again");
    }

    /** One file of a zip, held to the size and checksum that the zip gives it. */
    private static final class Checked extends BulkStream {
        private final ZipArchiveEntry entry;
        private final InputStream in;
        private final CRC32 checksum = new CRC32();
        private long count;

        Checked(ZipFile zip, ZipArchiveEntry entry) throws IOException {
            if (!zip.canReadEntryData(entry) || entry.getMethod() > 12) {
                throw new UnreadableException("the zip has a password or an unusual packing; unpack it first");
            }
            this.entry = entry;
            in = zip.getInputStream(entry);
        }

        @Override
        public int read(byte[] into, int from, int most) throws IOException {
            int length = in.read(into, from, most);
            if (length > 0) {
                checksum.update(into, from, length);
                count += length;
            }
            if (count > entry.getSize() || (length < 0 && checksum.getValue() != entry.getCrc())) {
                throw damaged("zip");
            }
            return length;
        }
    }
}
