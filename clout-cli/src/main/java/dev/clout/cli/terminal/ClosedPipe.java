package dev.clout.cli.terminal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;

/**
 * Recognises a write to a pipe whose reader has gone. Java gives no error number, only the system's text for it, in the
 * user's language; so this breaks a pipe of its own and compares the two texts.
 */
public final class ClosedPipe {
    private ClosedPipe() {}

    public static boolean caused(IOException failure) {
        try {
            Pipe pipe = Pipe.open();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                pipe.source().close();
                sink.write(ByteBuffer.allocate(1));
            } catch (IOException broken) {
                return broken.getMessage() != null && broken.getMessage().equals(failure.getMessage());
            }
            return false;
        } catch (IOException noPipe) {
            return false;
        }
    }
}
