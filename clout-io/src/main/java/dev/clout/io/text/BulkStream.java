package dev.clout.io.text;

import java.io.IOException;
import java.io.InputStream;

/** A stream that is defined by its bulk read. Closing it leaves the stream beneath open. */
abstract class BulkStream extends InputStream {
    @Override
    public abstract int read(byte[] into, int from, int most) throws IOException;

    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }
}
