package dev.clout.io.text;

import dev.clout.text.Spelling;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;

/** The packings that need Commons Compress, kept apart so that other files do not load it. */
final class Archives {
    private static final int LARGEST_ZIP = 2_000_000_000;

    private Archives() {}

    static InputStream bzip2(InputStream packed) throws IOException {
        return new BZip2CompressorInputStream(new BufferedInputStream(packed, 1 << 16), true);
    }

    /** A zip lists its files at its end, so it is held in memory. */
    static byte[] readWhole(InputStream zip) throws IOException {
        byte[] bytes = zip.readNBytes(LARGEST_ZIP);
        if (zip.read() >= 0) {
            throw new UnreadableException("a zip can be at most 2 GB; unpack it first, or use gzip");
        }
        return bytes;
    }

    /** The one file in a zip; or null if the zip is a workbook, all of whose parts are sound and within the limits. */
    static @Nullable InputStream onlyFile(byte[] bytes) throws IOException {
        ZipFile zip = open(bytes);
        List<ZipArchiveEntry> files = new ArrayList<>();
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            String path = "/" + entry.getName();
            if (!entry.isDirectory() && !path.startsWith("/__MACOSX/") && !path.endsWith("/.DS_Store")) {
                files.add(entry);
            }
        }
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
            throw new UnreadableException("this is an OpenDocument file; save it as .xlsx or as CSV");
        }
        if (files.size() != 1) {
            throw new UnreadableException("a zip must hold just the graph, but this has " + files.size() + " files"
                    + (files.isEmpty() ? "" : " (" + names(files) + "); unpack the one you want"));
        }
        return new Checked(zip, files.get(0));
    }

    private static String names(List<ZipArchiveEntry> files) {
        return Spelling.list(files.stream().map(ZipArchiveEntry::getName).toList());
    }

    private static ZipFile open(byte[] bytes) throws UnreadableException {
        try {
            return ZipFile.builder()
                    .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                    .get();
        } catch (IOException | IllegalArgumentException e) {
            throw damaged();
        }
    }

    private static UnreadableException damaged() {
        return new UnreadableException("the zip is damaged or cut off; fetch or save it again");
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
                throw damaged();
            }
            return length;
        }
    }
}
