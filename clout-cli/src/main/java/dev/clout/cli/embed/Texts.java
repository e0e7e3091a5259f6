package dev.clout.cli.embed;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.AbstractList;
import java.util.List;

/** Many strings as two arrays, which cross to another language at once: their UTF-8, and where each ends in it. */
public final class Texts extends AbstractList<String> {
    private final byte[] bytes;
    private final int[] ends;

    public Texts(byte[] bytes, int[] ends) {
        this.bytes = bytes;
        this.ends = ends;
    }

    static Texts pack(List<?> texts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int[] ends = new int[texts.size()];
        for (int i = 0; i < ends.length; i++) {
            bytes.writeBytes(texts.get(i).toString().getBytes(StandardCharsets.UTF_8));
            ends[i] = bytes.size();
        }
        return new Texts(bytes.toByteArray(), ends);
    }

    public byte[] bytes() {
        return bytes;
    }

    public int[] ends() {
        return ends;
    }

    @Override
    public String get(int index) {
        int start = index == 0 ? 0 : ends[index - 1];
        return new String(bytes, start, ends[index] - start, StandardCharsets.UTF_8);
    }

    @Override
    public int size() {
        return ends.length;
    }
}
