package dev.clout.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An object in Java's serial form. Jobs and results promise no other, so they travel as bytes whichever serializer the
 * cluster is set to. The bytes come in pieces, since a graph may not fit in one array.
 */
final class Parcel<T> implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int PIECE_BYTES = 1 << 20;

    private final byte[][] pieces;
    private transient @Nullable T opened;

    Parcel(T content) {
        Pieces sink = new Pieces();
        try (ObjectOutputStream out = new ObjectOutputStream(sink)) {
            out.writeObject(content);
        } catch (IOException e) {
            throw new IllegalArgumentException(
                    "cannot send " + e.getMessage() + " to Spark: all that a game holds must be Serializable", e);
        }
        pieces = sink.full.toArray(new byte[0][]);
    }

    /** One copy for all the tasks of an executor, which must not change it. */
    synchronized T shared() {
        if (opened == null) {
            opened = open();
        }
        return opened;
    }

    /** A copy of the caller's own. */
    @SuppressWarnings("unchecked")
    T open() {
        List<ByteArrayInputStream> streams =
                Arrays.stream(pieces).map(ByteArrayInputStream::new).toList();
        try (ObjectInputStream in = new Unpacker(new SequenceInputStream(Collections.enumeration(streams)))) {
            return (T) in.readObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("the executors lack " + e.getMessage() + "; add its jar with --jars", e);
        }
    }

    /** Resolves classes with the thread's loader, the only one that sees the user's jars. */
    private static final class Unpacker extends ObjectInputStream {
        Unpacker(InputStream in) throws IOException {
            super(in);
        }

        @Override
        protected Class<?> resolveClass(ObjectStreamClass type) throws IOException, ClassNotFoundException {
            try {
                return Class.forName(
                        type.getName(), false, Thread.currentThread().getContextClassLoader());
            } catch (ClassNotFoundException e) {
                return super.resolveClass(type);
            }
        }
    }

    private static final class Pieces extends OutputStream {
        private final List<byte[]> full = new ArrayList<>();
        private final ByteArrayOutputStream current = new ByteArrayOutputStream();

        @Override
        public void write(int oneByte) {
            current.write(oneByte);
        }

        @Override
        public void write(byte[] bytes, int from, int count) {
            current.write(bytes, from, count);
            if (current.size() >= PIECE_BYTES) {
                flush();
            }
        }

        @Override
        public void flush() {
            full.add(current.toByteArray());
            current.reset();
        }
    }
}
