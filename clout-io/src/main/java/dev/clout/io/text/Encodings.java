package dev.clout.io.text;

import dev.clout.note.Setting;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Turns text in any encoding into valid UTF-8 without a byte-order mark, which is all that readers see. */
public final class Encodings {
    private Encodings() {}

    /** A byte-order mark decides; then the user's choice; then an XML declaration; then the bytes themselves. */
    public static PeekableStream toUtf8(PeekableStream content, @Nullable Charset chosen, Report report)
            throws IOException {
        String head = content.headText(256);
        Charset charset = skipMark(content, head);
        if (charset == null) {
            charset = chosen != null ? chosen : unmarked(head);
        }
        PeekableStream text = new PeekableStream(
                charset == null || charset.equals(StandardCharsets.UTF_8)
                        ? new Utf8Stream(content, chosen == null, report)
                        : new Transcoded(content, charset));
        if (text.headText(4096).indexOf(0) >= 0) {
            throw new UnreadableException(
                    Report.fault("this is not text, nor a workbook; save the graph as CSV, GraphML or an edge list")
                            .advising(", or name its encoding with ", Setting.ENCODING));
        }
        return text;
    }

    private static @Nullable Charset skipMark(PeekableStream content, String head) throws IOException {
        if (head.startsWith("\u00ef\u00bb\u00bf")) {
            content.skipNBytes(head.startsWith("\u00ef\u00bb\u00bf", 3) ? 6 : 3);
            return StandardCharsets.UTF_8;
        }
        // These two decoders take the byte order from the mark, and drop it.
        if (head.startsWith("\u00ff\u00fe\0\0") || head.startsWith("\0\0\u00fe\u00ff")) {
            return Charset.forName("UTF-32");
        }
        return head.startsWith("\u00ff\u00fe") || head.startsWith("\u00fe\u00ff") ? StandardCharsets.UTF_16 : null;
    }

    private static @Nullable Charset unmarked(String head) throws UnreadableException {
        int[] zeros = new int[2];
        for (int i = 0; i < head.length(); i++) {
            zeros[i % 2] += head.charAt(i) == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) > head.length() / 16 + 8 * Math.min(zeros[0], zeros[1])) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        int key = head.indexOf("encoding");
        if (!head.startsWith("<?xml") || key < 0 || key > head.indexOf("?>")) {
            return null;
        }
        String[] parts = head.substring(key).split("[\"']", 3);
        String declared = parts.length == 3 ? parts[1] : "UTF-8";
        if (declared.regionMatches(true, 0, "UTF", 0, 3)) {
            // Bytes that spell the declaration in ASCII are not UTF-16, whatever it says.
            return null;
        }
        try {
            return Charset.forName(declared);
        } catch (IllegalArgumentException e) {
            throw new UnreadableException(Report.fault("its XML declaration names an unknown encoding")
                    .advising("; give one with ", Setting.ENCODING));
        }
    }

    private static final class Transcoded extends BulkStream {
        private final Reader reader;
        private final Charset charset;
        private final char[] chars = new char[8192];
        private byte[] bytes = new byte[0];
        private int at;

        Transcoded(InputStream in, Charset charset) {
            reader = new InputStreamReader(in, charset.newDecoder());
            this.charset = charset;
        }

        @Override
        public int read(byte[] into, int from, int most) throws IOException {
            if (at == bytes.length && !decodeMore()) {
                return -1;
            }
            int length = Math.min(most, bytes.length - at);
            System.arraycopy(bytes, at, into, from, length);
            at += length;
            return length;
        }

        private boolean decodeMore() throws IOException {
            try {
                int length = reader.read(chars, 0, chars.length - 1);
                if (length < 0) {
                    return false;
                }
                if (Character.isHighSurrogate(chars[length - 1])) {
                    chars[length++] = (char) reader.read();
                }
                bytes = new String(chars, 0, length).getBytes(StandardCharsets.UTF_8);
                at = 0;
                return true;
            } catch (CharacterCodingException e) {
                throw new UnreadableException(Report.fault("the text is cut off, or is not " + charset.name())
                        .advising("; name its encoding with ", Setting.ENCODING));
            }
        }
    }
}
