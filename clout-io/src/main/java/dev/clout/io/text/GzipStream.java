package dev.clout.io.text;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * Unpacks every member of a gzip file (RFC 1952). The JDK's GZIPInputStream takes a later member whose header is cut
 * off or damaged for the end of the file; this refuses it.
 */
final class GzipStream extends BulkStream {
    private static final int HAS_HEADER_CHECKSUM = 2;
    private static final int HAS_EXTRA = 4;
    private static final int HAS_NAME = 8;
    private static final int HAS_COMMENT = 16;
    private static final int DEFLATE = 8;
    private static final int BGZIP_FIELD = 'B' | 'C' << 8;

    private final InputStream in;
    private final Inflater inflater = new Inflater(/* nowrap= */ true);
    private final CRC32 checksum = new CRC32();
    private final byte[] buffer = new byte[1 << 16];
    private int at;
    private int limit;
    private boolean inMember;
    private boolean ended;
    /** Whether bgzip wrote the last member and it has data, since bgzip always ends with an empty one. */
    private boolean expectsMember;

    private GzipStream(InputStream in) {
        this.in = in;
    }

    static InputStream of(InputStream packed) {
        return new GzipStream(packed);
    }

    @Override
    public int read(byte[] into, int from, int most) throws IOException {
        while (!ended && most > 0) {
            if (!inMember) {
                startMember();
            } else if (inflater.finished()) {
                endMember();
            } else {
                int length = inflate(into, from, most);
                if (length > 0) {
                    return length;
                }
            }
        }
        return ended ? -1 : 0;
    }

    private int inflate(byte[] into, int from, int most) throws IOException {
        if (!hasByte()) {
            throw new EOFException();
        }
        inflater.setInput(buffer, at, limit - at);
        try {
            int length = inflater.inflate(into, from, most);
            at = limit - inflater.getRemaining();
            checksum.update(into, from, length);
            return length;
        } catch (DataFormatException e) {
            throw damaged();
        }
    }

    private void startMember() throws IOException {
        skipPadding();
        if (!hasByte()) {
            if (expectsMember) {
                throw new EOFException();
            }
            ended = true;
            inflater.end();
            return;
        }
        if (number(1) != 0x1f || number(1) != 0x8b || number(1) != DEFLATE) {
            throw damaged();
        }
        int flags = number(1);
        skipBytes(6);
        int extra = (flags & HAS_EXTRA) != 0 ? number(2) : 0;
        expectsMember = extra >= 2 && number(2) == BGZIP_FIELD;
        skipBytes(extra >= 2 ? extra - 2 : extra);
        skipText((flags & HAS_NAME) != 0);
        skipText((flags & HAS_COMMENT) != 0);
        skipBytes((flags & HAS_HEADER_CHECKSUM) != 0 ? 2 : 0);
        inflater.reset();
        checksum.reset();
        inMember = true;
    }

    private void endMember() throws IOException {
        if (number(4) != (int) checksum.getValue() || number(4) != (int) inflater.getBytesWritten()) {
            throw damaged();
        }
        expectsMember &= inflater.getBytesWritten() > 0;
        inMember = false;
    }

    /** Tape blocks leave zeros after a member, and scripts a line end. */
    private void skipPadding() throws IOException {
        while (hasByte() && "\0\t\n\r ".indexOf(buffer[at]) >= 0) {
            at++;
        }
    }

    private void skipBytes(int count) throws IOException {
        for (int i = 0; i < count; i++) {
            number(1);
        }
    }

    private void skipText(boolean present) throws IOException {
        while (present) {
            present = number(1) != 0;
        }
    }

    /** A little-endian number of so many bytes. */
    private int number(int bytes) throws IOException {
        int value = 0;
        for (int i = 0; i < bytes; i++) {
            if (!hasByte()) {
                throw new EOFException();
            }
            value |= (buffer[at++] & 0xff) << (8 * i);
        }
        return value;
    }

    private boolean hasByte() throws IOException {
        if (at == limit) {
            at = 0;
            limit = in.readNBytes(buffer, 0, buffer.length);
        }
        return at < limit;
    }

    private static UnreadableException damaged() {
        return new UnreadableException("the gzip data is damaged, or other data follows it; fetch or pack it again");
    }
}
