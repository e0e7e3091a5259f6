package dev.clout.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A stream whose first bytes can be looked at before it is read. It needs no seeking, so a pipe will do. */
public final class PeekableStream extends BulkStream {
    static final int HEAD = 1 << 17;

    private final InputStream in;
    private final byte[] head;
    private int at;
    private long count;

    public PeekableStream(InputStream in) throws IOException {
        this.in = in;
        byte[] buffer = new byte[HEAD];
        int length = in.readNBytes(buffer, 0, HEAD);
        head = length == HEAD ? buffer : Arrays.copyOf(buffer, length);
    }

    /** The first bytes, which the caller must not change. */
    public byte[] head() {
        return head;
    }

    public boolean headIsAll() {
        return head.length < HEAD;
    }

    /** The first bytes, one character each. */
    public String headText(int most) {
        return new String(head, 0, Math.min(most, head.length), StandardCharsets.ISO_8859_1);
    }

    /** How many bytes have been read. */
    long count() {
        return count;
    }

    @Override
    public int read(byte[] into, int from, int most) throws IOException {
        int length;
        if (at < head.length) {
            length = Math.min(most, head.length - at);
            System.arraycopy(head, at, into, from, length);
            at += length;
        } else {
            length = headIsAll() ? -1 : in.read(into, from, most);
        }
        count += Math.max(0, length);
        return length;
    }
}
