package dev.clout.io.text;

import dev.clout.note.Setting;
import dev.clout.text.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Passes valid UTF-8 through. Text whose first bytes beyond ASCII are not UTF-8 is converted from Windows-1252, with a
 * warning; text that mixes the two is refused.
 */
final class Utf8Stream extends BulkStream {
    private final InputStream in;
    private final Report report;
    private boolean mayBeLegacy;
    private boolean legacy;
    private byte[] ready = new byte[0];
    private int at;

    Utf8Stream(InputStream in, boolean mayBeLegacy, Report report) {
        this.in = in;
        this.mayBeLegacy = mayBeLegacy;
        this.report = report;
    }

    @Override
    public int read(byte[] into, int from, int most) throws IOException {
        if (at == ready.length) {
            int length = in.read(into, from, most);
            if (length <= 0 || isAscii(into, from, from + length)) {
                return length;
            }
            byte[] block = Arrays.copyOfRange(into, from, from + length);
            ready = legacy ? fromLegacy(block) : checked(block);
            at = 0;
        }
        int length = Math.min(most, ready.length - at);
        System.arraycopy(ready, at, into, from, length);
        at += length;
        return length;
    }

    private static boolean isAscii(byte[] bytes, int from, int to) {
        long all = 0;
        int at = from;
        if (to - from > PeekableStream.HEAD) {
            ByteBuffer words = ByteBuffer.wrap(bytes);
            for (; at < to - 7; at += 8) {
                all |= words.getLong(at);
            }
        }
        for (; at < to; at++) {
            all |= bytes[at];
        }
        return (all & 0x8080808080808080L) == 0;
    }

    private byte[] checked(byte[] block) throws IOException {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer bytes = ByteBuffer.wrap(block);
        CharBuffer chars = CharBuffer.allocate(block.length + 2);
        while (!decoder.decode(bytes, chars, false).isError() && bytes.hasRemaining()) {
            // The block ends within a character, so take one more byte.
            int next = in.read();
            if (next < 0) {
                break;
            }
            block = Arrays.copyOf(block, block.length + 1);
            block[block.length - 1] = (byte) next;
            bytes = ByteBuffer.wrap(block).position(bytes.position());
        }
        int fault = bytes.position();
        if (fault == block.length) {
            mayBeLegacy = false;
            return block;
        }
        if (!mayBeLegacy || !isAscii(block, 0, fault) || hasUtf8Letter(block)) {
            throw new UnreadableException(Report.fault("the text near " + around(block, fault, StandardCharsets.UTF_8)
                            + " is not UTF-8; repair it")
                    .advising(", or name the file's encoding with ", Setting.ENCODING));
        }
        legacy = true;
        report.warn(Report.fault("the text is not UTF-8, so it was read as Windows-1252, as in "
                        + around(block, fault, legacy()))
                .advising("; if that looks wrong, name the encoding with ", Setting.ENCODING));
        return fromLegacy(block);
    }

    /** Whether the bytes hold an accented letter of UTF-8, which as Windows-1252 would be nonsense like "Ã©". */
    private static boolean hasUtf8Letter(byte[] block) {
        for (int at = 1; at < block.length; at++) {
            if (block[at - 1] == (byte) 0xc3 && (block[at] & 0xc0) == 0x80) {
                return true;
            }
        }
        return false;
    }

    /** The five bytes that Windows-1252 leaves out keep their own codes, so that distinct names stay distinct. */
    private static byte[] fromLegacy(byte[] block) {
        char[] chars = new String(block, legacy()).toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = chars[i] == '\ufffd' ? (char) (block[i] & 0xff) : chars[i];
        }
        return new String(chars).getBytes(StandardCharsets.UTF_8);
    }

    private static Charset legacy() {
        return Charset.forName("windows-1252");
    }

    private static String around(byte[] block, int at, Charset charset) {
        int from = at;
        int to = at;
        while (from > 0 && at - from < 15 && block[from - 1] != '\n' && block[from - 1] != '\r') {
            from--;
        }
        while (to < block.length && to - at < 15 && block[to] != '\n' && block[to] != '\r') {
            to++;
        }
        return Spelling.quote(new String(block, from, to - from, charset).strip());
    }
}
