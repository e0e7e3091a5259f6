package dev.clout.io.tabular;

import dev.clout.io.assembly.GraphAssembler;
import dev.clout.io.text.Cells;
import dev.clout.io.text.Limits;
import dev.clout.io.text.LineScanner;
import dev.clout.thread.Parallel;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Objects;

/**
 * Reads the body of an edge list on several threads. Each takes a chunk of whole lines, parses the plain numeric ones
 * on its own, and then waits for its turn to add them, so the graph does not depend on the threads. From the first line
 * that is not plain, the rest of a chunk goes to the {@link EdgeTableReader}.
 */
final class ChunkReader extends Parallel {
    private static final int CHUNK = 1 << 18;
    /**
     * Only parsing runs in parallel. Reading the file and adding edges do not, so more threads than this would stand
     * idle.
     */
    private static final int MOST_THREADS = 4;

    private final EdgeListRowReader rows;
    private final EdgeTableReader table;
    private final GraphAssembler assembler;
    private final boolean plainWeights;
    private final InputStream in;
    private final Object reading = new Object();
    private byte[] carried = new byte[0];
    private boolean ended;
    private int taken;
    private int added;
    private long line;

    ChunkReader(EdgeListRowReader rows, EdgeTableReader table, GraphAssembler assembler, boolean plainWeights) {
        this.rows = rows;
        this.table = table;
        this.assembler = assembler;
        this.plainWeights = plainWeights;
        in = rows.lines.rest();
        line = rows.lines.number();
    }

    void read() throws IOException {
        try {
            runParts(Math.min(MOST_THREADS, assembler.settings().threads()), "clout-read");
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    @Override
    protected void interrupted() {
        fail(new UncheckedIOException(new InterruptedIOException("interrupted")));
    }

    @Override
    protected void run(int part) {
        try {
            EdgeListChunk chunk = new EdgeListChunk(CHUNK, rows.tabs, assembler.weighted(), plainWeights);
            for (int turn = take(chunk); turn >= 0; turn = take(chunk)) {
                chunk.parse();
                if (!assembler.weighted()) {
                    assembler.nodes().findNodesNamed(chunk.ends, 2 * chunk.count);
                }
                synchronized (this) {
                    while (added != turn && !hasFailed()) {
                        wait();
                    }
                    if (!hasFailed()) {
                        add(chunk);
                        added++;
                        notifyAll();
                    }
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            interrupted();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Fills the chunk with the next whole lines, and returns its number in the file's order; -1 at the end. */
    private int take(EdgeListChunk chunk) throws IOException {
        synchronized (reading) {
            if (ended || hasFailed()) {
                return -1;
            }
            // Stays set if the read fails, so that no other thread reads on.
            ended = true;
            int length = carried.length;
            System.arraycopy(carried, 0, chunk.reserve(length + CHUNK), 0, length);
            boolean last = false;
            int end = 0;
            while (end == 0 && !last) {
                if (length > Limits.LINE) {
                    throw Limits.tooLong("a later line");
                }
                int wanted = Math.max(CHUNK, length);
                int got = in.readNBytes(chunk.reserve(length + wanted), length, wanted);
                length += got;
                last = got < wanted;
                end = last ? length : LineScanner.afterLastLine(chunk.bytes, length);
            }
            carried = Arrays.copyOfRange(chunk.bytes, end, length);
            chunk.length = end;
            ended = last;
            return taken++;
        }
    }

    private void add(EdgeListChunk chunk) throws IOException {
        if (assembler.weighted()) {
            addWeighted(chunk);
        } else {
            assembler.report().at(line + chunk.count);
            assembler.foundEdges(chunk.ends, chunk.count);
        }
        if (chunk.hasWeights) {
            assembler.sawWeights();
        }
        LineScanner rest =
                new LineScanner(chunk.bytes, chunk.parsed, chunk.length, line + chunk.count, assembler.report());
        rest.splitByTabs(rows.tabs);
        for (Cells row = rows.fetch(rest); row != null; row = rows.fetch(rest)) {
            if (row.width() > 0) {
                table.add(row);
            }
        }
        line = rest.number();
    }

    /** Adds the edges one at a time, so that a bad weight is reported with its line. */
    private void addWeighted(EdgeListChunk chunk) {
        int[] ends = chunk.ends;
        assembler.nodes().nodesNamed(ends, 2 * chunk.count);
        for (int i = 0; i < chunk.count; i++) {
            assembler.report().at(line + i + 1);
            assembler.edge(ends[2 * i], ends[2 * i + 1], chunk.weight(i));
        }
    }
}
