package dev.clout.io.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Recognises gzip, bzip2, xz, zip and tar by their first bytes, and unpacks them. */
public final class Packing {
    private static final int MOST_LAYERS = 3;
    private static final int TAR_MAGIC_AT = 257;

    private final PeekableStream content;
    private final String entry;

    private Packing(PeekableStream content, String entry) {
        this.content = content;
        this.entry = entry;
    }

    /** The content within any packing. A workbook stays the zip that it is. */
    public PeekableStream content() {
        return content;
    }

    /** The content's path in its zip or tar; empty if it was in neither. */
    public String entry() {
        return entry;
    }

    /** The {@link #content} alone. */
    public static PeekableStream unpack(InputStream in) throws IOException {
        return open(in, new Report("")).content;
    }

    /** Takes off every layer of packing, and tells the report if an archive held other files. */
    public static Packing open(InputStream in, Report report) throws IOException {
        PeekableStream file = new PeekableStream(in);
        PeekableStream content = file;
        String entry = "";
        for (int layer = 0; layer <= MOST_LAYERS; layer++) {
            String magic = content.headText(10);
            InputStream unpacked;
            if (magic.startsWith("\u001f\u008b")) {
                unpacked = GzipStream.of(content);
            } else if (magic.startsWith("BZh") && (magic.endsWith("1AY&SY") || magic.endsWith("\u0017rE8P\u0090"))) {
                unpacked = Archives.bzip2(content);
            } else if (magic.startsWith("\u00fd7zXZ")) {
                unpacked = Archives.xz(content);
            } else if (isZip(content) || isTar(content)) {
                byte[] bytes = Archives.readWhole(content);
                Archives.Entry graph = isZip(content) ? Archives.inZip(bytes, report) : Archives.inTar(bytes, report);
                if (graph == null) {
                    return new Packing(new PeekableStream(new ByteArrayInputStream(bytes)), entry);
                }
                entry = graph.path();
                unpacked = graph.content();
            } else {
                refuseBinary(content);
                return new Packing(content, entry);
            }
            content = new PeekableStream(new Bounded(unpacked, file));
        }
        throw new UnreadableException("it is packed more than " + MOST_LAYERS + " times over; unpack it first");
    }

    public static boolean isZip(PeekableStream content) {
        String magic = content.headText(4);
        return magic.equals("PK\3\4") || magic.equals("PK\5\6");
    }

    private static boolean isTar(PeekableStream content) {
        String head = content.headText(TAR_MAGIC_AT + 8);
        return head.startsWith("ustar", TAR_MAGIC_AT) && head.indexOf(0) >= 0;
    }

    /** Only control bytes mark a file as binary, since text may open with a name such as PAR1. */
    private static void refuseBinary(PeekableStream content) throws UnreadableException {
        String head = content.headText(512);
        boolean binary = head.startsWith("(\u00b5/\u00fd") || head.startsWith("\u00d0\u00cf");
        for (int i = 0; i < head.length() && !binary; i++) {
            binary = head.charAt(i) < ' ' && !Character.isWhitespace(head.charAt(i));
        }
        String refusal = binary ? BinaryFormats.refusal(head) : null;
        if (refusal != null) {
            throw new UnreadableException(refusal);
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
