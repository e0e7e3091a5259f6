package dev.clout.io.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** Recognises gzip, bzip2 and zip by their first bytes, and unpacks them as they are read. */
public final class Packing {
    private static final int MOST_LAYERS = 3;

    private Packing() {}

    /** The content within any packing. A workbook stays the zip that it is. */
    public static PeekableStream unpack(InputStream in) throws IOException {
        PeekableStream file = new PeekableStream(in);
        PeekableStream content = file;
        for (int layer = 0; layer <= MOST_LAYERS; layer++) {
            String magic = content.headText(10);
            InputStream unpacked;
            if (magic.startsWith("\u001f\u008b")) {
                unpacked = new GZIPInputStream(content, 1 << 16);
            } else if (magic.startsWith("BZh") && (magic.endsWith("1AY&SY") || magic.endsWith("\u0017rE8P\u0090"))) {
                unpacked = Archives.bzip2(content);
            } else if (isZip(content)) {
                byte[] zip = Archives.readWhole(content);
                unpacked = Archives.onlyFile(zip);
                if (unpacked == null) {
                    return new PeekableStream(new ByteArrayInputStream(zip));
                }
            } else {
                refuseOtherKinds(content);
                return content;
            }
            content = new PeekableStream(new Bounded(unpacked, file));
        }
        throw new UnreadableException("it is packed more than " + MOST_LAYERS + " times over; unpack it first");
    }

    public static boolean isZip(PeekableStream content) {
        String magic = content.headText(4);
        return magic.equals("PK\3\4") || magic.equals("PK\5\6");
    }

    private static void refuseOtherKinds(PeekableStream content) throws UnreadableException {
        String head = content.headText(265);
        if (head.startsWith("\u00d0\u00cf\u0011\u00e0")) {
            throw new UnreadableException(
                    "this is an .xls or a password-protected workbook; save it as plain .xlsx or as CSV");
        }
        if (head.startsWith("\u00fd7zXZ")
                || head.startsWith("(\u00b5/\u00fd")
                || head.startsWith("7z\u00bc\u00af")
                || head.startsWith("Rar!\u001a")
                || (head.startsWith("ustar", 257) && head.indexOf(0) >= 0)) {
            throw new UnreadableException("of packed files only gzip, bzip2 and zip are read, not tar, xz, zstd, 7z"
                    + " or rar; unpack it first, or pipe it in and give - as the file");
        }
    }

    /** Stops a small file from unpacking without end, and words the unpacker's faults. */
    private static final class Bounded extends BulkStream {
        private final InputStream unpacked;
        private final PeekableStream file;
        private long count;

        Bounded(InputStream unpacked, PeekableStream file) {
            this.unpacked = unpacked;
            this.file = file;
        }

        @Override
        public int read(byte[] into, int from, int most) throws IOException {
            int length;
            try {
                length = unpacked.read(into, from, most);
            } catch (UnreadableException e) {
                throw e;
            } catch (IOException e) {
                throw new UnreadableException(Report.describe(e));
            }
            count += length;
            Limits.checkUnpacked(count, file.count());
            return length;
        }
    }
}
